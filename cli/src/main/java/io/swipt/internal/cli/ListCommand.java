package io.swipt.internal.cli;

import io.swipt.InvalidInputException;
import io.swipt.internal.cli.failure.ExitCode;
import io.swipt.internal.cli.input.PluginInput;
import io.swipt.internal.engine.method.ModelMethod;
import io.swipt.internal.language.binding.OptionText;
import io.swipt.internal.plugins.Registry;
import io.swipt.spi.Backend;
import io.swipt.spi.ChannelReader;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import io.swipt.spi.Plugin;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "list",
    sortOptions = false,
    description = "List the methods, back ends, reformulations and channel readers, with options.")
final class ListCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin PluginInput plugins = new PluginInput();

  @Override
  public Integer call() {
    Registry registry = plugins.registry(spec.commandLine().getErr());
    PrintWriter out = spec.commandLine().getOut();
    section("Methods", registry.methods(), out);
    section("\nMethods for models", ModelMethod.all(), out);
    section("\nBack ends", registry.backends(), out);
    section("\nReformulations", registry.reformulations(), out);
    section("\nChannel readers", registry.channelReaders(), out);
    return ExitCode.RAN;
  }

  private static void section(String title, List<? extends Plugin> plugins, PrintWriter out) {
    out.print(title + "\n");
    for (Plugin plugin : plugins) {
      out.print("  " + plugin.name() + remark(plugin) + ": " + plugin.description() + "\n");
      for (Option<?> option : plugin.options()) {
        out.print("      " + option.name() + ": " + option.description());
        out.print(" (" + OptionText.values(option) + ")\n");
      }
      if (plugin instanceof Backend backend) {
        availability(backend, out);
      }
    }
  }

  private static String remark(Plugin plugin) {
    if (plugin instanceof ChannelReader reader) {
      return " (." + String.join(", .", reader.extensions()) + ")";
    }
    return plugin instanceof Method method && method.usesBackend() ? " (on a back end)" : "";
  }

  /** Tries each choice too, since one engine or binding can be missing while another works. */
  private static void availability(Backend backend, PrintWriter out) {
    Optional<String> usual = whyUnavailable(backend, Map.of());
    out.print("      " + usual.map(why -> "unavailable: " + why).orElse("available") + "\n");
    for (Option<?> option : backend.options()) {
      for (String choice :
          option.type() == Option.Type.CHOICE ? option.choices() : List.<String>of()) {
        Optional<String> why = whyUnavailable(backend, Map.of(option.name(), choice));
        if (!why.equals(usual)) {
          String with = " with " + option.name() + " = " + choice;
          out.print(
              "      "
                  + why.map(text -> "unavailable" + with + ": " + text).orElse("available" + with)
                  + "\n");
        }
      }
    }
  }

  private static Optional<String> whyUnavailable(Backend backend, Map<String, Object> options) {
    try {
      return backend.whyUnavailable(Options.of(backend, options));
    } catch (InvalidInputException incomplete) {
      return Optional.of(incomplete.getMessage());
    } catch (RuntimeException | LinkageError broken) {
      return Optional.of("it broke down: " + broken);
    }
  }
}
