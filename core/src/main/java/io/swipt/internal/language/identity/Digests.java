package io.swipt.internal.language.identity;

import io.swipt.internal.language.binding.InputFiles;
import io.swipt.internal.language.channel.ChannelFiles;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.plugins.PluginCode;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Syntax;
import io.swipt.internal.text.Digest;
import io.swipt.spi.Plugin;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Digests the parts that many points share, each only once. Not thread-safe. */
final class Digests {
  private final ChannelFiles files;
  private final Registry registry;
  private final Map<Span, String> texts = new HashMap<>();

  private final IdentityHashMap<Value, Closure> values = new IdentityHashMap<>();
  private final IdentityHashMap<Plugin, String> plugins = new IdentityHashMap<>();

  Digests(ChannelFiles files, Registry registry) {
    this.files = files;
    this.registry = registry;
  }

  /** Returns the digest of some source, whatever its spacing and comments. */
  String text(Span source) {
    return texts.computeIfAbsent(source, span -> new Digest().addAll(Syntax.words(span)).finish());
  }

  /** Returns the digest of a plugin's code, which is empty for one of swipt's own. */
  String plugin(Plugin plugin) {
    return plugins.computeIfAbsent(plugin, PluginCode::digest);
  }

  /** Returns the digest of a file that a text may name, or else nothing. */
  String file(String name, Span call) {
    try {
      Path file = InputFiles.resolve(name, call);
      return registry.channelReaders().stream()
          .filter(reader -> reader.reads(String.valueOf(file.getFileName())))
          .findFirst()
          .map(reader -> files.digest(file, call) + plugin(reader))
          .orElse("");
    } catch (DiagnosticException noFile) {
      return "";
    }
  }

  /** Returns a value with all that it depends on. */
  Closure value(Value value) {
    if (value instanceof Value.Quantity || value instanceof Value.Complex) {
      return new Closure(this).addParts(value);
    }
    Closure known = values.get(value);
    if (known == null) {
      known = new Closure(this).addParts(value);
      values.put(value, known);
    }
    return known;
  }
}
