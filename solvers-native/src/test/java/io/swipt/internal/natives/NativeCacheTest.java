package io.swipt.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class NativeCacheTest {
  private static final String CONTENT = "machine code ".repeat(20_000);

  private Path scratch;
  private Path cache;

  @BeforeEach
  void nameFolders(@TempDir Path folder) throws IOException {
    scratch = folder.toRealPath();
    cache = scratch.resolve("caches/swipt");
    writeJar(CONTENT);
  }

  @Test
  void writesNothingOnceItIsUnpacked() throws IOException {
    Path folder = unpack();
    Object file = identity(folder.resolve("libone.so"));
    Files.delete(cache.resolve("lock"));
    Files.setLastModifiedTime(cache, FileTime.fromMillis(0));

    assertThat(unpack()).isEqualTo(folder);
    assertComplete(folder);
    assertThat(identity(folder.resolve("libone.so"))).isEqualTo(file);
    assertThat(Files.getLastModifiedTime(cache).toMillis()).isZero();
  }

  @Test
  void keepsVersionsApart() throws IOException {
    Path old = unpack();
    writeJar(CONTENT.replace('m', 'M'));
    assertThat(unpack()).isNotEqualTo(old);
    assertComplete(old);
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing", "cut short", "changed"})
  void mendsADamagedFileAndLeavesTheOthers(String damage) throws IOException {
    Path folder = unpack();
    Object sound = identity(folder.resolve("libtwo.so"));
    Path file = folder.resolve("libone.so");
    switch (damage) {
      case "missing" -> Files.delete(file);
      case "cut short" -> Files.writeString(file, "machine");
      default -> Files.writeString(file, CONTENT.replace('m', 'M'));
    }
    assertComplete(unpack());
    assertThat(identity(folder.resolve("libtwo.so"))).isEqualTo(sound);
  }

  @Test
  void clearsUpAfterAKilledRunButNotAfterALiveOne() throws IOException {
    unpack();
    Path killed = Files.createDirectory(cache.resolve("unpacking-1"));
    Files.writeString(killed.resolve("libone.so"), "machine");
    Files.setLastModifiedTime(killed, FileTime.fromMillis(1000));
    Path live = Files.createDirectory(cache.resolve("unpacking-2"));

    assertComplete(unpack());
    assertThat(killed).doesNotExist();
    assertThat(live).exists();
  }

  /** With no patience the lock holds nobody back, as on a file system that has none. */
  @Test
  void runsThatStartTogetherShareOneCopyWithoutALock() throws Exception {
    int runs = 6;
    CyclicBarrier start = new CyclicBarrier(runs);
    Callable<Object> run =
        () -> {
          start.await();
          Path folder = unpack();
          assertComplete(folder);
          return identity(folder.resolve("libone.so"));
        };
    ExecutorService threads = Executors.newFixedThreadPool(runs);
    try {
      for (int round = 0; round < 10; round++) {
        cache = scratch.resolve("cache" + round);
        List<Future<Object>> files = threads.invokeAll(Collections.nCopies(runs, run));
        for (Future<Object> file : files) {
          assertThat(file.get()).isEqualTo(files.get(0).get());
        }
        assertThat(cache.toFile().list()).hasSize(2).noneMatch(name -> name.contains("unpacking"));
      }
    } finally {
      threads.shutdown();
    }
  }

  @ParameterizedTest
  @CsvSource({"libone.so, 702", "., 720", ".., 1777", "../.., 777"})
  void refusesWhatOthersCanWrite(String place, String mode) throws IOException {
    Path open = unpack().resolve(place).normalize();
    Files.setAttribute(open, "unix:mode", Integer.parseInt(mode, 8));
    assertThatThrownBy(this::unpack).hasMessage("other users can write to " + open);
  }

  @Test
  void takesAStickyFolderAboveTheCache() throws IOException {
    unpack();
    Files.setAttribute(cache.getParent(), "unix:mode", Integer.parseInt("1777", 8));
    assertComplete(unpack());
  }

  @Test
  void refusesAnotherUsersCache() throws IOException {
    unpack();
    int stranger = PosixPrivacy.ofThisProcess().user() + 1;
    if (stranger == 1) {
      // Root's files are trusted by everyone, so give this one away.
      Files.setAttribute(cache, "unix:uid", 2);
    }
    assertThatThrownBy(() -> unpack(new PosixPrivacy(stranger)))
        .hasMessage(cache + " belongs to another user");
  }

  private Path unpack() throws IOException {
    return unpack(PosixPrivacy.ofThisProcess());
  }

  private Path unpack(Privacy privacy) throws IOException {
    try (var jar = new NativeJar(new ZipFile(scratch.resolve("made.jar").toFile()), "solvers")) {
      return new NativeCache(jar, privacy, Duration.ZERO).keptIn(cache);
    }
  }

  private void writeJar(String content) throws IOException {
    try (var jar = new ZipOutputStream(Files.newOutputStream(scratch.resolve("made.jar")))) {
      for (String name : List.of("solvers/libone.so", "solvers/libtwo.so", "META-INF/notes")) {
        jar.putNextEntry(new ZipEntry(name));
        jar.write(content.getBytes(UTF_8));
      }
    }
  }

  private static void assertComplete(Path folder) throws IOException {
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("libone.so", "libtwo.so");
    for (String name : folder.toFile().list()) {
      assertThat(Files.readString(folder.resolve(name)).equals(CONTENT)).as(name).isTrue();
    }
  }

  private static Object identity(Path file) throws IOException {
    return Files.getAttribute(file, "unix:ino");
  }
}
