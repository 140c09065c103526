/** The command line's part in experiments: their options, their progress, and merging shards. */
@NullMarked
package io.swipt.internal.cli.experiment;

import org.jspecify.annotations.NullMarked;
