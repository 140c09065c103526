package io.swipt.model;

/**
 * A variable of one {@link Model}.
 *
 * @param index its place in the model, and in every array of values
 * @param lower its least value, or −infinity
 * @param upper its greatest value, or infinity
 * @param integer whether it takes only whole values
 */
public record Variable(int index, String name, double lower, double upper, boolean integer) {
  /** Returns whether it takes no values but 0 and 1. */
  public boolean isBinary() {
    return integer && lower >= 0 && upper <= 1;
  }

  /** Returns this variable times a coefficient. */
  public Affine times(double coefficient) {
    return Affine.of(this).times(coefficient);
  }
}
