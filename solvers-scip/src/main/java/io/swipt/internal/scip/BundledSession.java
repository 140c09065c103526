package io.swipt.internal.scip;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import io.swipt.internal.engine.smooth.SmoothModel;
import io.swipt.internal.natives.OrTools;
import io.swipt.internal.natives.SolverLibrary;
import io.swipt.internal.progress.Gauge;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The binding to the SCIP that OR-Tools ships, through its C interface. */
final class BundledSession implements ScipSession {
  // The numbers of statuses below are those of this version; SCIP 9 has others.
  private static final int MAJOR_VERSION = 10;
  static final int OKAY = 1;
  private static final int SETTING_OFF = 3;

  private final ScipApi api;
  private final Pointer scip;
  private final List<Pointer> variables = new ArrayList<>();
  private final PointerByReference created = new PointerByReference();
  private int constraintCount;
  private @Nullable ScipProgress progress;

  private BundledSession(ScipApi api) {
    this.api = api;
    check(api.SCIPcreate(created), "start");
    scip = created.getValue();
    api.SCIPsetMessagehdlrQuiet(scip, 1);
    check(api.SCIPincludeDefaultPlugins(scip), "start");
    check(api.SCIPcreateProbBasic(scip, "swipt"), "start");
  }

  static Supplier<BundledSession> load() {
    ScipApi api = OrTools.open(SolverLibrary.SCIP, ScipApi.class);
    if (api.SCIPmajorVersion() != MAJOR_VERSION) {
      throw new IllegalStateException(
          "found SCIP " + api.SCIPmajorVersion() + " in place of SCIP " + MAJOR_VERSION);
    }
    // Its errors come back as codes too, and would otherwise be printed amid the results.
    api.SCIPmessageSetErrorPrinting(null, null);
    return () -> new BundledSession(api);
  }

  @Override
  public void set(String parameter, boolean value) {
    check(api.SCIPsetBoolParam(scip, parameter, value ? 1 : 0), "set " + parameter);
  }

  @Override
  public void set(String parameter, int value) {
    check(api.SCIPsetIntParam(scip, parameter, value), "set " + parameter);
  }

  @Override
  public void set(String parameter, double value) {
    check(api.SCIPsetRealParam(scip, parameter, value), "set " + parameter);
  }

  @Override
  public void addVariable(double lower, double upper, double cost, VariableType type) {
    int code =
        switch (type) {
          case BINARY -> 0;
          case INTEGER -> 1;
          case CONTINUOUS -> 3;
        };
    String name = "x" + variables.size();
    check(api.SCIPcreateVarBasic(scip, created, name, lower, upper, cost, code), "make a variable");
    Pointer variable = created.getValue();
    int added = api.SCIPaddVar(scip, variable);
    // The problem holds the variable from here on.
    api.SCIPreleaseVar(scip, created);
    check(added, "add a variable");
    variables.add(variable);
  }

  @Override
  public void addLinear(int[] indices, double[] coefficients, double lower, double upper) {
    addConstraint(
        api.SCIPcreateConsBasicLinear(
            scip, created, nextName(), indices.length, at(indices), coefficients, lower, upper));
  }

  @Override
  public void addQuadratic(int[] left, int[] right, double[] coefficients) {
    addConstraint(
        api.SCIPcreateConsBasicQuadraticNonlinear(
            scip,
            created,
            nextName(),
            0,
            null,
            null,
            left.length,
            at(left),
            at(right),
            coefficients,
            -INFINITY,
            0));
  }

  @Override
  public void addStart(double[] values) {
    check(api.SCIPcreatePartialSol(scip, created, null), "take a start");
    offer(values);
  }

  /** Offers a point that needs no completing. */
  void addSolution(double[] values) {
    check(api.SCIPcreateOrigSol(scip, created, null), "take a start");
    offer(values);
  }

  void addExpressions(List<SmoothModel.Row> rows) {
    try (ScipExpressions expressions = new ScipExpressions(api, scip, variables)) {
      for (SmoothModel.Row row : rows) {
        addConstraint(
            api.SCIPcreateConsBasicNonlinear(
                scip,
                created,
                nextName(),
                expressions.of(row.surplus()),
                0,
                row.isEquation() ? 0 : INFINITY));
      }
    }
  }

  void setCount(String parameter, long value) {
    check(api.SCIPsetLongintParam(scip, parameter, value), "set " + parameter);
  }

  void switchOffHeuristics() {
    check(api.SCIPsetHeuristics(scip, SETTING_OFF, 1), "switch off its heuristics");
  }

  private void offer(double[] values) {
    for (int index = 0; index < values.length; index++) {
      if (!Double.isNaN(values[index])) {
        api.SCIPsetSolVal(scip, created.getValue(), variables.get(index), values[index]);
      }
    }
    check(api.SCIPaddSolFree(scip, created, new IntByReference()), "take a start");
  }

  @Override
  public void showProgress(Gauge gauge) {
    progress = new ScipProgress(api, gauge);
    progress.install(api, scip);
  }

  @Override
  public Ending solve() {
    if (api.SCIPsolve(scip) != OKAY) {
      return Ending.FAILED;
    }
    return switch (api.SCIPgetStatus(scip)) {
      case 1, 25 -> Ending.GAP_REACHED;
      case 2 -> Ending.INFEASIBLE;
      case 3 -> Ending.UNBOUNDED;
      case 4 -> Ending.INFEASIBLE_OR_UNBOUNDED;
      case 21 -> Ending.NODES_SPENT;
      case 10, 23 -> Ending.STOPPED;
      default -> Ending.FAILED;
    };
  }

  @Override
  public void interrupt() {
    api.SCIPinterruptSolve(scip);
  }

  @Override
  public Optional<double[]> bestPoint() {
    return Optional.ofNullable(api.SCIPgetBestSol(scip))
        .map(
            point ->
                variables.stream()
                    .mapToDouble(variable -> api.SCIPgetSolVal(scip, point, variable))
                    .toArray());
  }

  @Override
  public double dualBound() {
    return api.SCIPgetDualbound(scip);
  }

  @Override
  public void close() {
    try {
      api.SCIPfree(new PointerByReference(scip));
    } finally {
      Reference.reachabilityFence(progress);
    }
  }

  private String nextName() {
    return "c" + constraintCount++;
  }

  private Pointer[] at(int[] indices) {
    return Arrays.stream(indices).mapToObj(variables::get).toArray(Pointer[]::new);
  }

  private void addConstraint(int creation) {
    check(creation, "make a constraint");
    int added = api.SCIPaddCons(scip, created.getValue());
    api.SCIPreleaseCons(scip, created);
    check(added, "add a constraint");
  }

  static void check(int code, String action) {
    if (code != OKAY) {
      throw new IllegalStateException("SCIP could not " + action + " (error " + code + ")");
    }
  }
}
