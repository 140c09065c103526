package io.swipt.internal.cli.input;

import io.swipt.internal.plugins.Registry;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A picocli mixin for where plugins come from. */
public final class PluginInput {
  @Option(
      names = "--plugin-path",
      paramLabel = "PATH",
      description = "Load plugins from this jar or folder too. May be repeated.")
  List<String> paths = new ArrayList<>();

  private @Nullable Registry registry;

  /** Returns the plugins, and prints the warnings of finding them the first time. */
  public Registry registry(PrintWriter err) {
    if (registry == null) {
      registry = Registry.load(locations());
      for (String warning : registry.warnings()) {
        err.println("warning: " + warning);
      }
    }
    return registry;
  }

  private List<Path> locations() {
    List<Path> locations = new ArrayList<>();
    for (String path : paths) {
      for (String part : path.split(File.pathSeparator, -1)) {
        // An empty part must not come to mean the current folder.
        if (!part.isEmpty()) {
          locations.add(Path.of(part));
        }
      }
    }
    return locations;
  }
}
