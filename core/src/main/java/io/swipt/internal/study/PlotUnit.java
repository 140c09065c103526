package io.swipt.internal.study;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * How a plot shows a column.
 *
 * @param symbol empty for a plain number
 */
public record PlotUnit(String symbol, DoubleUnaryOperator conversion) {
  private static final PlotUnit PLAIN = new PlotUnit("", value -> value);

  /** Returns the unit of one of a plot's quantities, or of the column that it is drawn against. */
  public static PlotUnit of(String column, Plot plot, List<Sweep> sweeps, Columns columns) {
    Metric metric = plot.metric(column, sweeps, columns);
    if (metric == null) {
      return columns.get(column).basis() == Columns.Basis.PAIRED
          ? new PlotUnit("%", gap -> 100 * gap)
          : PLAIN;
    }
    boolean inWatts = metric.kind() == Metric.Kind.POWER && columns.layout().watts();
    boolean isQuantity = plot.quantities().contains(column);
    // A model's numbers have no units, so the plot's word is taken for those that it shows.
    boolean ofModel =
        isQuantity && metric.kind() == Metric.Kind.PLAIN && columns.layout().ofModel();
    if (plot.flags().contains(Plot.Flag.DBM) && (inWatts || ofModel)) {
      return new PlotUnit("dBm", watts -> 30 + 10 * Math.log10(watts));
    } else if (plot.flags().contains(Plot.Flag.DB)
        && (ofModel || (isQuantity && metric.kind() == Metric.Kind.POWER))) {
      return new PlotUnit(inWatts ? "dBW" : "dB", ratio -> 10 * Math.log10(ratio));
    }
    return switch (metric.kind()) {
      case SECONDS -> new PlotUnit("s", seconds -> seconds);
      case RATE -> new PlotUnit("bits per channel use", rate -> rate);
      case POWER, PLAIN -> inWatts ? new PlotUnit("W", watts -> watts) : PLAIN;
    };
  }

  public boolean isInDecibels() {
    return symbol.startsWith("dB");
  }

  public double convert(double value) {
    return conversion.applyAsDouble(value);
  }
}
