package io.swipt.internal.study;

import io.swipt.InvalidInputException;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request for a plot. Each quantity, strategy and combination of the other swept values is a
 * curve.
 *
 * @param quantities summary columns, or for distributions columns of the trials
 * @param x a swept name, a summary column for a curve such as a rate-energy region, or null for
 *     distributions
 * @param by the swept names that tell curves apart
 */
public record Plot(
    List<String> quantities,
    @Nullable String x,
    List<String> by,
    Set<Flag> flags,
    Map<Text, String> texts,
    PlotStyle style) {

  /** As many as can be told apart without colour. */
  public static final int MOST_CURVES = 48;

  /** All that can stand after {@code with}. */
  public static final List<Enum<?>> OPTIONS =
      Stream.<Enum<?>[]>of(Flag.values(), Text.values(), PlotStyle.Setting.values())
          .flatMap(Arrays::stream)
          .toList();

  /** A switch, spelt in lower case after {@code with}. */
  public enum Flag {
    LOG_X,
    LOG_Y,
    /** Divides by the largest value in the plot, as the paper does. */
    NORMALIZED,
    /** Shows watts in dBm. */
    DBM,
    /** Shows a model's ratios in dB. */
    DB,
    NO_ERROR_BARS
  }

  /** A text that replaces the plot's own. */
  public enum Text {
    TITLE,
    X_LABEL,
    Y_LABEL
  }

  /** What one curve shows. A distribution has one point of the sweeps. */
  public record Curve(String quantity, int strategy, List<Integer> points) {}

  /** Refuses a plot that is wrong. */
  public void check(List<Sweep> sweeps, Columns columns) {
    List<String> names = sweeps.stream().map(Sweep::name).toList();
    Collection<String> known = x == null ? columns.perTrial(sweeps).keySet() : columns.plottable();
    for (String quantity : quantities) {
      if (!known.contains(quantity)) {
        throw new InvalidInputException(
            "'"
                + quantity
                + "' is not a "
                + (x == null ? "number of trials.csv" : "column that can be plotted"),
            Spelling.hint(quantity, known));
      } else if (Collections.frequency(quantities, quantity) > 1) {
        throw new InvalidInputException("'" + quantity + "' is plotted twice", "remove one");
      }
    }
    for (String name : by) {
      if (!names.contains(name) && !name.equals("strategy")) {
        throw new InvalidInputException("'" + name + "' is not swept", Spelling.hint(name, names));
      }
    }
    if (x != null && by.contains(x)) {
      throw new InvalidInputException("'" + x + "' stands after both 'against' and 'by'");
    }
    checkFlags();
    checkUnits(sweeps, columns);
    if (x != null && names.contains(x)) {
      checkAxis(sweeps.get(names.indexOf(x)));
    } else if (x != null) {
      checkColumnAxis(x, names, columns);
    }
  }

  private void checkFlags() {
    Flag logarithmic = x == null ? Flag.LOG_X : Flag.LOG_Y;
    if (flags.containsAll(List.of(Flag.DBM, Flag.DB))) {
      throw new InvalidInputException("'dbm' does not go with 'db'");
    } else if (isInDecibels() && (flags.contains(Flag.NORMALIZED) || flags.contains(logarithmic))) {
      throw new InvalidInputException(
          (flags.contains(Flag.DBM) ? "'dbm'" : "'db'")
              + " does not go with 'normalized' or '"
              + Spelling.word(logarithmic)
              + "'");
    } else if (x == null && flags.contains(Flag.NORMALIZED)) {
      throw new InvalidInputException("'normalized' does not go with cdf", "remove it");
    }
  }

  private boolean isInDecibels() {
    return flags.contains(Flag.DBM) || flags.contains(Flag.DB);
  }

  private void checkUnits(List<Sweep> sweeps, Columns columns) {
    Function<String, Enum<?>> measure =
        name -> {
          Metric metric = metric(name, sweeps, columns);
          return metric == null ? columns.get(name).basis() : metric.kind();
        };
    for (String quantity : quantities) {
      if (!flags.contains(Flag.NORMALIZED)
          && !measure.apply(quantity).equals(measure.apply(quantities.get(0)))) {
        throw new InvalidInputException(
            "'"
                + quantities.get(0)
                + "' and '"
                + quantity
                + "' have different units, so they cannot share an axis",
            x == null ? "write two plots" : "write two plots, or add 'with normalized'");
      }
    }
  }

  /** Returns the metric behind a quantity, unless that is a share of the trials or a gap. */
  public @Nullable Metric metric(String quantity, List<Sweep> sweeps, Columns columns) {
    return x == null ? columns.perTrial(sweeps).get(quantity) : columns.get(quantity).metric();
  }

  private void checkAxis(Sweep sweep) {
    for (Sweep.Value value : sweep.values()) {
      if (flags.contains(Flag.LOG_X) && !(value.shown() > 0)) {
        throw new InvalidInputException(
            "'log_x' needs values above 0, but '" + x + "' takes " + value.label(sweep.unit()));
      }
    }
  }

  private void checkColumnAxis(String column, List<String> names, Columns columns) {
    if (!columns.plottable().contains(column)) {
      List<String> known = new ArrayList<>(names);
      known.addAll(columns.plottable());
      throw new InvalidInputException(
          "'" + column + "' is neither swept nor a summary column", Spelling.hint(column, known));
    }
    if (names.stream().filter(name -> !by.contains(name)).count() != 1) {
      throw new InvalidInputException(
          "a curve against '" + column + "' must run along exactly one sweep",
          "name every sweep but that one after 'by'");
    }
  }

  /** Returns the index of the sweep that each curve runs along, or −1 for distributions. */
  public int along(List<Sweep> sweeps) {
    List<String> names = sweeps.stream().map(Sweep::name).toList();
    if (x == null) {
      return -1;
    }
    return names.indexOf(
        names.contains(x)
            ? x
            : names.stream().filter(name -> !by.contains(name)).findFirst().orElseThrow());
  }

  /** Returns the curves, in the legend's order. */
  public List<Curve> curves(Outline outline) {
    int along = along(outline.sweeps());
    Map<List<Integer>, List<Integer>> groups = new LinkedHashMap<>();
    for (int point = 0; point < outline.pointCount(); point++) {
      List<Integer> others = new ArrayList<>(outline.indices(point));
      if (along >= 0) {
        others.remove(along);
      }
      groups.computeIfAbsent(others, key -> new ArrayList<>()).add(point);
    }
    Columns columns = outline.columns();
    int strategies = outline.strategies().size();
    List<Curve> curves = new ArrayList<>();
    for (String quantity : quantities) {
      // The first strategy's gap to itself says nothing.
      boolean isGap = x != null && columns.get(quantity).basis() == Columns.Basis.PAIRED;
      for (List<Integer> points : groups.values()) {
        for (int strategy = isGap && strategies > 1 ? 1 : 0; strategy < strategies; strategy++) {
          curves.add(new Curve(quantity, strategy, points));
        }
      }
    }
    return curves;
  }
}
