package io.swipt.internal.linalg;

import java.util.Arrays;

/**
 * Makes a Hermitian matrix real and tridiagonal by reflections, from its last row up.
 *
 * <p>It works on the conjugate M, whose columns are the stored rows. Each reflection takes v·wᴴ +
 * w·vᴴ from M, with w = τ·M·v − ½·|τ|²·(vᴴMv)·v. One pass over the rows does that and forms M·v for
 * the next reflection, so a large matrix crosses the cache once for each.
 */
final class Tridiagonalisation {
  private final HermitianRows matrix;
  private final Reflection[] reflections;

  /** The v and w of the reflection that the rows have yet to undergo. */
  private double[] axisReal;

  private double[] axisImaginary;
  private final double[] partnerReal;
  private final double[] partnerImaginary;

  /** M·v for the next reflection. */
  private final double[] imageReal;

  private final double[] imageImaginary;

  Tridiagonalisation(HermitianRows matrix) {
    this.matrix = matrix;
    reflections = new Reflection[matrix.order];
    partnerReal = new double[matrix.order];
    partnerImaginary = new double[matrix.order];
    imageReal = new double[matrix.order];
    imageImaginary = new double[matrix.order];
    axisReal = partnerReal;
    axisImaginary = partnerImaginary;
  }

  /**
   * Reduces the matrix, whose entries should be about 1. Each row then holds its reflection's v.
   */
  void reduce(Tridiagonal result) {
    Arrays.fill(partnerReal, 0);
    Arrays.fill(partnerImaginary, 0);
    axisReal = partnerReal;
    axisImaginary = partnerImaginary;
    for (int last = matrix.order - 1; last >= 0; last--) {
      double[] nextReal = matrix.real[last];
      double[] nextImaginary = matrix.imaginary[last];
      update(last);
      result.diagonal[last] = nextReal[last];
      if (last > 0) {
        reflections[last] = Reflection.of(nextReal, nextImaginary, last);
        result.beside[last - 1] = reflections[last].length();
        pass(nextReal, nextImaginary, last);
        axisReal = nextReal;
        axisImaginary = nextImaginary;
        findPartner(reflections[last], last);
      }
    }
  }

  /** Turns an eigenvector of the tridiagonal matrix into one of the Hermitian matrix. */
  void restore(double[] real, double[] imaginary) {
    Arrays.fill(imaginary, 0);
    for (int row = 1; row < matrix.order; row++) {
      reflections[row].apply(matrix.real[row], matrix.imaginary[row], real, imaginary, row);
    }
    for (int j = 0; j < matrix.order; j++) {
      imaginary[j] = 0 - imaginary[j];
    }
  }

  /** Updates the first rows, and multiplies a vector by them. */
  private void pass(double[] vectorReal, double[] vectorImaginary, int rows) {
    int row = 0;
    for (; row < Math.min(rows, RowKernels.MIDDLING + rows % 2); row++) {
      update(row);
      multiply(row, vectorReal, vectorImaginary);
    }
    for (; row < rows; row += 2) {
      update(row);
      update(row + 1);
      multiplyTwo(row, vectorReal, vectorImaginary);
      for (int each = row; each < row + 2; each++) {
        RowKernels.addMultiple(
            imageReal,
            imageImaginary,
            vectorReal[each],
            vectorImaginary[each],
            matrix.real[each],
            matrix.imaginary[each],
            each);
      }
    }
  }

