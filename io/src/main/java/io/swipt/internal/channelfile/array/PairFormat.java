package io.swipt.internal.channelfile.array;

/** How two real numbers spell a complex one. Decibels are 20·log10 of the magnitude. */
public enum PairFormat {
  REAL_IMAGINARY,
  MAGNITUDE_DEGREES,
  MAGNITUDE_RADIANS,
  DECIBELS_DEGREES,
  DECIBELS_RADIANS;

  public static PairFormat polar(boolean decibels, boolean degrees) {
    if (decibels) {
      return degrees ? DECIBELS_DEGREES : DECIBELS_RADIANS;
    }
    return degrees ? MAGNITUDE_DEGREES : MAGNITUDE_RADIANS;
  }

  public double real(double first, double second) {
    return this == REAL_IMAGINARY ? first : magnitude(first) * Math.cos(radians(second));
  }

  public double imaginary(double first, double second) {
    return this == REAL_IMAGINARY ? second : magnitude(first) * Math.sin(radians(second));
  }

  private double magnitude(double first) {
    return this == DECIBELS_DEGREES || this == DECIBELS_RADIANS ? Math.pow(10, first / 20) : first;
  }

  private double radians(double second) {
    return this == MAGNITUDE_DEGREES || this == DECIBELS_DEGREES ? Math.toRadians(second) : second;
  }
}
