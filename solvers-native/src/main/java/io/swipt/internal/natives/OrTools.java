package io.swipt.internal.natives;

import com.google.ortools.Loader;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import io.swipt.internal.backend.NativeLibrary.Unavailable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Loads OR-Tools' libraries from a cache. Its own {@link Loader} unpacks them on every run, cannot
 * delete them on Windows, hides its failures and does not say where it put them.
 */
public final class OrTools {
  /** The remedy for a failure that names none of its own. */
  public static final String ADVICE =
      "it needs the OR-Tools jar for this platform on the class path, and a cache folder that lets programs run";

  private static final String FOLDER_ADVICE =
      "set XDG_CACHE_HOME to a folder that only you can write to and that lets programs run";
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int RTLD_LAZY = 1;

  private static @Nullable Path folder;

  /** A folder that may be able to hold the libraries. */
  interface Place {
    Path unpack() throws IOException;
  }

  private OrTools() {}

  /** Opens the C interface of one of the solvers. */
  public static <T extends Library> T open(SolverLibrary solver, Class<T> functions) {
    OperatingSystem system = OperatingSystem.current();
    String name =
        solver
            .fileName(system)
            .orElseThrow(
                () -> new Unavailable("OR-Tools hides it on this system", "choose another engine"));
    // JNA's default would make the symbols global, where they displace other copies of the solver.
    Map<String, ?> options =
        system == OperatingSystem.WINDOWS ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY);
    boolean alone = system == OperatingSystem.WINDOWS && solver == SolverLibrary.SCIP;
    Path unpacked = linkedBy(alone ? OrTools::linkScipOnWindows : OrTools::linkAll);
    // JNA leaves only an absolute path as it is. On macOS it garbles a name such as @rpath/….
    return Native.load(unpacked.resolve(name).toString(), functions, options);
  }

  /** Makes OR-Tools' Java classes usable. */
  public static void load() {
    linkedBy(OrTools::linkAll);
  }

  /** Returns the folder of the libraries, which is the first from which a linker could load. */
  private static synchronized Path linkedBy(Consumer<Path> linker) {
    if (folder != null) {
      linker.accept(folder);
      return folder;
    }
    OperatingSystem system = OperatingSystem.current();
    try (NativeJar jar = NativeJar.ofOrTools(Platform.RESOURCE_PREFIX, system)) {
      folder = firstUsable(places(jar, system), linker);
      return folder;
    } catch (IOException cause) {
      throw new UncheckedIOException(cause.getMessage(), cause);
    }
  }

  private static List<Place> places(NativeJar jar, OperatingSystem system) {
    UserFolders folders = UserFolders.of(system, System.getenv(), System.getProperties());
    if (!folders.isAnyWritable()) {
      // JNA unpacks a library of its own, and logs a stack trace if it cannot.
      throw new Unavailable(
          "neither the cache nor " + folders.temporary() + " is a writable folder", FOLDER_ADVICE);
    }
    boolean windows = system == OperatingSystem.WINDOWS;
    Privacy privacy = windows ? WindowsPrivacy.ofThisProcess() : PosixPrivacy.ofThisProcess();
    NativeCache cache = new NativeCache(jar, privacy, PATIENCE);
    List<Place> places = new ArrayList<>();
    folders.cache().ifPresent(usual -> places.add(() -> cache.keptIn(usual.toPath())));
    places.add(() -> cache.keptIn(folders.spareCache().toPath()));
    places.add(() -> cache.forThisRunIn(folders.temporary().toPath()));
    return places;
  }

  static Path firstUsable(List<Place> places, Consumer<Path> linker) {
    List<String> causes = new ArrayList<>();
    for (Place place : places) {
      try {
        Path unpacked = place.unpack();
        linker.accept(unpacked);
        return unpacked;
      } catch (FileSystemException cause) {
        // Its message may be no more than a file's name.
        causes.add("cannot use " + cause.getMessage());
      } catch (IOException | InvalidPathException | UnsatisfiedLinkError cause) {
        causes.add(String.valueOf(cause.getMessage()));
      }
    }
    throw new Unavailable(String.join("; ", causes), FOLDER_ADVICE);
  }

  /** SCIP has no C++ mutex, so on its own it also runs on an old {@link CppRuntime}. */
  private static void linkScipOnWindows(Path unpacked) {
    CppRuntime.requirePresent();
    SolverLibrary.SCIP_DLLS.forEach(name -> System.load(unpacked.resolve(name).toString()));
  }

  /**
   * Shares the flag by which OR-Tools' loader knows that it has run. The program around swipt may
   * call that loader too, and two copies of OR-Tools in one process get in each other's way.
   */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral") // That loader guards its flag by this lock.
  private static void linkAll(Path unpacked) {
    OperatingSystem system = OperatingSystem.current();
    if (system == OperatingSystem.WINDOWS) {
      CppRuntime.ofThisProcess().requireRecent(Path.of(System.getProperty("java.home")));
    }
    synchronized (Loader.class) {
      try {
        Field loaded = Loader.class.getDeclaredField("loaded");
        loaded.setAccessible(true);
        if (!loaded.getBoolean(null)) {
          system.loadOrder().forEach(name -> System.load(unpacked.resolve(name).toString()));
          loaded.setBoolean(null, true);
        }
      } catch (ReflectiveOperationException otherVersion) {
        throw new Unavailable(
            "another version of OR-Tools is on the class path", "use the one that swipt names");
      }
    }
  }
}
