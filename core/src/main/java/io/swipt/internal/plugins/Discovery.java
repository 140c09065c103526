package io.swipt.internal.plugins;

import io.swipt.spi.Backend;
import io.swipt.spi.Option;
import io.swipt.spi.Plugin;
import io.swipt.spi.Reformulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/** Creates the plugins of some sources. One that is broken becomes a warning and the rest go on. */
final class Discovery {
  // A service loader promises only to try to get past an error.
  private static final int MOST_FAILURES = 100;

  private final List<PluginSource> sources;
  private final List<String> warnings;

  Discovery(List<PluginSource> sources, List<String> warnings) {
    this.sources = sources;
    this.warnings = warnings;
  }

  <T extends Plugin> List<T> find(Class<T> type, String kind) {
    List<T> found = new ArrayList<>();
    Map<String, PluginSource> owners = new HashMap<>();
    for (PluginSource source : sources) {
      for (T plugin : create(type, kind, source)) {
        PluginSource owner = owners.putIfAbsent(plugin.name(), source);
        Optional<T> later =
            found.stream()
                .filter(own -> own instanceof AddedLater && own.name().equals(plugin.name()))
                .findAny();
        if (owner == null || later.isPresent()) {
          later.ifPresent(found::remove);
          owners.put(plugin.name(), source);
          found.add(plugin);
        } else if (!(plugin instanceof AddedLater)) {
          String other = owner.isClassPath() ? "a built-in one" : "the one in " + owner.name();
          warnings.add(
              source.name()
                  + ": skipped the "
                  + kind
                  + " '"
                  + plugin.name()
                  + "', as "
                  + other
                  + " has that name");
        }
      }
    }
    return List.copyOf(found);
  }

  private <T extends Plugin> List<T> create(Class<T> type, String kind, PluginSource source) {
    List<T> created = new ArrayList<>();
    Iterator<T> providers = ServiceLoader.load(type, source.loader()).iterator();
    for (int failures = 0; failures < MOST_FAILURES; ) {
      String subject = "a " + kind;
      try {
        if (!providers.hasNext()) {
          if (created.isEmpty() && failures == 0 && source.declares(type)) {
            warnings.add(source.name() + ": its list of " + kind + "s names no class");
          }
          break;
        }
        T plugin = providers.next();
        subject = "the " + kind + " " + plugin.getClass().getName();
        // Providers in named modules show through every class loader.
        if (source.isClassPath() || !plugin.getClass().getModule().isNamed()) {
          inspect(plugin);
          created.add(plugin);
        }
      } catch (Exception
          | ServiceConfigurationError
          | LinkageError
          | AssertionError
          | StackOverflowError failure) {
        warnings.add(source.name() + ": skipped " + subject + ": " + describe(failure));
        failures++;
      }
    }
    return created;
  }

  /** Asks now what every command will ask later. */
  private static void inspect(Plugin plugin) {
    requireWord("its name", plugin.name());
    Objects.requireNonNull(plugin.description(), "its description is null");
    Set<String> names = new HashSet<>();
    for (Option<?> option : Objects.requireNonNull(plugin.options(), "its options are null")) {
      requireWord("the name of its option", option.name());
      if (!names.add(option.name())) {
        throw new ServiceConfigurationError("it has two options named '" + option.name() + "'");
      }
    }
    if (plugin instanceof Backend backend) {
      Objects.requireNonNull(backend.accepts(), "accepts() is null");
    }
    if (plugin instanceof Reformulation reformulation) {
      Objects.requireNonNull(reformulation.takes(), "takes() is null");
    }
  }

  private static void requireWord(String what, String word) {
    boolean valid = !Objects.requireNonNull(word, what + " is null").isEmpty();
    for (int index = 0; index < word.length(); index++) {
      char letter = word.charAt(index);
      valid &=
          (letter >= 'a' && letter <= 'z')
              || (index > 0 && (letter == '_' || (letter >= '0' && letter <= '9')));
    }
    if (!valid) {
      throw new ServiceConfigurationError(
          what + " '" + word + "' must be a word of lower-case letters, digits and underscores");
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof UnsupportedClassVersionError) {
      return "it was compiled for a newer Java than " + Runtime.version().feature();
    }
    if (failure instanceof NoClassDefFoundError) {
      return "it needs the class "
          + String.valueOf(failure.getMessage()).replace('/', '.')
          + "; put that class's jar beside it";
    }
    String own =
        failure instanceof ServiceConfigurationError
            ? String.valueOf(failure.getMessage()).replaceFirst("^io\\.swipt\\.spi\\.\\w+: ", "")
            : failure.toString();
    String line = own.lines().findFirst().orElse("");
    if (failure instanceof ServiceConfigurationError && line.contains(": Illegal ")) {
      return "its file in META-INF/services must hold one class name per line, in UTF-8 without a"
          + " byte-order mark";
    }
    Throwable cause = failure.getCause();
    return cause == null || failure instanceof RuntimeException
        ? line
        : line + ": " + describe(cause);
  }
}
