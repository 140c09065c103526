package io.swipt.internal.language.channel;

import io.swipt.Channel;
import io.swipt.Harvester;
import io.swipt.Receiver;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Dimension;
import io.swipt.internal.language.evaluation.ExternalFunction;
import io.swipt.internal.language.evaluation.Lists;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Checks;
import io.swipt.internal.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Evaluates the {@link LinkFunction}s. */
public final class BuiltIns implements ExternalFunction {
  private final LinkFunction function;
  private final ChannelFiles files;
  private final Report report;

  private BuiltIns(LinkFunction function, ChannelFiles files, Report report) {
    this.function = function;
    this.files = files;
    this.report = report;
  }

  /** Returns the scope in which every file starts. */
  public static Scope scope(ChannelFiles files, Report report) {
    Map<String, ExternalFunction> functions = new HashMap<>();
    for (LinkFunction function : LinkFunction.values()) {
      functions.put(function.word(), new BuiltIns(function, files, report));
    }
    Scope scope = Scope.standard(functions);
    for (Receiver receiver : Receiver.values()) {
      scope.define(Spelling.word(receiver), new Value.Word(Spelling.word(receiver)));
    }
    return scope;
  }

  @Override
  public Value call(Expression.Call call, Scope scope) {
    // Trials run on many threads, so each has a report of its own.
    Trial trial = Trial.of(scope);
    return (trial == null ? this : new BuiltIns(function, files, trial.report()))
        .evaluate(call, scope);
  }

  private Value evaluate(Expression.Call call, Scope scope) {
    return Report.at(
        call.span(),
        () ->
            switch (function) {
              case FILE -> files.evaluate(call, false, scope, report);
              case EIGENVALUES -> eigenvalues(call, scope);
              case MATRIX -> {
                LinkCall given = given(call, scope);
                Located rows = given.get("rows");
                yield new ChannelValue.Fixed(
                    Matrices.channel(
                        rows.part(rows.purpose(), scope.open(rows.value(), rows.span())),
                        given.written("rows")));
              }
              case GAINS -> {
                LinkCall given = given(call, scope);
                yield gains(given.get("channel"), given.written("channel"), scope);
              }
              case RAYLEIGH -> ChannelDraws.of(given(call, scope), ChannelDraws::rayleigh);
              case RICIAN -> ChannelDraws.of(given(call, scope), ChannelDraws::rician);
              case CLUSTERED -> ChannelDraws.of(given(call, scope), ChannelDraws::clustered);
              case MULTIPATH -> ChannelDraws.of(given(call, scope), ChannelDraws::multipath);
              case WISHART ->
                  ChannelDraws.of(
                      given(call, scope), (rx, tx, given) -> new ChannelLaw.Wishart(rx, tx));
              case STEERING -> ChannelDraws.steering(given(call, scope));
              case UNIFORM -> NumberDraws.uniform(given(call, scope));
              case NORMAL -> NumberDraws.normal(given(call, scope));
              case LOGISTIC -> logistic(given(call, scope));
            });
  }

  private ChannelValue eigenvalues(Expression.Call call, Scope scope) {
    if (call.arguments().size() == 1
        && call.arguments().get(0).value() instanceof Expression.Call file
        && file.function().text().equals(LinkFunction.FILE.word())) {
      return Report.at(file.span(), () -> files.evaluate(file, true, scope, report));
    }
    LinkCall given = given(call, scope);
    Located list = given.get("values");
    if (list.value() instanceof ChannelValue.Stored) {
      throw list.mustBe("a list", "write eigenvalues(file(...)) in one piece");
    }
    List<Value> elements = list.asList();
    Matrices.checkSize(elements.size(), "eigenvalues", list.span());
    double[] eigenvalues = new double[elements.size()];
    for (int i = 0; i < eigenvalues.length; i++) {
      Span span = Matrices.element(given.written("values"), i).span();
      double value = new Located("an eigenvalue", elements.get(i), span).asRatio();
      eigenvalues[i] = Report.at(span, () -> Checks.nonNegative("an eigenvalue", value));
    }
    return new ChannelValue.Fixed(Channel.ofEigenvalues(eigenvalues));
  }

  private LinkCall given(Expression.Call call, Scope scope) {
    return new LinkCall(function, call, scope, report);
  }

  /** Returns the eigenvalues of a matrix, or a list of them for each of several. */
  private static Value gains(Located matrix, Expression written, Scope scope) {
    if (matrix.value() instanceof ChannelValue value) {
      Channel channel = value.in(scope, matrix.span());
      return channel.subcarriers().isEmpty()
          ? Value.of(channel.eigenvalues())
          : new Value.Items(
              channel.subcarriers().stream()
                  .<Value>map(each -> Value.of(each.eigenvalues()))
                  .toList(),
              2);
    }
    int depth = matrix.value() instanceof Value.Items list ? list.depth() : 0;
    if (depth > 2) {
      return Lists.of(
          matrix.asList().stream()
              .map(each -> gains(matrix.part(matrix.purpose(), each), written, scope))
              .toList(),
          matrix.span());
    }
    Located rows =
        depth == 1
            ? matrix.part(matrix.purpose(), Lists.of(List.of(matrix.value()), matrix.span()))
            : matrix;
    return Value.of(Matrices.channel(rows, written).eigenvalues());
  }

  private HarvesterValue logistic(LinkCall given) {
    Located saturation = given.get("saturation");
    Located midpoint = given.get("midpoint");
    Located steepness = given.get("steepness");
    Value.Quantity slope = steepness.asQuantity();
    if (!slope.isBare() && !slope.dimension().is(Dimension.PER_POWER)) {
      throw steepness.mustBe("per watt", "write a plain number, or one such as 0.15 / mW");
    }
    Harvester harvester =
        Harvester.logistic(
            saturation.asQuantity().value(), slope.value(), midpoint.asQuantity().value());
    harvester
        .warning()
        .ifPresent(
            warning ->
                report.warn(given.call.span(), warning, "check the units: steepness is per watt"));
    return new HarvesterValue(harvester, List.of(saturation, midpoint));
  }
}
