package io.swipt.internal.scip;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/** The functions of SCIP's C interface that are used. An int result is a return code. */
interface ScipApi extends Library {
  int SCIPmajorVersion();

  int SCIPcreate(PointerByReference scip);

  int SCIPfree(PointerByReference scip);

  int SCIPincludeDefaultPlugins(Pointer scip);

  int SCIPcreateProbBasic(Pointer scip, String name);

  void SCIPsetMessagehdlrQuiet(Pointer scip, int quiet);

  int SCIPsetBoolParam(Pointer scip, String name, int value);

  int SCIPsetIntParam(Pointer scip, String name, int value);

  int SCIPsetRealParam(Pointer scip, String name, double value);

  int SCIPcreateVarBasic(
      Pointer scip,
      PointerByReference variable,
      String name,
      double lower,
      double upper,
      double cost,
      int type);

  int SCIPaddVar(Pointer scip, Pointer variable);

  int SCIPreleaseVar(Pointer scip, PointerByReference variable);

  int SCIPcreateConsBasicLinear(
      Pointer scip,
      PointerByReference constraint,
      String name,
      int count,
      Pointer[] variables,
      double[] coefficients,
      double lower,
      double upper);

  int SCIPcreateConsBasicQuadraticNonlinear(
      Pointer scip,
      PointerByReference constraint,
      String name,
      int linearCount,
      @Nullable Pointer linearVariables,
      @Nullable Pointer linearCoefficients,
      int quadraticCount,
      Pointer[] left,
      Pointer[] right,
      double[] coefficients,
      double lower,
      double upper);

  int SCIPaddCons(Pointer scip, Pointer constraint);

  int SCIPreleaseCons(Pointer scip, PointerByReference constraint);

  int SCIPcreatePartialSol(Pointer scip, PointerByReference point, @Nullable Pointer heuristic);

  int SCIPsetSolVal(Pointer scip, Pointer point, Pointer variable, double value);

  int SCIPaddSolFree(Pointer scip, PointerByReference point, IntByReference stored);

  int SCIPsolve(Pointer scip);

  int SCIPinterruptSolve(Pointer scip);

  int SCIPgetStatus(Pointer scip);

  double SCIPgetDualbound(Pointer scip);

  @Nullable Pointer SCIPgetBestSol(Pointer scip);

  double SCIPgetSolVal(Pointer scip, Pointer point, Pointer variable);

  void SCIPmessageSetErrorPrinting(@Nullable Pointer printer, @Nullable Pointer data);

  int SCIPsetLongintParam(Pointer scip, String name, long value);

  int SCIPsetHeuristics(Pointer scip, int emphasis, int quiet);

  int SCIPcreateOrigSol(Pointer scip, PointerByReference point, @Nullable Pointer heuristic);

  int SCIPcreateConsBasicNonlinear(
      Pointer scip,
      PointerByReference constraint,
      String name,
      Pointer expression,
      double lower,
      double upper);

  int SCIPcreateExprValue(
      Pointer scip,
      PointerByReference made,
      double value,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPcreateExprVar(
      Pointer scip,
      PointerByReference made,
      Pointer variable,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPcreateExprSum(
      Pointer scip,
      PointerByReference made,
      int count,
      Pointer[] terms,
      double[] weights,
      double constant,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPcreateExprProduct(
      Pointer scip,
      PointerByReference made,
      int count,
      Pointer[] factors,
      double weight,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPcreateExprPow(
      Pointer scip,
      PointerByReference made,
      Pointer base,
      double exponent,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPcreateExprAbs(
      Pointer scip,
      PointerByReference made,
      Pointer argument,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPcreateExprCos(
      Pointer scip,
      PointerByReference made,
      Pointer argument,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPcreateExprExp(
      Pointer scip,
      PointerByReference made,
      Pointer argument,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPcreateExprLog(
      Pointer scip,
      PointerByReference made,
      Pointer argument,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPcreateExprSin(
      Pointer scip,
      PointerByReference made,
      Pointer argument,
      @Nullable Pointer owner,
      @Nullable Pointer data);

  int SCIPreleaseExpr(Pointer scip, PointerByReference expression);

  double SCIPgetPrimalbound(Pointer scip);

  int SCIPgetStage(Pointer scip);

  int SCIPincludeEventhdlrBasic(
      Pointer scip,
      PointerByReference handler,
      String name,
      String description,
      Listener listener,
      @Nullable Pointer data);

  int SCIPsetEventhdlrInit(Pointer scip, Pointer handler, Initialiser initialiser);

  int SCIPcatchEvent(
      Pointer scip,
      long events,
      Pointer handler,
      @Nullable Pointer data,
      @Nullable Pointer position);

  /** Is called once the problem is transformed. */
  interface Initialiser extends Callback {
    int invoke(Pointer scip, Pointer handler);
  }

  /** Is called for each event that was caught. */
  interface Listener extends Callback {
    int invoke(Pointer scip, Pointer handler, Pointer event, @Nullable Pointer data);
  }
}