  private void update(int row) {
    double[] real = matrix.real[row];
    double[] imaginary = matrix.imaginary[row];
    double ownAxisReal = axisReal[row];
    double ownAxisImaginary = axisImaginary[row];
    double ownPartnerReal = partnerReal[row];
    double ownPartnerImaginary = partnerImaginary[row];
    if (row >= RowKernels.MIDDLING) {
      RowKernels.addMultiple(
          real, imaginary, -ownAxisReal, ownAxisImaginary, partnerReal, partnerImaginary, row + 1);
      RowKernels.addMultiple(
          real, imaginary, -ownPartnerReal, ownPartnerImaginary, axisReal, axisImaginary, row + 1);
    } else {
      for (int j = 0; j <= row; j++) {
        real[j] -=
            ownAxisReal * partnerReal[j]
                + ownAxisImaginary * partnerImaginary[j]
                + (ownPartnerReal * axisReal[j] + ownPartnerImaginary * axisImaginary[j]);
        imaginary[j] -=
            ownAxisReal * partnerImaginary[j]
                - ownAxisImaginary * partnerReal[j]
                + (ownPartnerReal * axisImaginary[j] - ownPartnerImaginary * axisReal[j]);
      }
    }
    imaginary[row] = 0;
  }

  /** Adds what a short row and its mirror image give to the image of a vector. */
  private void multiply(int row, double[] vectorReal, double[] vectorImaginary) {
    double[] real = matrix.real[row];
    double[] imaginary = matrix.imaginary[row];
    double ownReal = vectorReal[row];
    double ownImaginary = vectorImaginary[row];
    double sumReal = real[row] * ownReal;
    double sumImaginary = real[row] * ownImaginary;
    for (int j = 0; j < row; j++) {
      double entryReal = real[j];
      double entryImaginary = imaginary[j];
      sumReal += entryReal * vectorReal[j] + entryImaginary * vectorImaginary[j];
      sumImaginary += entryReal * vectorImaginary[j] - entryImaginary * vectorReal[j];
      imageReal[j] += ownReal * entryReal - ownImaginary * entryImaginary;
      imageImaginary[j] += ownReal * entryImaginary + ownImaginary * entryReal;
    }
    imageReal[row] = sumReal;
    imageImaginary[row] = sumImaginary;
  }

  /** Starts the image's entries for a row and the next, which share their loads of the vector. */
  private void multiplyTwo(int row, double[] vectorReal, double[] vectorImaginary) {
    double[] upperReal = matrix.real[row];
    double[] upperImaginary = matrix.imaginary[row];
    double[] lowerReal = matrix.real[row + 1];
    double[] lowerImaginary = matrix.imaginary[row + 1];
    double firstReal = 0;
    double firstImaginary = 0;
    double secondReal = lowerReal[row + 1] * vectorReal[row + 1];
    double secondImaginary = lowerReal[row + 1] * vectorImaginary[row + 1];
    for (int j = 0; j <= row; j++) {
      double real = vectorReal[j];
      double imaginary = vectorImaginary[j];
      firstReal += upperReal[j] * real + upperImaginary[j] * imaginary;
      firstImaginary += upperReal[j] * imaginary - upperImaginary[j] * real;
      secondReal += lowerReal[j] * real + lowerImaginary[j] * imaginary;
      secondImaginary += lowerReal[j] * imaginary - lowerImaginary[j] * real;
    }
    imageReal[row] = firstReal;
    imageImaginary[row] = firstImaginary;
    imageReal[row + 1] = secondReal;
    imageImaginary[row + 1] = secondImaginary;
  }

  private void findPartner(Reflection reflection, int size) {
    double weightReal = reflection.weightReal();
    double weightImaginary = reflection.weightImaginary();
    double along = 0;
    for (int j = 0; j < size; j++) {
      along += axisReal[j] * imageReal[j] + axisImaginary[j] * imageImaginary[j];
    }
    along *= (weightReal * weightReal + weightImaginary * weightImaginary) / 2;
    for (int j = 0; j < size; j++) {
      partnerReal[j] =
          weightReal * imageReal[j] - weightImaginary * imageImaginary[j] - along * axisReal[j];
      partnerImaginary[j] =
          weightReal * imageImaginary[j]
              + weightImaginary * imageReal[j]
              - along * axisImaginary[j];
    }
  }
}
