package io.swipt.internal.results;

import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Shard;
import io.swipt.internal.study.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A finished run or merge.
 *
 * @param summary absent for one shard of several
 * @param troubled whether some trial broke down or some proofs clashed
 * @param keptRows how many of its rows were solved before
 * @param hasEarlierRows whether the folder also holds rows that only earlier versions need
 */
public record ExperimentResult(
    Outline outline,
    Shard shard,
    Path folder,
    Optional<Summary> summary,
    List<String> warnings,
    boolean troubled,
    long keptRows,
    boolean hasEarlierRows) {

  /** Returns the number of rows in its trials.csv. */
  public long rows() {
    return (shard.endJob(outline) - shard.firstJob(outline)) * outline.strategies().size();
  }
}
