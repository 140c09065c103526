package io.swipt.internal.cli.output;

import io.swipt.InvalidInputException;
import io.swipt.internal.language.solve.ModelSolve;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.plot.ImageFormat;
import io.swipt.internal.plot.LineChart;
import io.swipt.internal.text.RichText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The plot of each iterative method's objective against its rounds. */
public final class Convergence {
  private final TargetFile target;
  private final ImageFormat format;
  private final boolean namesSolves;
  private final List<LineChart.Curve> curves = new ArrayList<>();

  /** Starts a plot for a file's solves, or throws {@link InvalidInputException}. */
  public Convergence(Path path, List<Solve> solves) {
    format = TargetFile.format(path, List.of(ImageFormat.values()), each -> each.fileName(""));
    target = new TargetFile(path);
    if (solves.stream().noneMatch(ModelSolve.class::isInstance)) {
      throw new InvalidInputException(
          "--convergence plots the solves of models, and this file has none",
          "add a solve outside any experiment");
    }
    namesSolves = solves.size() > 1;
  }

  public void add(SolveResults answers) {
    for (ShownResult result : answers.results()) {
      List<Double> history = result.history();
      if (!history.isEmpty()) {
        curves.add(
            new LineChart.Curve(
                RichText.literal(
                    (namesSolves ? answers.solve().title() + ", " : "") + result.label()),
                IntStream.range(0, history.size())
                    .mapToObj(round -> LineChart.Point.at(round, history.get(round)))
                    .toList()));
      }
    }
  }

  public void write() throws IOException {
    if (curves.isEmpty()) {
      throw new InvalidInputException(
          "no solve has a history, so " + target.path() + " was not written",
          "local, alternate and global give one, and so does convex for a ratio");
    }
    target.write(
        format.draw(
            new LineChart(
                "",
                LineChart.Axis.linear("Iteration", ""),
                LineChart.Axis.linear("Objective", ""),
                curves)));
  }
}
