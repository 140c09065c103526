package io.swipt.internal.lsp;

import io.swipt.Objective;
import io.swipt.internal.language.Program;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.TrialFigure;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Parameter;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Statement.Block;
import io.swipt.internal.syntax.Statement.BlockKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;

/** Entries for what a file and its imports declare. */
final class Declared {
  private final List<Statement> statements;

  Declared(Program program) {
    statements = program.files().stream().flatMap(file -> file.statements().stream()).toList();
  }

  List<Entry> blocks(BlockKind kind) {
    return blocksOf(kind).stream()
        .map(block -> Entry.declared(block.name(), CompletionItemKind.Struct, block.span(), ""))
        .toList();
  }

  List<Entry> strategies() {
    List<Entry> entries = new ArrayList<>(blocks(BlockKind.FORMULATION));
    for (Statement statement : statements) {
      if (statement instanceof Statement.StrategyDeclaration strategy) {
        entries.add(
            Entry.declared(strategy.name(), CompletionItemKind.Method, strategy.span(), ""));
      }
    }
    return entries;
  }

  Optional<Block> block(BlockKind kind, String name) {
    return blocksOf(kind).stream().filter(block -> block.name().text().equals(name)).findFirst();
  }

  List<Entry> constants() {
    return values(statements);
  }

  /** Returns the names of the last block of a kind that starts before a place. */
  List<Entry> locals(BlockKind kind, Span place) {
    List<Entry> entries = new ArrayList<>();
    lastBefore(kind, place)
        .ifPresent(
            block -> {
              entries.addAll(parameters(block));
              entries.addAll(values(block.body()));
            });
    return entries;
  }

  /** Returns the variables of one model, or else of all. */
  List<Entry> variables(Optional<Block> model) {
    return model.map(List::of).orElseGet(() -> blocksOf(BlockKind.MODEL)).stream()
        .flatMap(
            block ->
                values(block.body().stream().filter(Statement.Variable.class::isInstance).toList())
                    .stream())
        .toList();
  }

  /** Returns what the trials give in the last experiment that starts before a place. */
  Layout layout(Span place) {
    Optional<Block> model =
        lastBefore(BlockKind.EXPERIMENT, place).stream()
            .flatMap(experiment -> experiment.body().stream())
            .flatMap(
                statement ->
                    statement instanceof Statement.Solve solve
                        ? block(BlockKind.MODEL, solve.problem().text()).stream()
                        : Stream.empty())
            .findFirst();
    if (model.isEmpty()) {
      return Layout.ofProblem(Objective.MINIMIZE_TOTAL_POWER, false);
    }
    return Layout.ofModel(
        false,
        new TrialFigure.Reports(
            model.get().body().stream()
                .flatMap(
                    statement ->
                        statement instanceof Statement.Reported report
                                && report.definition().indices().isEmpty()
                            ? Stream.of(report.definition().name().text())
                            : Stream.empty())
                .toList(),
            Set.of(),
            false));
  }

  private Optional<Block> lastBefore(BlockKind kind, Span place) {
    return blocksOf(kind).stream()
        .filter(
            block ->
                block.span().source().equals(place.source())
                    && block.span().start() <= place.start())
        .reduce((earlier, later) -> later);
  }

  static List<Entry> parameters(Block block) {
    List<Entry> entries = new ArrayList<>();
    for (Parameter parameter : block.parameters()) {
      Name name = parameter.name();
      Expression fallback = parameter.defaultValue();
      Span written = fallback == null ? name.span() : name.span().to(fallback.span());
      entries.add(
          Entry.declared(
              name,
              CompletionItemKind.Field,
              written,
              "A parameter of " + block.name().text() + "."));
    }
    return entries;
  }

  private static List<Entry> values(List<Statement> statements) {
    List<Entry> entries = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Let let) {
        entries.add(Entry.declared(let.name(), CompletionItemKind.Constant, let.span(), ""));
      } else if (statement instanceof Statement.Variable variable) {
        entries.add(
            Entry.declared(variable.name(), CompletionItemKind.Variable, variable.span(), ""));
      } else if (statement instanceof Statement.Reported report) {
        entries.add(
            Entry.declared(
                report.definition().name(), CompletionItemKind.Constant, report.span(), ""));
      } else if (statement instanceof Statement.Sweep sweep) {
        entries.add(Entry.declared(sweep.name(), CompletionItemKind.Variable, sweep.span(), ""));
      }
    }
    return entries;
  }

  private List<Block> blocksOf(BlockKind kind) {
    List<Block> blocks = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Block block && block.kind() == kind) {
        blocks.add(block);
      }
    }
    return blocks;
  }
}
