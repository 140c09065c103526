package io.swipt.internal.scip;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The binding to a user's own SCIP through JSCIPOpt, which is called by reflection. */
final class JscipoptSession implements ScipSession {
  private static final List<String> METHODS =
      List.of(
          "create",
          "free",
          "hideOutput",
          "setBoolParam",
          "setIntParam",
          "setRealParam",
          "createVar",
          "releaseVar",
          "createConsLinear",
          "createConsQuadratic",
          "addCons",
          "releaseCons",
          "createPartialSol",
          "setSolVal",
          "addSolFree",
          "solve",
          "interruptSolve",
          "getStatus",
          "getBestSol",
          "getSolVal",
          "getDualbound");

  private final Class<?> variableClass;
  private final Class<?> typeClass;
  private final Map<String, Method> methods = new HashMap<>();
  private final Object scip;
  private final List<Object> variables = new ArrayList<>();
  private int constraintCount;

  private JscipoptSession(ClassLoader loader) {
    try {
      Class<?> scipClass = loader.loadClass("jscip.Scip");
      variableClass = loader.loadClass("jscip.Variable");
      typeClass = loader.loadClass("jscip.SCIP_Vartype");
      for (Method method : scipClass.getMethods()) {
        methods.put(method.getName(), method);
      }
      for (String name : METHODS) {
        if (!methods.containsKey(name)) {
          throw new IllegalStateException("this JSCIPOpt is too old: it has no " + name);
        }
      }
      scip = scipClass.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("scip.jar is not JSCIPOpt's: " + e, e);
    }
    call("create", "swipt");
    call("hideOutput", true);
  }

  static Supplier<ScipSession> load() {
    ClassLoader loader = JscipoptInstallation.open();
    // A jar that does not match its library shows only in use.
    new JscipoptSession(loader).close();
    return () -> new JscipoptSession(loader);
  }

  @Override
  public void set(String parameter, boolean value) {
    call("setBoolParam", parameter, value);
  }

  @Override
  public void set(String parameter, int value) {
    call("setIntParam", parameter, value);
  }

  @Override
  public void set(String parameter, double value) {
    call("setRealParam", parameter, value);
  }

  @Override
  public void addVariable(double lower, double upper, double cost, VariableType type) {
    try {
      Object constant = typeClass.getField("SCIP_VARTYPE_" + type.name()).get(null);
      variables.add(ask("createVar", "x" + variables.size(), lower, upper, cost, constant));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("JSCIPOpt has no variable type " + type, e);
    }
  }

  @Override
  public void addLinear(int[] indices, double[] coefficients, double lower, double upper) {
    addConstraint(ask("createConsLinear", nextName(), at(indices), coefficients, lower, upper));
  }

  @Override
  public void addQuadratic(int[] left, int[] right, double[] coefficients) {
    addConstraint(
        ask(
            "createConsQuadratic",
            nextName(),
            at(left),
            at(right),
            coefficients,
            null,
            null,
            -INFINITY,
            0.0));
  }

  @Override
  public void addStart(double[] values) {
    Object point = ask("createPartialSol");
    for (int index = 0; index < values.length; index++) {
      if (!Double.isNaN(values[index])) {
        call("setSolVal", point, variables.get(index), values[index]);
      }
    }
    call("addSolFree", point);
  }

  /** Reads the status by name, as its number depends on the version of SCIP. */
  @Override
  public Ending solve() {
    call("solve");
    return switch (ask("getStatus").toString()) {
      case "SCIP_STATUS_OPTIMAL", "SCIP_STATUS_GAPLIMIT" -> Ending.GAP_REACHED;
      case "SCIP_STATUS_INFEASIBLE" -> Ending.INFEASIBLE;
      case "SCIP_STATUS_UNBOUNDED" -> Ending.UNBOUNDED;
      case "SCIP_STATUS_INFORUNBD" -> Ending.INFEASIBLE_OR_UNBOUNDED;
      case "SCIP_STATUS_TIMELIMIT", "SCIP_STATUS_USERINTERRUPT" -> Ending.STOPPED;
      default -> Ending.FAILED;
    };
  }

  @Override
  public void interrupt() {
    call("interruptSolve");
  }

  @Override
  public Optional<double[]> bestPoint() {
    return Optional.ofNullable(call("getBestSol"))
        .map(
            point ->
                variables.stream()
                    .mapToDouble(variable -> (Double) ask("getSolVal", point, variable))
                    .toArray());
  }

  @Override
  public double dualBound() {
    return (Double) ask("getDualbound");
  }

  @Override
  public void close() {
    variables.forEach(variable -> call("releaseVar", variable));
    call("free");
  }

  private String nextName() {
    return "c" + constraintCount++;
  }

  private Object at(int[] indices) {
    Object array = Array.newInstance(variableClass, indices.length);
    for (int place = 0; place < indices.length; place++) {
      Array.set(array, place, variables.get(indices[place]));
    }
    return array;
  }

  private void addConstraint(Object constraint) {
    call("addCons", constraint);
    call("releaseCons", constraint);
  }

  private Object ask(String name, @Nullable Object... arguments) {
    return Objects.requireNonNull(call(name, arguments), name);
  }

  private @Nullable Object call(String name, @Nullable Object... arguments) {
    try {
      return Objects.requireNonNull(methods.get(name)).invoke(scip, arguments);
    } catch (InvocationTargetException | IllegalAccessException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalStateException("JSCIPOpt failed in " + name + ": " + cause, cause);
    }
  }
}
