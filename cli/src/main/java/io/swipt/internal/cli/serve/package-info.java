/** The command that the clients for Python and MATLAB keep running. */
@NullMarked
package io.swipt.internal.cli.serve;

import org.jspecify.annotations.NullMarked;
