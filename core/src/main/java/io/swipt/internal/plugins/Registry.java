package io.swipt.internal.plugins;

import io.swipt.InvalidInputException;
import io.swipt.Strategy;
import io.swipt.internal.text.Spelling;
import io.swipt.spi.Backend;
import io.swipt.spi.ChannelReader;
import io.swipt.spi.Method;
import io.swipt.spi.Plugin;
import io.swipt.spi.Reformulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The plugins that one run can use. Immutable. */
public record Registry(
    List<Method> methods,
    List<Backend> backends,
    List<Reformulation> reformulations,
    List<ChannelReader> channelReaders,
    List<String> warnings) {

  /** Returns the plugins on the class path. */
  public static Registry standard() {
    return of(List.of(), new ArrayList<>());
  }

  /**
   * Returns the plugins on the class path, then those in these jars and folders, then those in the
   * folder {@code plugins} under the system property {@code swipt.home}. Of two with one name the
   * first is kept. Nothing that a plugin gets wrong is thrown: it ends in {@link #warnings}.
   */
  public static Registry load(List<Path> pluginPath) {
    List<String> warnings = new ArrayList<>();
    return of(PluginJars.open(pluginPath, warnings), warnings);
  }

  /** Returns the method of this name, or throws {@link InvalidInputException} with a hint. */
  public Method method(String name) {
    return named("method", name, methods);
  }

  /** Returns the method of a step, unless that is one for models. */
  public Optional<Method> methodOf(Strategy.Step step) {
    return step.unregistered()
        .or(() -> methods.stream().filter(each -> each.name().equals(step.name())).findFirst());
  }

  /** Returns the back end of this name, or throws {@link InvalidInputException} with a hint. */
  public Backend backend(String name) {
    return named("back end", name, backends);
  }

  private static <T extends Plugin> T named(String kind, String name, List<T> plugins) {
    for (T plugin : plugins) {
      if (plugin.name().equals(name)) {
        return plugin;
      }
    }
    throw new InvalidInputException(
        "unknown " + kind + " '" + name + "'",
        Spelling.hint(name, plugins.stream().map(Plugin::name).toList()));
  }

  private static Registry of(List<PluginSource> jars, List<String> warnings) {
    List<PluginSource> sources = new ArrayList<>();
    sources.add(PluginSource.classPath());
    sources.addAll(jars);
    Discovery discovery = new Discovery(sources, warnings);
    List<Method> methods = discovery.find(Method.class, "method");
    List<Backend> backends = discovery.find(Backend.class, "back end");
    List<Reformulation> reformulations = discovery.find(Reformulation.class, "reformulation");
    List<ChannelReader> readers = discovery.find(ChannelReader.class, "channel reader");
    return new Registry(
        methods.stream().map(method -> WithPluginSteps.offer(method, reformulations)).toList(),
        backends,
        reformulations,
        readers,
        List.copyOf(warnings));
  }
}
