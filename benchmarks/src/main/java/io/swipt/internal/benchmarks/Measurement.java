package io.swipt.internal.benchmarks;

/**
 * One strategy's figures on the draws of one regime and size.
 *
 * @param median the median time in seconds
 * @param tail the 99th percentile, which for a few draws is the slowest
 * @param bytes the heap allocated by a solve, or NaN where native code does the work
 */
record Measurement(
    String strategy,
    Regime regime,
    int size,
    double median,
    double tail,
    double bytes,
    Quality quality) {}
