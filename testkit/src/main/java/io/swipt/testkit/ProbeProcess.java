package io.swipt.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.swipt.spi.Backend;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A running {@link Probe}. Only another process shows what native code prints or leaks. */
final class ProbeProcess implements AutoCloseable {
  private final Process process;
  private final Path output;

  ProbeProcess(
      Probe.Task task, Backend backend, Map<String, ?> options, Path folder, String... jvmFlags)
      throws IOException {
    Path optionsFile = folder.resolve("options");
    try (var stream = new ObjectOutputStream(Files.newOutputStream(optionsFile))) {
      stream.writeObject(new HashMap<>(options));
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    if (Runtime.version().feature() >= 22) {
      command.add("--enable-native-access=ALL-UNNAMED");
    }
    command.add("-Djava.library.path=" + System.getProperty("java.library.path"));
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith("swipt.")) {
        command.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    command.addAll(List.of(jvmFlags));
    command.addAll(
        List.of(
            Probe.class.getName(),
            task.name(),
            backend.getClass().getName(),
            optionsFile.toString()));
    output = folder.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("CLASSPATH", classPath(backend));
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    process = builder.start();
  }

  /** Returns whether this Linux process ignores SIGINT, as the ones that it starts then do. */
  static boolean inheritsIgnoredControlC() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
  }

  /** Waits for a normal end and returns all that was written to standard output and error. */
  List<String> finish() throws IOException, InterruptedException {
    int exit = process.waitFor();
    assertEquals(0, exit, String.join("\n", lines()));
    return lines();
  }

  /** Waits for the first line, sends what Ctrl-C sends and returns the exit code. */
  int pressControlC() throws IOException, InterruptedException {
    while (process.isAlive() && lines().isEmpty()) {
      Thread.sleep(20);
    }
    Thread.sleep(300);
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    return process.waitFor();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private List<String> lines() throws IOException {
    return new String(Files.readAllBytes(output), UTF_8).lines().toList();
  }

  /** Returns this JVM's class path, and the jars of a back end that was loaded as a plugin. */
  private static String classPath(Backend backend) {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(new File(entry).getAbsolutePath());
    }
    for (ClassLoader loader = backend.getClass().getClassLoader();
        loader instanceof URLClassLoader jars;
        loader = loader.getParent()) {
      for (URL jar : jars.getURLs()) {
        entries.add(Path.of(URI.create(jar.toString())).toString());
      }
    }
    return String.join(File.pathSeparator, entries);
  }
}
