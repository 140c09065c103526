/** An experiment's output folder: its tables, resuming it, and merging its shards. */
@NullMarked
package io.swipt.internal.results;

import org.jspecify.annotations.NullMarked;
