package io.swipt.internal.results;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every shard of one experiment, finished and in order.
 *
 * @param manifest the manifest of the merged whole
 */
record ShardSet(Manifest manifest, List<TrialsFile> files) {
  private static final int MOST_LISTED = 10;

  private record Part(Path folder, Manifest manifest) {}

  /** Finds the shards in experiments' folders or their parents, and refuses any that do not fit. */
  static List<ShardSet> findAll(List<Path> folders, KeyRecovery recovery) throws IOException {
    Map<String, List<Part>> byName = new TreeMap<>();
    for (Path folder : folders) {
      for (Path found : experimentFolders(folder)) {
        Manifest manifest = Manifest.read(found);
        byName
            .computeIfAbsent(manifest.outline().name(), name -> new ArrayList<>())
            .add(new Part(found, manifest));
      }
    }
    List<ShardSet> sets = new ArrayList<>();
    for (List<Part> parts : byName.values()) {
      sets.add(of(keyed(parts, recovery)));
    }
    return sets;
  }

  /** Shards of the first format need keys only to be compared with those of another source. */
  private static List<Part> keyed(List<Part> parts, KeyRecovery recovery) {
    List<Manifest> known = new ArrayList<>(parts.stream().map(Part::manifest).toList());
    Outline first = known.get(0).outline();
    boolean areTwins = known.stream().allMatch(each -> each.outline().isFromSameInput(first));
    for (int index = 0; index < known.size(); index++) {
      known.set(index, known.get(index).keyed(known, areTwins ? KeyRecovery.NONE : recovery));
    }
    return IntStream.range(0, parts.size())
        .mapToObj(index -> new Part(parts.get(index).folder, known.get(index)))
        .toList();
  }

  /** The plots and the source are those of the shard that ran last. */
  private static ShardSet of(List<Part> parts) throws IOException {
    List<TrialsFile> files = new ArrayList<>();
    List<String> releases = new ArrayList<>();
    for (Part part : inOrder(parts)) {
      files.add(finishedTrials(part));
      releases.addAll(part.manifest.releases());
    }
    Manifest latest =
        Collections.max(
                parts,
                Comparator.comparingLong(
                    part -> part.folder.resolve(Manifest.FILE_NAME).toFile().lastModified()))
            .manifest;
    return new ShardSet(
        new Manifest(
            releases.stream().distinct().toList(), Shard.WHOLE, latest.outline(), latest.keys()),
        files);
  }

  private static List<Path> experimentFolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException("there is no folder " + folder);
    }
    if (Manifest.isIn(folder)) {
      return List.of(folder);
    }
    try (Stream<Path> children = Files.list(folder)) {
      List<Path> found = children.filter(Manifest::isIn).sorted().toList();
      if (found.isEmpty()) {
        throw new InvalidInputException(
            folder + " holds no experiment's results", "name the --out folder of each shard");
      }
      return found;
    }
  }

  private static List<Part> inOrder(List<Part> parts) {
    Part first = parts.get(0);
    int count = first.manifest().shard().count();
    Map<Integer, Part> byIndex = new TreeMap<>();
    for (Part part : parts) {
      String both = first.folder() + " and " + part.folder();
      if (!first.manifest.hasRowsOf(part.manifest)
          || first.manifest.outline().trials() != part.manifest.outline().trials()) {
        throw new InvalidInputException(
            both + " are of different experiments: " + first.manifest.difference(part.manifest),
            "run every shard with the same file and options; each keeps the rows that still hold");
      }
      Shard shard = part.manifest().shard();
      if (shard.count() != count) {
        throw new InvalidInputException(
            both
                + " are of different splits: shards "
                + first.manifest().shard()
                + " and "
                + shard);
      }
      Part repeated = byIndex.put(shard.index(), part);
      if (repeated != null) {
        throw new InvalidInputException(
            "shard " + shard + " is repeated: in " + repeated.folder() + " and " + part.folder());
      }
    }
    if (byIndex.size() < count) {
      String missing =
          IntStream.rangeClosed(1, count)
              .filter(index -> !byIndex.containsKey(index))
              .limit(MOST_LISTED)
              .mapToObj(index -> index + "/" + count)
              .collect(Collectors.joining(", "));
      String more = count - byIndex.size() > MOST_LISTED ? ", ..." : "";
      throw new InvalidInputException(
          "shards of '" + first.manifest().outline().name() + "' are missing: " + missing + more,
          "name the --out folder of every shard");
    }
    return List.copyOf(byIndex.values());
  }

  private static TrialsFile finishedTrials(Part part) throws IOException {
    Shard shard = part.manifest().shard();
    TrialsFile file = TrialsFile.scan(part.folder(), part.manifest());
    if (file.rows() < file.expectedRows()) {
      throw new InvalidInputException(
          "shard " + shard + " in " + part.folder() + " is not finished",
          "repeat its command, which goes on where it stopped");
    }
    return file;
  }
}
