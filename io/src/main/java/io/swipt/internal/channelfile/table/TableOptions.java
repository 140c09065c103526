package io.swipt.internal.channelfile.table;

import io.swipt.internal.channelfile.array.Ports;
import java.util.Optional;

/**
 * What the user has settled about a table.
 *
 * @param variable the heading of the columns to read, without numbers and parts
 * @param degrees whether phases are in degrees, rather than radians
 * @param hasAxes whether the user says what the axes are, so that the headings need not
 * @param eigenvalues whether the numbers are eigenvalues, rather than entries
 */
public record TableOptions(
    Optional<Boolean> decimalComma,
    Optional<Integer> skipRows,
    Optional<Integer> skipColumns,
    Optional<String> variable,
    Optional<Boolean> degrees,
    Ports ports,
    boolean hasAxes,
    boolean eigenvalues) {
  int skipped() {
    return skipColumns.orElse(0);
  }
}
