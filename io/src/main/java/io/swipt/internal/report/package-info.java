/** An experiment's summary as people read it: short tables and one HTML page. */
@NullMarked
package io.swipt.internal.report;

import org.jspecify.annotations.NullMarked;
