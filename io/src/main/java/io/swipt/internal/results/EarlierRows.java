package io.swipt.internal.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rows of an experiment's earlier versions. Each version's trials.csv moves, as it is, to a
 * numbered folder in {@code earlier}, and stays there until every row of it stands elsewhere.
 */
record EarlierRows(Path experimentFolder) {
  Path path() {
    return experimentFolder.resolve("earlier");
  }

  /** Returns the numbered folders, newest first. */
  List<Path> folders() throws IOException {
    if (!Files.isDirectory(path())) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(path())) {
      return children
          .filter(
              child ->
                  String.valueOf(child.getFileName()).matches("[1-9]\\d{0,8}")
                      && Files.isDirectory(child))
          .sorted(Comparator.comparingInt(EarlierRows::number).reversed())
          .toList();
    }
  }

  private static int number(Path folder) {
    return Integer.parseInt(String.valueOf(folder.getFileName()));
  }

  List<TrialsFile> files() throws IOException {
    List<TrialsFile> files = new ArrayList<>();
    for (Path folder : folders()) {
      if (Manifest.isIn(folder)) {
        files.add(TrialsFile.scan(folder, Manifest.read(folder)));
      }
    }
    return files;
  }

  /** Moves the current rows here. Their manifest goes first, so that they never lack one. */
  void receive(TrialsFile current) throws IOException {
    int last = folders().stream().mapToInt(EarlierRows::number).max().orElse(0);
    Path folder = Files.createDirectories(path().resolve(Integer.toString(last + 1)));
    WholeFiles.writeDurably(folder.resolve(Manifest.FILE_NAME), current.manifest().toBytes());
    Files.move(
        current.path(), folder.resolve(TrialsFile.FILE_NAME), StandardCopyOption.ATOMIC_MOVE);
  }

  /**
   * Deletes the versions whose every row is in the finished experiment or in another version, and
   * returns whether any is left.
   */
  boolean prune(Manifest finished) throws IOException {
    List<TrialsFile> left = new ArrayList<>(files());
    if (!left.isEmpty()) {
      TrialsFile current = TrialsFile.scan(experimentFolder, finished);
      // The copies must be on the disk before the originals go.
      try (FileChannel copies = FileChannel.open(current.path(), StandardOpenOption.WRITE)) {
        copies.force(false);
      }
      for (TrialsFile version : List.copyOf(left)) {
        left.remove(version);
        if (isCovered(version, Stream.concat(Stream.of(current), left.stream()))) {
          delete(version.folder());
        } else {
          left.add(version);
        }
      }
    }
    deleteIfEmpty(path());
    return !left.isEmpty();
  }

  private static boolean isCovered(TrialsFile version, Stream<TrialsFile> others) {
    Manifest own = version.manifest();
    List<Overlap> overlaps = others.map(other -> new Overlap(other, own.keys())).toList();
    return Overlap.count(overlaps, own.outline(), own.firstJob(), version.endJob())
        == version.rows();
  }

  void clear() throws IOException {
    for (Path folder : folders()) {
      delete(folder);
    }
    deleteIfEmpty(path());
  }

  private static void delete(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(TrialsFile.FILE_NAME));
    Files.deleteIfExists(folder.resolve(Manifest.FILE_NAME));
    deleteIfEmpty(folder);
  }

  private static void deleteIfEmpty(Path folder) throws IOException {
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> children = Files.list(folder)) {
        if (children.findAny().isEmpty()) {
          Files.delete(folder);
        }
      }
    }
  }
}
