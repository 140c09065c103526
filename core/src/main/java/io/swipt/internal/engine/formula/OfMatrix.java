package io.swipt.internal.engine.formula;

import io.swipt.internal.linalg.Triangle;

/** A function of a Hermitian or real symmetric matrix, whose arguments are its lower triangle. */
public interface OfMatrix extends Atom {
  Triangle shape();
}
