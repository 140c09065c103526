/**
 * Line charts for print, as SVG, PDF, PNG and PGFPlots, and the charts of an experiment's summary.
 */
@NullMarked
package io.swipt.internal.plot;

import org.jspecify.annotations.NullMarked;
