package io.swipt.internal.language.evaluation;

import io.swipt.internal.syntax.Expression;
import io.swipt.internal.text.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says how a call of MATLAB's or NumPy's is written here, with the user's own arguments. */
final class ForeignCalls {
  private static final String LITERAL = "-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d{1,2})?";

  private final List<String> arguments;

  private ForeignCalls(Expression.Call call) {
    arguments = call.arguments().stream().map(given -> given.value().span().text()).toList();
  }

  /** Returns the hint for a function of theirs, or null for any other. */
  static @Nullable String hint(Expression.Call call) {
    return new ForeignCalls(call).hint(call.function().text());
  }

  private @Nullable String hint(String function) {
    String x = argument(0, "X");
    String operand = operand(0, "X");
    return switch (function) {
      case "randn", "rand", "normrnd", "standard_normal", "raylrnd" ->
          "for a random channel, write channel = rayleigh(rx = "
              + argument(0, "4")
              + ", tx = "
              + argument(1, argument(0, "4"))
              + ", seed = 1)";
      case "linspace" -> "write " + evenSteps("100");
      case "logspace" -> "write (10 ^ " + evenSteps("50") + ")";
      case "arange", "range" -> "write " + halfOpenRange();
      case "zeros" -> filled("0");
      case "ones" -> filled("1");
      case "len", "numel" -> "write length(" + x + ")";
      case "prod" -> "write product(" + x + ")";
      case "mean" -> "write (sum(" + x + ") / length(" + x + "))";
      case "pow", "power" -> "write (" + operand + " ^ " + operand(1, "Y") + ")";
      case "db2pow" -> "write (10 ^ (" + operand + " / 10))";
      case "pow2db" -> "write (10 * log10(" + x + "))";
      case "psd", "semidefinite" -> "declare var X psd(ORDER), or write require psd(" + x + ")";
      case "log_det", "slogdet" -> "write logdet(" + x + ")";
      case "ctranspose" -> "write adjoint(" + x + ")";
      case "dot", "matmul" -> "write (" + operand + " @ " + operand(1, "Y") + ")";
      case "outer" -> "write (transpose([" + x + "]) @ [" + argument(1, "Y") + "])";
      case "bmat" -> "write block(" + x + ")";
      case "sum_squares", "sum_square_abs" -> "write norm(" + x + ")^2";
      case "array", "asarray" -> "write " + x;
      case "eig", "eigvalsh", "svd" ->
          "swipt finds the eigenvalues itself: give it the matrix, as channel = matrix(ROWS)";
      case "load", "loadmat", "loadtxt", "readmatrix", "csvread" ->
          "write file(" + argument(0, "\"h.mat\"") + ")";
      default -> null;
    };
  }

  private String evenSteps(String usualCount) {
    String from = operand(0, "FROM");
    String to = operand(1, "TO");
    String count = operand(2, usualCount);
    String step = "(" + to + " - " + from + ") / (" + count + " - 1)";
    if (from.matches(LITERAL) && to.matches(LITERAL) && count.matches("[2-9]|[1-9]\\d{1,6}")) {
      double width = Double.parseDouble(to) - Double.parseDouble(from);
      step = Numbers.rounded(width / (Integer.parseInt(count) - 1), 15);
    }
    return "(" + from + ".." + to + " step " + step + ")";
  }

  /** Python leaves the end out. A hair short of it, no rounding brings it back in. */
  private String halfOpenRange() {
    boolean fromZero = arguments.size() < 2;
    String from = fromZero ? "0" : operand(0, "FROM");
    String to = operand(fromZero ? 0 : 1, "TO");
    String step = operand(2, "1");
    return arguments.size() < 3
        ? "(" + from + ".." + to + " - 1)"
        : "(" + from + ".." + to + " - " + step + " / 1e6 step " + step + ")";
  }

  private String filled(String value) {
    List<String> lengths = arguments.stream().filter(length -> !length.equals("1")).toList();
    return lengths.size() > 1
        ? "write let NAME[i in 1.."
            + lengths.get(0)
            + ", j in 1.."
            + lengths.get(1)
            + "] = "
            + value
        : "write (" + value + " + 0 * (1.." + (lengths.isEmpty() ? "1" : lengths.get(0)) + "))";
  }

  private String argument(int position, String absent) {
    return position < arguments.size() ? arguments.get(position) : absent;
  }

  /** Returns an argument in the parentheses that it needs beside an operator. */
  private String operand(int position, String absent) {
    String text = argument(position, absent);
    return text.matches("\\w+|" + LITERAL) ? text : "(" + text + ")";
  }
}
