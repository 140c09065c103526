package io.swipt.internal.conic.linear;

/** Arithmetic on dense vectors of one length. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** Returns the sum of the sizes of the products, which is a dot product where nothing cancels. */
  public static double absoluteDot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += Math.abs(first[i] * second[i]);
    }
    return sum;
  }

  /** Returns the size of the largest entry, with each measured by a weight of its own. */
  public static double largest(double[] vector, double[] weights) {
    double largest = 0;
    for (int i = 0; i < vector.length; i++) {
      double size = Math.abs(vector[i] * weights[i]);
      if (size > largest) {
        largest = size;
      }
    }
    return largest;
  }

  public static double largest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      if (Math.abs(entry) > largest) {
        largest = Math.abs(entry);
      }
    }
    return largest;
  }

  public static void add(double weight, double[] vector, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * vector[i];
    }
  }

  public static void scale(double weight, double[] vector, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = weight * vector[i];
    }
  }

  public static void combine(
      double weight, double[] vector, double otherWeight, double[] other, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = weight * vector[i] + otherWeight * other[i];
    }
  }
}
