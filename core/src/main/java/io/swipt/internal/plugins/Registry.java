package io.swipt.internal.plugins;

import io.swipt.InvalidInputException;
import io.swipt.internal.text.Spelling;
import io.swipt.spi.Backend;
import io.swipt.spi.ChannelReader;
import io.swipt.spi.Method;
import io.swipt.spi.Plugin;
import io.swipt.spi.Reformulation;
import java.util.List;
import java.util.ServiceLoader;

/** The plugins that one run can use. Immutable. */
public record Registry(
    List<Method> methods,
    List<Backend> backends,
    List<Reformulation> reformulations,
    List<ChannelReader> channelReaders,
    List<String> warnings) {

  /** Returns the plugins on the class path. */
  public static Registry standard() {
    return new Registry(
        find(Method.class),
        find(Backend.class),
        find(Reformulation.class),
        find(ChannelReader.class),
        List.of());
  }

  /** Returns the method of this name, or throws {@link InvalidInputException} with a hint. */
  public Method method(String name) {
    return named("method", name, methods);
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

  private static <T> List<T> find(Class<T> type) {
    return ServiceLoader.load(type, Registry.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }
}
