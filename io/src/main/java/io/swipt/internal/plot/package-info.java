/** Line charts for print, as SVG, PDF and PNG, and the charts of an experiment's summary. */
@NullMarked
package io.swipt.internal.plot;

import org.jspecify.annotations.NullMarked;
