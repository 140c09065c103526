package io.swipt.internal.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The min(rows, columns) pairs of singular vectors of a matrix H, strongest first, so that Uᴴ·H·V
 * is diagonal and not negative.
 *
 * <p>The eigenvectors of Hᴴ·H lose half the digits of the weak pairs, so one-sided Jacobi rotations
 * then make the columns of H·V orthogonal.
 */
public record SingularVectors(ComplexMatrix left, ComplexMatrix right) {
  private static final double ORTHOGONAL = 1e-13;
  private static final double NEGLIGIBLE = 1e-15;
  private static final int MOST_SWEEPS = 30;

  public static SingularVectors of(ComplexMatrix matrix) {
    if (matrix.rows < matrix.columns) {
      SingularVectors turned = of(matrix.adjoint());
      return new SingularVectors(/* left= */ turned.right, /* right= */ turned.left);
    }
    ComplexMatrix tall = matrix.copy();
    tall.scale(
        Math.scalb(1.0, -Math.getExponent(Math.max(Double.MIN_NORMAL, matrix.largestPart()))));
    HermitianEigen eigen = HermitianEigen.of(tall.adjoint().times(tall));
    List<ComplexMatrix> inputs = Arrays.stream(eigen.descending()).mapToObj(eigen::vector).toList();
    ComplexMatrix product = tall.times(ComplexMatrix.ofColumns(tall.columns, inputs));
    List<ComplexMatrix> images =
        IntStream.range(0, tall.columns).mapToObj(product::column).toList();
    double noise = NEGLIGIBLE * tall.norm();
    boolean rotated = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && rotated; sweep++) {
      rotated = sweep(images, inputs, noise);
    }
    List<Integer> order =
        IntStream.range(0, tall.columns)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -images.get(k).norm()))
            .toList();
    Basis outputs = new Basis(tall.rows);
    int axis = 0;
    for (int k : order) {
      // An image that is only rounding error has no direction, so any other will do.
      for (boolean added = outputs.add(images.get(k), noise); !added; axis++) {
        ComplexMatrix unit = new ComplexMatrix(tall.rows, 1);
        unit.set(axis, 0, 1, 0);
        added = outputs.add(unit, 0.5 / Math.sqrt(tall.rows));
      }
    }
    return new SingularVectors(
        outputs.columns(0),
        ComplexMatrix.ofColumns(tall.columns, order.stream().map(inputs::get).toList()));
  }

  /** Makes each pair of images orthogonal in turn, and returns whether any was not. */
  private static boolean sweep(
      List<ComplexMatrix> images, List<ComplexMatrix> inputs, double noise) {
    double[] lengths = images.stream().mapToDouble(ComplexMatrix::norm).toArray();
    boolean rotated = false;
    for (int i = 0; i < lengths.length; i++) {
      for (int j = i + 1; j < lengths.length; j++) {
        ComplexMatrix first = images.get(i);
        ComplexMatrix second = images.get(j);
        double real = 0;
        double imaginary = 0;
        for (int k = 0; k < first.rows; k++) {
          real += first.real[k] * second.real[k] + first.imaginary[k] * second.imaginary[k];
          imaginary += first.real[k] * second.imaginary[k] - first.imaginary[k] * second.real[k];
        }
        double overlap = Math.hypot(real, imaginary);
        if (overlap > ORTHOGONAL * lengths[i] * lengths[j]
            && Math.min(lengths[i], lengths[j]) > noise) {
          double skew = (lengths[j] - lengths[i]) * (lengths[j] + lengths[i]) / (2 * overlap);
          double tangent = Math.copySign(1, skew) / (Math.abs(skew) + Math.hypot(1, skew));
          rotate(first, second, tangent * real / overlap, tangent * imaginary / overlap);
          rotate(
              inputs.get(i),
              inputs.get(j),
              tangent * real / overlap,
              tangent * imaginary / overlap);
          lengths[i] = first.norm();
          lengths[j] = second.norm();
          rotated = true;
        }
      }
    }
    return rotated;
  }

  /** Replaces a and b by a − t̄·b and b + t·a, scaled to keep their lengths, for a complex t. */
  private static void rotate(
      ComplexMatrix first, ComplexMatrix second, double real, double imaginary) {
    double cosine = 1 / Math.sqrt(1 + real * real + imaginary * imaginary);
    for (int k = 0; k < first.rows; k++) {
      double firstReal = first.real[k];
      double firstImaginary = first.imaginary[k];
      first.set(
          k,
          0,
          cosine * (firstReal - real * second.real[k] - imaginary * second.imaginary[k]),
          cosine * (firstImaginary - real * second.imaginary[k] + imaginary * second.real[k]));
      second.set(
          k,
          0,
          cosine * (second.real[k] + real * firstReal - imaginary * firstImaginary),
          cosine * (second.imaginary[k] + real * firstImaginary + imaginary * firstReal));
    }
  }
}
