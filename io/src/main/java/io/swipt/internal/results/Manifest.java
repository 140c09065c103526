package io.swipt.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import io.swipt.InvalidInputException;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.PointKeys;
import io.swipt.internal.study.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What a folder's results belong to, which is kept in its experiment.json.
 *
 * @param releases the releases of swipt that computed the rows
 * @param keys one for each point, or none in a folder of the first format
 */
record Manifest(List<String> releases, Shard shard, Outline outline, List<PointKeys> keys) {
  static final String FILE_NAME = "experiment.json";

  private static final int FORMAT_WITHOUT_KEYS = 1;
  private static final int FORMAT = 2;

  /** Returns the manifest of results that this release computes. */
  static Manifest of(Experiment experiment, Shard shard) {
    String version = Manifest.class.getPackage().getImplementationVersion();
    return new Manifest(
        List.of(Objects.requireNonNullElse(version, "development")),
        shard,
        experiment.outline(),
        experiment.keys().get());
  }

  Manifest computedBy(List<String> others) {
    return new Manifest(others.stream().distinct().toList(), shard, outline, keys);
  }

  /** Migrates the first format, with the keys of a twin or else of its own stored source. */
  Manifest keyed(List<Manifest> peers, KeyRecovery recovery) {
    if (!keys.isEmpty()) {
      return this;
    }
    return new Manifest(
        releases,
        shard,
        outline,
        peers.stream()
            .filter(peer -> !peer.keys.isEmpty() && peer.outline.isFromSameInput(outline))
            .map(Manifest::keys)
            .findFirst()
            .or(() -> recovery.keysOf(outline))
            .orElse(List.of()));
  }

  List<String> warnings() {
    return releases.size() > 1
        ? List.of("its rows come from several releases of swipt: " + String.join(", ", releases))
        : List.of();
  }

  static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE_NAME));
  }

  static Manifest read(Path folder) throws IOException {
    Path file = folder.resolve(FILE_NAME);
    byte[] bytes = Files.readAllBytes(file);
    Object format;
    try {
      Map<String, Object> json = JSON.std.mapFrom(bytes);
      format = Objects.requireNonNull(json.get("format"));
      if (format.equals(FORMAT_WITHOUT_KEYS) || format.equals(FORMAT)) {
        Outline outline = OutlineJson.read(json);
        return new Manifest(
            JsonMembers.list(json, "releases", String.class::cast),
            Shard.parse(JsonMembers.text(json, "shard")),
            outline,
            json.containsKey("keys") ? readKeys(json, outline) : List.of());
      }
    } catch (IOException | RuntimeException malformed) {
      throw new InvalidInputException(
          file + " is damaged, or was not written by swipt", "choose another folder");
    }
    throw new InvalidInputException(
        folder
            + " holds results in format "
            + format
            + ", but this swipt knows formats up to "
            + FORMAT,
        "use the release that wrote them, or choose another folder");
  }

  private static List<PointKeys> readKeys(Map<String, Object> json, Outline outline) {
    List<List<String>> words =
        JsonMembers.list(json, "keys", line -> List.of(((String) line).split(" ", -1)));
    JsonMembers.require(
        words.size() == outline.pointCount()
            && words.stream().allMatch(line -> line.size() == 1 + outline.strategies().size()),
        "keys");
    return words.stream()
        .map(line -> new PointKeys(line.get(0), line.subList(1, line.size())))
        .toList();
  }

  byte[] toBytes() throws IOException {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", keys.isEmpty() ? FORMAT_WITHOUT_KEYS : FORMAT);
    json.put("releases", releases);
    json.put("shard", shard.toString());
    json.putAll(OutlineJson.write(outline));
    if (!keys.isEmpty()) {
      json.put(
          "keys",
          keys.stream()
              .map(point -> point.subject() + " " + String.join(" ", point.strategies()))
              .toList());
    }
    return (JSON.std.with(JSON.Feature.PRETTY_PRINT_OUTPUT).asString(json) + "\n").getBytes(UTF_8);
  }

  long firstJob() {
    return shard.firstJob(outline);
  }

  long endJob() {
    return shard.endJob(outline);
  }

  /** Returns whether each trial has the same lines of trials.csv under both. */
  boolean hasRowsOf(Manifest other) {
    boolean sameOrigin =
        (keys.isEmpty() || other.keys.isEmpty())
            ? outline.isFromSameInput(other.outline)
            : keys.equals(other.keys);
    return sameOrigin && new RowFormat(outline).writesAs(new RowFormat(other.outline));
  }

  /** Returns whether the shorter of two finished tables would be the beginning of the other. */
  boolean beginsAs(Manifest other) {
    return firstJob() == other.firstJob() && hasRowsOf(other);
  }

  /** Returns whether both solve the same problem or model at some point, on the same draws. */
  boolean sharesPointWith(Manifest other) {
    Set<String> subjects = keys.stream().map(PointKeys::subject).collect(Collectors.toSet());
    return other.keys.stream().anyMatch(point -> subjects.contains(point.subject()));
  }

  /** Returns the likeliest reason why another's rows are not this one's. */
  String difference(Manifest other) {
    Map<String, String> inputs = outline.source().inputs();
    Map<String, String> otherInputs = other.outline.source().inputs();
    Set<String> labels = new TreeSet<>(inputs.keySet());
    labels.addAll(otherInputs.keySet());
    labels.removeIf(label -> Objects.equals(inputs.get(label), otherInputs.get(label)));
    List<String> parts = new ArrayList<>(labels.stream().map(label -> "'" + label + "'").toList());
    if (outline.seed() != other.outline.seed()) {
      parts.add("the seed");
    } else if (!outline.source().text().equals(other.outline.source().text())) {
      parts.add("the source");
    }
    return parts.isEmpty()
        ? "a plugin or a solver differs"
        : String.join(" and ", parts) + (parts.size() == 1 ? " differs" : " differ");
  }
}
