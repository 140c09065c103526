package io.swipt.internal.linalg;

/** The lower triangle of a Hermitian matrix, with arrays of its own for each row. */
final class HermitianRows {
  /** How many columns of a factor are held at a time, which is what fits the cache. */
  private static final int PANEL = 32;

  final int order;
  final double[][] real;
  final double[][] imaginary;

  HermitianRows(int order) {
    this.order = order;
    real = triangle(order);
    imaginary = triangle(order);
  }

  /** Returns F·Fᴴ. */
  static HermitianRows gram(ComplexMatrix factor) {
    HermitianRows gram = new HermitianRows(factor.rows);
    if (factor.rows < 2 * RowKernels.MIDDLING) {
      ComplexMatrix product = new ComplexMatrix(factor.rows, factor.rows);
      MatrixProducts.hermitian(factor, factor, true, product);
      gram.set(product, 1);
    } else {
      gram.multiplyByPanels(factor);
    }
    return gram;
  }

  /** Copies a multiple of a matrix's lower triangle. */
  void set(ComplexMatrix matrix, double scale) {
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        real[i][j] = scale * matrix.real[i * order + j];
        imaginary[i][j] = scale * matrix.imaginary[i * order + j];
      }
    }
  }

  /** For F = A + iB, the three real products A·Aᵀ, B·Bᵀ and (A + B)·(A − B)ᵀ do for four. */
  private void multiplyByPanels(ComplexMatrix factor) {
    double[][] mixed = triangle(order);
    double[][] left = new double[PANEL][real[real.length - 1].length];
    double[][] right = new double[PANEL][real[real.length - 1].length];
    for (int first = 0; first < factor.columns; first += PANEL) {
      int width = Math.min(PANEL, factor.columns - first);
      copyColumns(factor.real, factor.columns, first, left);
      copyColumns(factor.imaginary, factor.columns, first, right);
      addProducts(real, left, left, width);
      addProducts(imaginary, right, right, width);
      for (int k = 0; k < width; k++) {
        toSumAndDifference(left[k], right[k]);
      }
      addProducts(mixed, left, right, width);
    }
    for (int i = 0; i < order; i++) {
      combine(real[i], imaginary[i], mixed[i]);
    }
  }

  private void copyColumns(double[] part, int columns, int first, double[][] panel) {
    for (int i = 0; i < order; i++) {
      for (int k = 0; k < PANEL; k++) {
        panel[k][i] = first + k < columns ? part[i * columns + first + k] : 0;
      }
    }
  }

  private static void addProducts(double[][] sum, double[][] left, double[][] right, int width) {
    for (int i = 0; i < sum.length; i += 2) {
      for (int k = 0; k < width; k += 2) {
        double[] first = left[k];
        double[] second = left[k + 1];
        RowKernels.mix(
            sum[i],
            sum[i + 1],
            first[i],
            -second[i],
            first[i + 1],
            second[i + 1],
            right[k],
            right[k + 1],
            sum[i].length);
      }
    }
  }

  private static void toSumAndDifference(double[] left, double[] right) {
    for (int i = 0; i < left.length; i++) {
      double sum = left[i] + right[i];
      right[i] = left[i] - right[i];
      left[i] = sum;
    }
  }

  private static void combine(double[] ofReal, double[] ofImaginary, double[] mixed) {
    for (int j = 0; j < mixed.length; j++) {
      double sum = ofReal[j] + ofImaginary[j];
      ofImaginary[j] = mixed[j] - (ofReal[j] - ofImaginary[j]);
      ofReal[j] = sum;
    }
  }

  /** Rows come in pairs of one length, so an odd order has a spare one. */
  private static double[][] triangle(int order) {
    double[][] rows = new double[order + order % 2][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[i + 2 - i % 2];
    }
    return rows;
  }
}
