package io.swipt.internal.language.channel;

import io.swipt.Channel;
import io.swipt.Values;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import java.util.List;
import java.util.Optional;

/** Turns matrices into lists of rows, and back. */
public final class Matrices {
  private Matrices() {}

  /** Returns a channel as a value: its rows, or else the channel of its eigenvalues. */
  public static Value of(Channel channel) {
    return numbers(channel).orElseGet(() -> new ChannelValue.Fixed(channel));
  }

  /** Returns a channel's matrix, or one for each subcarrier, unless it has only eigenvalues. */
  static Optional<Value> numbers(Channel channel) {
    return channel.subcarriers().isEmpty()
        ? channel.matrix().map(Matrices::rows)
        : Optional.of(
            new Value.Items(channel.subcarriers().stream().map(Matrices::of).toList(), 3));
  }

  /** Returns a number, or nested lists of them. */
  public static Value rows(Values values) {
    if (values.isNumber()) {
      double imaginary = values.imaginary().number();
      return imaginary == 0
          ? Value.of(values.number())
          : new Value.Complex(values.number(), imaginary);
    }
    List<Value> elements = values.elements().stream().map(Matrices::rows).toList();
    return new Value.Items(
        elements,
        elements.stream()
            .mapToInt(each -> each instanceof Value.Items list ? list.depth() + 1 : 1)
            .max()
            .orElse(1));
  }

  /** Returns the channel of a list of rows. */
  public static Channel channel(Located given) {
    return channel(given, new Expression.ListOf(List.of(), given.span()));
  }

  /** Returns the channel of a list of rows, which were written as an expression. */
  static Channel channel(Located given, Expression written) {
    List<Value> rows = given.asList();
    checkSize(rows.size(), "rows", given.span());
    double[][] real = new double[rows.size()][];
    double[][] imaginary = new double[rows.size()][];
    for (int i = 0; i < rows.size(); i++) {
      Expression ownRow = element(written, i);
      Located row = new Located("each row", rows.get(i), ownRow.span());
      if (!(row.value() instanceof Value.Items entries)) {
        throw row.mustBe("a list", "write a matrix as a list of rows: [[1, 2], [3, 4]]");
      }
      int width = entries.elements().size();
      checkSize(width, "columns", row.span());
      if (i > 0 && width != real[0].length) {
        throw new DiagnosticException(
            row.span(),
            "row " + (i + 1) + " has length " + width + ", but row 1 has length " + real[0].length,
            "give every row one entry for each transmit antenna");
      }
      real[i] = new double[width];
      imaginary[i] = new double[width];
      for (int j = 0; j < width; j++) {
        Located entry =
            new Located("an entry", entries.elements().get(j), element(ownRow, j).span());
        if (entry.value() instanceof Value.Complex complex) {
          real[i][j] = complex.real();
          imaginary[i][j] = complex.imaginary();
        } else if (Double.isFinite(entry.asBare())) {
          real[i][j] = entry.asBare();
        } else {
          throw entry.mustBe("finite", null);
        }
      }
    }
    return Channel.ofMatrix(real, imaginary);
  }

  static void checkSize(int size, String what, Span span) {
    if (size < 1 || size > Channel.MAX_ANTENNAS) {
      throw new DiagnosticException(
          span, "a channel needs 1 to " + Channel.MAX_ANTENNAS + " " + what + ", but has " + size);
    }
  }

  /** Returns where an element of a list was written, as nearly as is known. */
  static Expression element(Expression list, int index) {
    return list instanceof Expression.ListOf literal && index < literal.elements().size()
        ? literal.elements().get(index)
        : list;
  }
}
