package io.swipt.internal.plot;

/** Lays a chart out without the cost of its pictures. */
public final class Charts {
  /** Twice the largest picture that a plot can ask for, in units of the smallest text. */
  private static final double WIDEST = 700;

  private Charts() {}

  /** Returns its file for PGFPlots, and fails if no picture could hold the layout. */
  public static String checkedTex(LineChart chart) {
    ChartLayout layout = ChartLayout.of(chart);
    if (!(layout.width < WIDEST && layout.height < WIDEST && !layout.frame.isEmpty())) {
      throw new AssertionError(layout.frame + " in " + layout.width + " by " + layout.height);
    }
    return PgfPlots.of(layout);
  }
}
