package io.swipt.internal.conic;

import io.swipt.internal.conic.linear.NewtonSystem;
import io.swipt.internal.conic.linear.SparseMatrix;
import io.swipt.internal.conic.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Newton directions at one point, from one factorisation. One that removes a share η of the
 * residuals, with targets t for the cones and t₀ for κ·τ, solves
 *
 * <pre>
 * AᵀΔz − c·Δτ = η·(c·τ − Aᵀz)           Δz + W·Δs = t − z
 * Δs − A·Δx − b·Δτ = η·(A·x + b·τ − s)   τ·Δκ + κ·Δτ = t₀ − κ·τ
 * cᵀΔx + bᵀΔz + Δκ = −η·(cᵀx + bᵀz + κ).
 * </pre>
 *
 * <p>It is one part for Δτ = 0, plus α = Δτ/τ times another that all directions share. Near an
 * optimum that other is nearly the point itself. So there only the difference is solved for, whose
 * right-hand side is small and whose error is too.
 */
final class Directions {
  /** The error that a direction may have, as a share of what it is to remove. */
  private static final double INEXACT = 1e-1;

  private static final int MOST_REFINEMENTS = 20;

  /** A change of the solution and of α, and what it takes from the measured error. */
  private record Correction(NewtonSystem.Pair move, double change, NewtonSystem.Pair gain) {}

  private final SparseMatrix vectors;
  private final NewtonSystem system;
  private final Iterate point;
  private final Residuals residuals;

  /** −V·b, −V·s and −V times the primal residual, where V has the vectors of W's squares. */
  private final double[] constants;

  private final double[] slacks;
  private final double[] misses;

  private final NewtonSystem.Pair sharedSides;
  private final NewtonSystem.Pair shared;
  private final NewtonSystem.Pair sides;
  private final NewtonSystem.Pair rest;
  private final NewtonSystem.Pair error;
  private final NewtonSystem.Pair measured;

  /** 1 if the shared part is counted from the point, and else 0. */
  private int shift;

  /** Whether κ has been set to 0, which drops the last two equations and keeps τ as it is. */
  private boolean holdsTau;

  /** The last equation's residual, and what it gains for each unit of α. */
  private double costResidual;

  private double slope;

  Directions(SparseMatrix vectors, NewtonSystem system, Iterate point, Residuals residuals) {
    this.vectors = vectors;
    this.system = system;
    this.point = point;
    this.residuals = residuals;
    constants = new double[vectors.rows];
    slacks = new double[vectors.rows];
    misses = new double[vectors.rows];
    sharedSides = system.newPair();
    shared = system.newPair();
    sides = system.newPair();
    rest = system.newPair();
    error = system.newPair();
    measured = system.newPair();
  }

  /** Writes the direction that aims straight at the solution, once the system is factored. */
  void predict(StandardForm form, boolean nearsOptimum, Iterate direction) {
    shift = nearsOptimum ? 1 : 0;
    holdsTau = point.kappa == 0;

    for (int row = 0; row < vectors.rows; row++) {
      constants[row] = -vectors.rowTimes(row, form.constants);
      slacks[row] = -vectors.rowTimes(row, point.sides.slack);
      misses[row] = -vectors.rowTimes(row, residuals.primal);
    }

    if (nearsOptimum) {
      Vectors.scale(-1, residuals.dual, sharedSides.variables);
      Vectors.combine(1, misses, 2, slacks, sharedSides.squares);
    } else {
      Vectors.scale(-point.tau, form.costs, sharedSides.variables);
      Vectors.scale(point.tau, constants, sharedSides.squares);
    }
    if (!holdsTau) {
      system.solve(sharedSides, shared);
    }
    costResidual = residuals.cost - residuals.dualCost + point.kappa;
    slope =
        holdsTau
            ? Double.POSITIVE_INFINITY
            : costOf(form, shared) + shift * (costResidual - point.kappa) - point.kappa;
    setSides(1);
    system.solve(sides, rest);
    double alpha = (point.kappa - costResidual - costOf(form, rest)) / slope;
    rest.add(alpha, shared);
    Vectors.scale(shift * alpha, point.sides.dual, direction.sides.dual);
    assemble(form, 1, alpha, 0, direction);
  }

