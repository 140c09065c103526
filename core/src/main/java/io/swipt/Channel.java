package io.swipt;

import io.swipt.internal.channel.Clusters;
import io.swipt.internal.channel.DrawLimits;
import io.swipt.internal.channel.Fading;
import io.swipt.internal.channel.Taps;
import io.swipt.internal.channel.Wishart;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Eigenvalues;
import io.swipt.internal.text.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The estimate of a MIMO channel: a matrix H, one for each subcarrier, or only the eigenvalues of
 * H·Hᴴ. Immutable.
 *
 * <p>A seed gives the same draw in every release. An argument out of range throws {@link
 * InvalidInputException}.
 */
public final class Channel {
  /** The most antennas on either side, and so the most eigenchannels. */
  public static final int MAX_ANTENNAS = 4096;

  /** Below this size of an entry, no eigenvalue can overflow. */
  private static final double SAFE_ENTRY = 1e100;

  private final int size;
  private final boolean drawn;
  private final @Nullable Supplier<ComplexMatrix> matrix;

  private final Supplier<double[]> source;
  private final List<Channel> subcarriers;

  /** Worked out when first asked for, since a model may want only the entries. */
  private volatile double @Nullable [] eigenvalues;

  private Channel(
      int size,
      boolean drawn,
      @Nullable Supplier<ComplexMatrix> matrix,
      Supplier<double[]> source,
      List<Channel> subcarriers) {
    this.size = size;
    this.drawn = drawn;
    this.matrix = matrix;
    this.source = source;
    this.subcarriers = subcarriers;
  }

  private Channel(int size, boolean drawn, Supplier<ComplexMatrix> matrix) {
    this(size, drawn, matrix, () -> Eigenvalues.of(matrix.get()), List.of());
  }

  /** Returns the channel with these eigenvalues, in any order. Zeros are allowed. */
  public static Channel ofEigenvalues(double... eigenvalues) {
    checkCount("the number of eigenvalues", eigenvalues.length);
    for (double eigenvalue : eigenvalues) {
      Checks.nonNegative("an eigenvalue", eigenvalue);
    }
    double[] sorted = Eigenvalues.strongestFirst(eigenvalues);
    return new Channel(sorted.length, false, null, () -> sorted, List.of());
  }

  /** Returns the channel with this matrix, which has a row for each receive antenna. */
  public static Channel ofMatrix(double[][] real, double[][] imaginary) {
    checkCount("the number of rows", real.length);
    checkCount("the number of columns", real[0].length);
    ComplexMatrix matrix = ComplexMatrix.ofRows(real, imaginary);
    Channel channel = new Channel(Math.min(matrix.rows, matrix.columns), false, () -> matrix);
    if (matrix.largestPart() > SAFE_ENTRY) {
      Checks.nonNegative("an eigenvalue", channel.spectrum()[0]);
    }
    return channel;
  }

  /** Returns the first Rayleigh draw of a seed. */
  public static Channel rayleigh(int rx, int tx, long seed) {
    return rayleigh(rx, tx, seed, 1);
  }

  /**
   * Returns a Rayleigh draw. In a problem its entries have variance 1 − estimation error.
   *
   * @param trial which of the seed's draws, from 1
   */
  public static Channel rayleigh(int rx, int tx, long seed, long trial) {
    return rician(rx, tx, 0, seed, trial);
  }

  /**
   * Returns a Rayleigh draw with a line-of-sight part of equal entries.
   *
   * @param kFactor the power of that part over the power of the scattered part, as a plain ratio
   * @param trial which of the seed's draws, from 1
   */
  public static Channel rician(int rx, int tx, double kFactor, long seed, long trial) {
    return correlated(rx, tx, kFactor, 0, 0, seed, trial);
  }

  /**
   * Returns a {@linkplain #rician Rician} draw whose scattered part follows the Kronecker model.
   * The entries of antennas i and j of one side have that side's correlation to the power |i − j|.
   *
   * @param kFactor 0 for Rayleigh fading
   * @param rxCorrelation from −1 to 1
   * @param txCorrelation from −1 to 1
   * @param trial which of the seed's draws, from 1
   */
  public static Channel correlated(
      int rx,
      int tx,
      double kFactor,
      double rxCorrelation,
      double txCorrelation,
      long seed,
      long trial) {
    int size = checkDraw(rx, tx, trial);
    Checks.nonNegative("k_factor", kFactor);
    DrawLimits.correlation("rx_correlation", rxCorrelation);
    DrawLimits.correlation("tx_correlation", txCorrelation);
    return new Channel(
        size,
        true,
        () -> Fading.correlated(rx, tx, kFactor, rxCorrelation, txCorrelation, seed, trial));
  }

