package io.swipt;

/** What a solve optimises. */
public enum Objective {
  /** The least total power that meets the demands. */
  MINIMIZE_TOTAL_POWER,
  /** The most rate that meets the demands within the power budget. */
  MAXIMIZE_RATE,
  /** The most harvest that meets the demands within the power budget. */
  MAXIMIZE_HARVEST
}
