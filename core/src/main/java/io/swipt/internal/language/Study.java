package io.swipt.internal.language;

import io.swipt.internal.experiment.Experiment;

/**
 * A checked {@code experiment} block.
 *
 * @param sample its solve at the first sweep point, for the commands that show one model
 */
public record Study(Experiment experiment, Solve sample) {}
