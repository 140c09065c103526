package io.swipt.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Checks that an output still has all that a release printed. It may have more. */
final class Outputs {
  /** Sentences for people, the path that a method took, and the folder that the test chose. */
  private static final Set<String> FREE_TO_CHANGE =
      Set.of("note", "notes", "cause", "proved", "history", "folder");

  /** A flat optimum fixes these only to the square root of the gap. */
  private static final Set<String> LOOSELY_FIXED =
      Set.of("rho", "tau", "share", "mean_share", "power", "energy_phase_power");

  private Outputs() {}

  static void assertJsonKept(String released, String now) throws IOException {
    ObjectMapper json = new ObjectMapper();
    assertKept("", "", json.readTree(released), json.readTree(now));
  }

  /** Scripts count columns too, so new ones may only come last. */
  static void assertCsvKept(String released, String now) throws IOException {
    List<List<String>> expected = rows(released);
    List<List<String>> found = rows(now);
    List<String> fields = expected.get(0);
    assertThat(found.get(0)).startsWith(fields.toArray(String[]::new));
    assertThat(found).hasSameSizeAs(expected);
    for (int row = 1; row < expected.size(); row++) {
      for (int column = 0; column < fields.size(); column++) {
        String field = fields.get(column);
        String before = expected.get(row).get(column);
        String cell = found.get(row).get(column);
        String place = field + " in line " + (row + 1);
        if (before.matches("-?\\d[\\d.eE+-]*")) {
          assertThat(cell).as(place).isNotEmpty();
          assertNumberKept(place, field, Double.parseDouble(before), Double.parseDouble(cell));
        } else if (!FREE_TO_CHANGE.contains(field)) {
          assertThat(cell).as(place).isEqualTo(before);
        }
      }
    }
  }

  private static void assertKept(String place, String field, JsonNode released, JsonNode now) {
    assertThat(now.getNodeType()).as(place).isEqualTo(released.getNodeType());
    if (FREE_TO_CHANGE.contains(field)) {
      return;
    }
    if (released.isObject()) {
      for (var member : released.properties()) {
        String name = member.getKey();
        assertKept(place + "/" + name, name, member.getValue(), now.path(name));
      }
    } else if (released.isArray()) {
      assertThat(now.size()).as(place).isEqualTo(released.size());
      for (int index = 0; index < released.size(); index++) {
        assertKept(place + "/" + index, field, released.get(index), now.get(index));
      }
    } else if (released.isNumber()) {
      assertNumberKept(place, field, released.asDouble(), now.asDouble());
    } else {
      assertThat(now).as(place).isEqualTo(released);
    }
  }

  private static void assertNumberKept(String place, String field, double released, double now) {
    if (field.contains("seconds")) {
      return;
    } else if (field.endsWith("_ci_low") && released < 0 && now == 0) {
      return; // 0.1.0 let the interval of a figure that cannot be negative start below 0.
    }
    // Two right answers can differ by the gap, which is 1e-4 on a back end.
    double relative =
        field.equals("eigenvalue") ? 1e-11 : LOOSELY_FIXED.contains(field) ? 1e-2 : 1e-4;
    double absolute = field.contains("gap") ? 1e-6 : 0;
    assertThat(now).as(place).isCloseTo(released, within(relative * Math.abs(released) + absolute));
  }

  private static List<List<String>> rows(String text) throws IOException {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(text)) {
      return csv.stream().map(CsvRecord::getFields).toList();
    }
  }
}
