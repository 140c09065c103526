package io.swipt.internal.cli.output;

import io.swipt.InvalidInputException;
import io.swipt.internal.arrays.ArrayFormat;
import io.swipt.internal.arrays.ResultArrays;
import io.swipt.internal.arrays.Saved;
import io.swipt.internal.language.Program;
import io.swipt.internal.study.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The file of arrays that {@code --save} writes. With several results, each has a prefix. */
public final class SavedResults {
  private final TargetFile target;
  private final ArrayFormat format;
  private final boolean prefixes;
  private final Map<String, Saved> arrays = new LinkedHashMap<>();
  private int results;

  /** Starts a file for a program's results, or throws {@link InvalidInputException}. */
  public SavedResults(Path path, Program program) {
    format = TargetFile.format(path, List.of(ArrayFormat.values()), ArrayFormat::ending);
    target = new TargetFile(path);
    prefixes =
        program.solves().stream().mapToInt(solve -> solve.labels().size()).sum()
                + program.studies().size()
            > 1;
  }

  public void add(SolveResults answers) {
    for (ShownResult result : answers.results()) {
      Map<String, Saved> own = result.arrays();
      ResultArrays.putNew("problem", new Saved.Text(answers.solve().title()), own);
      ResultArrays.putNew("strategy", new Saved.Text(result.label()), own);
      add("result" + ++results, own);
    }
  }

  public void add(Summary summary) {
    add(summary.outline().name(), ResultArrays.of(summary));
  }

  private void add(String prefix, Map<String, Saved> own) {
    own.forEach(
        (name, value) -> ResultArrays.putNew(prefixes ? prefix + "_" + name : name, value, arrays));
  }

  public void write() throws IOException {
    target.write(format.write(arrays));
  }
}
