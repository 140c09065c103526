package io.swipt.internal.benchmarks;

import io.swipt.Channel;
import io.swipt.Solver;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.internal.benchmarks.peer.Peers;
import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.channel.Fading;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Eigenvalues;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The cost of a link from its channel, beside NumPy's eigenvalues of the same matrices in turn. */
final class ChannelRuns {
  private static final List<Integer> SIZES = List.of(8, 64, 256, 1024);
  private static final int DRAWS = 15;

  private ChannelRuns() {}

  static String table() {
    Solver solver = Swipt.create().solver(Strategy.standard());
    StringBuilder table =
        new StringBuilder(
            Tables.header(
                "N",
                "Eigenvalues",
                "NumPy's",
                "Ratio",
                "From the matrix to a proved optimum",
                "With `wishart`, draw included",
                "NumPy's eigenvalues over that"));
    Optional<Peers> numpy = Peers.start("benchmarks/numpy_peer.py", "numpy");
    for (int size : SIZES) {
      table.append(row(size, solver, numpy));
    }
    numpy.ifPresent(Peers::close);
    return table.toString();
  }

  private static String row(int size, Solver solver, Optional<Peers> numpy) {
    int repeats = Math.max(3, 40_000 / size / size * 3);
    Times own = new Times();
    Times peer = new Times();
    Times whole = new Times();
    Times wishart = new Times();
    for (int trial = 1; trial <= DRAWS; trial++) {
      long number = trial;
      ComplexMatrix matrix = Fading.draw(size, size, 0, 1, trial);
      // A problem takes a given matrix as it is, where it would scale a draw.
      matrix.scale(Math.sqrt(0.9));
      double[][] real = rows(matrix.real, size);
      double[][] imaginary = rows(matrix.imaginary, size);
      Runnable fromMatrix = () -> prove(solver, Channel.ofMatrix(real, imaginary));
      Runnable fromSeed = () -> prove(solver, Channel.wishart(size, size, 1, number));
      if (trial == 1) {
        Times.repeatUntilWarm(() -> List.of(fromMatrix, fromSeed).forEach(Runnable::run));
      }
      own.add(Times.median(repeats, () -> Eigenvalues.of(matrix)));
      numpy.ifPresent(
          peers -> {
            double[] parts =
                DoubleStream.concat(Arrays.stream(matrix.real), Arrays.stream(matrix.imaginary))
                    .toArray();
            Peers.Answer answer = peers.solve("eigenvalues", "" + size, "" + repeats, parts);
            peer.add(answer.seconds(), answer.optimum(), Eigenvalues.of(matrix)[0]);
          });
      whole.add(Times.median(repeats, fromMatrix));
      wishart.add(Times.median(repeats, fromSeed));
    }
    return Tables.row(
        "" + size,
        own.cell(),
        peer.cell(),
        Times.ratio(own.median(), peer.median()),
        whole.cell(),
        wishart.cell(),
        Times.ratio(peer.median(), wishart.median()));
  }

  private static void prove(Solver solver, Channel channel) {
    Status status = solver.solve(Regime.PAPER.problem(channel)).status();
    if (status != Status.OPTIMAL && status != Status.INFEASIBLE) {
      throw new IllegalStateException("a link ended " + status);
    }
  }

  private static double[][] rows(double[] part, int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(part, row * size, (row + 1) * size));
    return rows;
  }
}
