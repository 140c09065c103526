package io.swipt.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swipt.InvalidInputException;
import io.swipt.internal.plot.Figure;
import io.swipt.internal.plot.ImageFormat;
import io.swipt.internal.report.Report;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Shard;
import io.swipt.internal.study.Summary;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One experiment's output folder, held by one run at a time. */
final class ResultFolder implements Closeable {
  private static final String SUMMARY = "summary.csv";
  static final String REPORT = "report.html";

  private static final String HOW_TO_REPLACE =
      "choose another --out, or add --overwrite to replace them";

  private final Path path;
  private final FileChannel lock;

  private ResultFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Takes the folder {@code out/NAME}, unless it is in use. */
  static ResultFolder claim(Path out, String name) throws IOException {
    Path path = pathOf(out, name);
    for (Path part = path; part != null; part = part.getParent()) {
      if (Files.exists(part) && !Files.isDirectory(part)) {
        throw new InvalidInputException(part + " is a file, not a folder", "choose another --out");
      }
    }
    Files.createDirectories(path);
    ResultFolder folder =
        new ResultFolder(
            path,
            FileChannel.open(
                path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    if (!folder.tryLock()) {
      folder.close();
      throw new InvalidInputException(
          "another run is writing to " + path, "wait for it, or choose another --out");
    }
    return folder;
  }

  /**
   * Returns {@code out/NAME}. The name may come from a shard's manifest, and must not lead
   * elsewhere.
   */
  static Path pathOf(Path out, String name) {
    try {
      if (name.matches("[^./\\\\:][^/\\\\:]{0,254}")) {
        return out.resolve(name);
      }
    } catch (InvalidPathException ignored) {
      // The refusal below says it.
    }
    throw new InvalidInputException("'" + name + "' cannot name a folder");
  }

  private boolean tryLock() {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException unsupported) {
      return true; // Cluster file systems are often mounted without locks.
    }
  }

  /** Returns the rows that are here, or refuses a folder with nothing of use to an experiment. */
  TrialsFile stored(Manifest wanted, KeyRecovery recovery) throws IOException {
    if (!Manifest.isIn(path)) {
      try (Stream<Path> files = Files.list(path)) {
        if (files.anyMatch(file -> !file.getFileName().toString().startsWith("."))) {
          throw new InvalidInputException(
              path + " holds files that are not this run's", HOW_TO_REPLACE);
        }
      }
      return new TrialsFile(path, wanted, 0, 0);
    }
    Manifest found = Manifest.read(path).keyed(List.of(wanted), recovery);
    TrialsFile current = TrialsFile.scan(path, found);
    if (!found.sharesPointWith(wanted) && !found.hasRowsOf(wanted)) {
      List<TrialsFile> versions = earlier().files();
      if ((current.jobs() > 0 || !versions.isEmpty())
          && versions.stream().noneMatch(version -> version.manifest().sharesPointWith(wanted))) {
        throw new InvalidInputException(
            path + " holds the results of another experiment: " + found.difference(wanted),
            HOW_TO_REPLACE);
      }
    }
    if (!found.shard().equals(wanted.shard())) {
      throw new InvalidInputException(
          path + " holds the results of shard " + found.shard() + ", not " + wanted.shard(),
          "give each shard, and the merged whole, an --out of its own");
    }
    return current;
  }

  Path path() {
    return path;
  }

  EarlierRows earlier() {
    return new EarlierRows(path);
  }

  /** Returns a hidden file for work in progress. */
  Path scratch(String name) {
    return path.resolve("." + name + ".part");
  }

  /** Takes the current rows out of the way, without losing any. */
  void setAside(TrialsFile current) throws IOException {
    if (current.jobs() > 0) {
      earlier().receive(current);
    }
    Files.deleteIfExists(current.path());
  }

  /** Deletes every stored row, and no file of the user's. */
  void clear() throws IOException {
    earlier().clear();
    Files.deleteIfExists(path.resolve(SummaryCache.FILE_NAME));
    Files.deleteIfExists(path.resolve(TrialsFile.FILE_NAME));
  }

  /** Replaces the manifest, after deleting what was made for the old one from its rows. */
  void begin(Manifest manifest) throws IOException {
    List<String> names = new ArrayList<>(List.of(SUMMARY, REPORT));
    earlierPlots().forEach(plot -> names.addAll(Figure.fileNames(plot)));
    for (String name : names) {
      Files.deleteIfExists(path.resolve(name));
    }
    WholeFiles.writeDurably(path.resolve(Manifest.FILE_NAME), manifest.toBytes());
  }

  private List<String> earlierPlots() {
    try {
      return Figure.names(Manifest.read(path).outline());
    } catch (IOException | InvalidInputException noEarlierResults) {
      return List.of();
    }
  }

  /** Ends a whole experiment whose rows are all written. */
  ExperimentResult finish(Summary summary, Manifest manifest, long keptRows) throws IOException {
    boolean hasEarlierRows = earlier().prune(manifest);
    boolean troubled = summary.total("failed") + summary.total("contradicted") > 0;
    return new ExperimentResult(
        summary.outline(),
        Shard.WHOLE,
        path,
        Optional.of(summary),
        publish(summary, manifest),
        troubled,
        keptRows,
        hasEarlierRows);
  }

  /** Writes the summary, the plots and the report, and returns what users should be warned of. */
  private List<String> publish(Summary summary, Manifest manifest) throws IOException {
    write(SUMMARY, ResultFormats.summaryCsv(summary).getBytes(UTF_8));
    List<String> warnings = new ArrayList<>(Report.warnings(summary));
    warnings.addAll(manifest.warnings());
    List<Report.Picture> pictures = new ArrayList<>();
    List<String> names = Figure.names(summary.outline());
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      try {
        Figure figure = Figure.of(name, summary, summary.outline().plots().get(index));
        write(name + Figure.DATA, PlotData.csv(figure.chart()).getBytes(UTF_8));
        Map<String, byte[]> files = figure.draw();
        figure.warnings().forEach(warning -> warnings.add(name + ": " + warning));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          write(file.getKey(), file.getValue());
        }
        pictures.add(
            new Report.Picture(
                figure, Objects.requireNonNull(files.get(ImageFormat.SVG.fileName(name)))));
      } catch (InvalidInputException undrawable) {
        warnings.add(name + " is not drawn: " + undrawable.getMessage());
      }
    }
    String releases = String.join(", ", manifest.releases());
    write(REPORT, Report.html(summary, pictures, warnings, releases).getBytes(UTF_8));
    return warnings;
  }

  private void write(String name, byte[] content) throws IOException {
    WholeFiles.write(path.resolve(name), content);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