  /**
   * Returns a millimetre-wave draw between half-wavelength linear arrays.
   *
   * @param rays how many each cluster has; there may be 4096 in all
   * @param angleSpread the standard deviation of the rays about their cluster, in radians
   * @param trial which of the seed's draws, from 1
   */
  public static Channel clustered(
      int rx, int tx, int clusters, int rays, double angleSpread, long seed, long trial) {
    int size = checkDraw(rx, tx, trial);
    DrawLimits.rays(clusters, rays);
    DrawLimits.angleSpread(angleSpread);
    return new Channel(
        size, true, () -> Clusters.draw(rx, tx, clusters, rays, angleSpread, seed, trial));
  }

  /**
   * Returns a frequency-selective draw, with a matrix for each of its {@linkplain #subcarriers()
   * subcarriers}. Its eigenchannels are those of them all, of which a problem takes up to {@link
   * #MAX_ANTENNAS}.
   *
   * @param profile the powers of Rayleigh taps that are one sample apart, as plain ratios. They are
   *     scaled to add up to 1.
   * @param trial which of the seed's draws, from 1
   */
  public static Channel multipath(
      int rx, int tx, int subcarriers, double[] profile, long seed, long trial) {
    int size = checkDraw(rx, tx, trial);
    DrawLimits.matrices("subcarriers", subcarriers, rx, tx);
    Taps taps = new Taps(rx, tx, DrawLimits.profile(profile, rx, tx), seed, trial);
    List<Channel> band =
        IntStream.range(0, subcarriers)
            .mapToObj(index -> new Channel(size, true, () -> taps.response(index, subcarriers)))
            .toList();
    Supplier<double[]> pooled =
        () ->
            Eigenvalues.strongestFirst(
                band.stream().flatMapToDouble(each -> Arrays.stream(each.spectrum())).toArray());
    return new Channel(size * subcarriers, true, null, pooled, band);
  }

  /**
   * Returns a draw of eigenvalues alone. They are distributed as those of {@link #rayleigh}, and
   * take less time, but a seed gives other values.
   *
   * @param trial which of the seed's draws, from 1
   */
  public static Channel wishart(int rx, int tx, long seed, long trial) {
    return new Channel(
        checkDraw(rx, tx, trial), true, null, () -> Wishart.draw(rx, tx, seed, trial), List.of());
  }

  /** Returns the number of eigenchannels. */
  public int size() {
    return size;
  }

  /** Returns the eigenvalues, strongest first. Those of a draw are for entries of variance 1. */
  public double[] eigenvalues() {
    return spectrum().clone();
  }

  /** Returns the channel of each subcarrier of a {@link #multipath} draw, and otherwise none. */
  public List<Channel> subcarriers() {
    return subcarriers;
  }

  /**
   * Returns H as a list of rows, one for each receive antenna. The entries of a draw have variance
   * 1. A channel of eigenvalues alone has no matrix, and one of subcarriers has one in each.
   */
  public Optional<Values> matrix() {
    if (matrix == null) {
      return Optional.empty();
    }
    ComplexMatrix entries = matrix.get();
    List<Values> rows = new ArrayList<>();
    for (int row = 0; row < entries.rows; row++) {
      rows.add(
          Values.of(
              IntStream.range(row * entries.columns, (row + 1) * entries.columns)
                  .mapToObj(entry -> Values.of(entries.real[entry], entries.imaginary[entry]))
                  .toList()));
    }
    return Optional.of(Values.of(rows));
  }

  private double[] spectrum() {
    double[] known = eigenvalues;
    if (known == null) {
      synchronized (this) {
        known = eigenvalues;
        if (known == null) {
          known = source.get();
          eigenvalues = known;
        }
      }
    }
    return known;
  }

  double eigenvalue(int index, double estimationError) {
    return drawn ? spectrum()[index] * (1 - estimationError) : spectrum()[index];
  }

  @Override
  public String toString() {
    return "eigenvalues(" + Arrays.toString(spectrum()) + ")";
  }

  /** Returns the number of eigenchannels. */
  private static int checkDraw(int rx, int tx, long trial) {
    checkCount("rx", rx);
    checkCount("tx", tx);
    Checks.positive("trial", (double) trial);
    return Math.min(rx, tx);
  }

  private static void checkCount(String name, int count) {
    if (count < 1 || count > MAX_ANTENNAS) {
      throw new InvalidInputException(
          name + " must be from 1 to " + MAX_ANTENNAS + ", but is " + count);
    }
  }
}