  /** Writes the direction that removes a share of the residuals and aims at targets. */
  void correct(
      StandardForm form,
      double share,
      double[] target,
      double ownTarget,
      double mu,
      Iterate direction) {
    setSides(share);
    form.matrix.addTransposedProduct(1, target, sides.variables);
    system.solve(sides, rest);
    double wanted =
        point.kappa
            - ownTarget / point.tau
            - share * costResidual
            - Vectors.dot(form.constants, target);
    double alpha = (wanted - costOf(form, rest)) / slope;
    rest.add(alpha, shared);
    sides.add(alpha, sharedSides);
    alpha += refine(form, mu);
    Vectors.combine(shift * alpha, point.sides.dual, 1, target, direction.sides.dual);
    assemble(form, share, alpha, ownTarget, direction);
  }

  /**
   * Refines the direction while its error falls, and returns the change of α. That takes part, as
   * the system without τ is singular wherever rows or columns depend on each other. Corrections are
   * combined for the least error, as conjugate residuals, since a few directions hold most of it.
   */
  private double refine(StandardForm form, double mu) {
    double size = system.error(sides, rest, mu, error, measured);
    double total = 0;
    List<Correction> earlier = new ArrayList<>(0);
    while (earlier.size() < MOST_REFINEMENTS && size > INEXACT) {
      NewtonSystem.Pair before = system.newPair();
      before.add(1, measured);
      Correction next = correction(form, mu, earlier);
      double weight = before.dot(next.gain) / next.gain.dot(next.gain);
      if (!Double.isFinite(weight)) {
        break;
      }
      apply(weight, next);
      size = system.error(sides, rest, mu, error, measured);
      if (!(measured.dot(measured) < before.dot(before))) {
        apply(-weight, next);
        break;
      }
      total += weight * next.change;
      earlier.add(next);
    }
    return total;
  }

  /** Solves for the error, and leaves out what earlier corrections have gained. */
  private Correction correction(StandardForm form, double mu, List<Correction> earlier) {
    NewtonSystem.Pair move = system.newPair();
    system.solve(error, move);
    double change = -costOf(form, move) / slope;
    move.add(change, shared);
    NewtonSystem.Pair asked = system.newPair();
    asked.add(change, sharedSides);
    NewtonSystem.Pair gain = system.newPair();
    system.error(asked, move, mu, error, measured);
    gain.add(-1, measured);
    for (Correction other : earlier) {
      double share = -gain.dot(other.gain) / other.gain.dot(other.gain);
      gain.add(share, other.gain);
      move.add(share, other.move);
      change += share * other.change;
    }
    return new Correction(move, change, gain);
  }

  private void apply(double weight, Correction correction) {
    rest.add(weight, correction.move);
    sides.add(weight * correction.change, sharedSides);
  }

  private void setSides(double share) {
    Vectors.scale(-share, residuals.dual, sides.variables);
    Vectors.combine(share, misses, 1, slacks, sides.squares);
  }

  /** Returns cᵀΔx + bᵀΔz for a solution of the system. */
  private double costOf(StandardForm form, NewtonSystem.Pair part) {
    return Vectors.dot(form.costs, part.variables) + Vectors.dot(constants, part.squares);
  }

  /** Completes a direction, whose duals hold all but the part that comes from the system. */
  private void assemble(
      StandardForm form, double share, double alpha, double ownTarget, Iterate direction) {
    double[] slack = direction.sides.slack;
    vectors.addTransposedProduct(-1, rest.squares, direction.sides.dual);
    Vectors.combine(shift * alpha, point.variables, 1, rest.variables, direction.variables);
    if (shift == 1) {
      Vectors.combine(share + alpha, residuals.primal, alpha, point.sides.slack, slack);
    } else {
      Vectors.combine(share, residuals.primal, alpha * point.tau, form.constants, slack);
    }
    form.matrix.addProduct(rest.variables, slack);
    Arrays.fill(slack, 0, form.equations, 0);
    direction.tau = alpha * point.tau;
    direction.kappa = holdsTau ? 0 : ownTarget / point.tau - (1 + alpha) * point.kappa;
  }
}
