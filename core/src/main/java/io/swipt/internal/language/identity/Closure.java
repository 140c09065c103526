package io.swipt.internal.language.identity;

import io.swipt.Channel;
import io.swipt.Harvester;
import io.swipt.internal.language.binding.Mentions;
import io.swipt.internal.language.channel.ChannelFiles;
import io.swipt.internal.language.channel.ChannelValue;
import io.swipt.internal.language.channel.DrawnChannel;
import io.swipt.internal.language.channel.HarvesterValue;
import io.swipt.internal.language.channel.LinkFunction;
import io.swipt.internal.language.channel.Matrices;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Unit;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.link.harvester.LinearHarvester;
import io.swipt.internal.link.harvester.LogisticHarvester;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.text.Digest;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Some source or a value, with the values of the names that it mentions, and the files that it
 * reads. When in doubt it holds too much, which at worst has a row solved again.
 *
 * <p>Its digests are stored in users' folders, so what goes into them must not change.
 */
final class Closure {
  private final Digests digests;
  private final Digest digest = new Digest();

  /** A file's name is one of these texts, and is relative to the source of one of these calls. */
  private final Set<String> texts = new TreeSet<>();

  private final Map<Source, Span> fileCalls = new LinkedHashMap<>();
  private final Set<Value> opened = Collections.newSetFromMap(new IdentityHashMap<>(0));
  private @Nullable String ownDigest;

  Closure(Digests digests) {
    this.digests = digests;
  }

  Closure add(String word) {
    digest.add(word);
    return this;
  }

  Closure add(double number) {
    digest.add(number);
    return this;
  }

  Closure add(Value value) {
    if (value instanceof Scope.Deferred deferred) {
      // Two lets can seem to mention each other, where an index has the name of one.
      return opened.add(deferred)
          ? add("let").add(List.of(deferred.let()), deferred.scope(), Set.of())
          : this;
    }
    Closure part = digests.value(value);
    texts.addAll(part.texts);
    fileCalls.putAll(part.fileCalls);
    return add(part.ownDigest());
  }

  /** Adds statements as they are written, in a scope. */
  Closure add(List<? extends Statement> statements, Scope scope, Set<String> hidden) {
    Mentions mentions = new Mentions();
    for (Statement statement : statements) {
      add(digests.text(statement.span()));
      mentions.add(statement);
    }
    return add(mentions, scope, hidden);
  }

  /** Adds an expression as it is written, in a scope. */
  Closure add(Expression expression, Scope scope) {
    return add(digests.text(expression.span()))
        .add(new Mentions().add(expression), scope, Set.of());
  }

  private Closure add(Mentions mentions, Scope scope, Set<String> hidden) {
    Set<String> names = new TreeSet<>();
    for (Expression part : mentions.parts()) {
      if (part instanceof Expression.Reference reference) {
        names.add(reference.name());
      } else if (part instanceof Expression.Text text) {
        texts.add(text.value());
      } else if (part instanceof Expression.Call call
          && call.function().text().equals(LinkFunction.FILE.word())) {
        fileCalls.put(call.span().source(), call.span());
      }
    }
    names.removeAll(hidden);
    for (String name : names) {
      scope.findIfSound(name).ifPresent(value -> add(name).add(value));
    }
    return this;
  }

  Closure addParts(Value value) {
    if (value instanceof Value.Quantity number) {
      Unit unit = number.unit();
      return add("number")
          .add(number.value())
          .add(unit == null ? number.dimension().symbol() : unit.symbol());
    } else if (value instanceof Value.Complex number) {
      return add("complex").add(number.real()).add(number.imaginary());
    } else if (value instanceof Value.Text text) {
      texts.add(text.text());
      return add("text").add(text.text());
    } else if (value instanceof Value.Word word) {
      return add("word").add(word.word());
    } else if (value instanceof Value.Items list) {
      add("list").add(list.elements().size());
      list.elements().forEach(this::addParts);
      return this;
    } else if (value instanceof HarvesterValue harvester) {
      return add(harvester.harvester());
    }
    return addChannel((ChannelValue) value);
  }

  Closure add(Harvester harvester) {
    if (harvester instanceof LogisticHarvester curve) {
      return add("logistic").add(curve.saturation()).add(curve.steepness()).add(curve.midpoint());
    }
    return add("linear").add(((LinearHarvester) harvester).efficiency());
  }

  private Closure addChannel(ChannelValue channel) {
    if (channel instanceof DrawnChannel drawn) {
      return add("draw").add(drawn.key());
    } else if (channel instanceof ChannelValue.Stored stored) {
      ChannelFiles.Contents file = stored.file();
      return add("file")
          .add(file.digest(stored.span()))
          .add(digests.plugin(file.reader()))
          .add(file.reading())
          .add(stored.index());
    }
    Channel fixed = channel.first();
    return fixed
        .matrix()
        .map(matrix -> add("matrix").addParts(Matrices.rows(matrix)))
        .orElseGet(() -> add("eigenvalues").addParts(Value.of(fixed.eigenvalues())));
  }

  boolean readsFiles() {
    return !fileCalls.isEmpty();
  }

  /** Lets its files be named by the texts of another. */
  Closure seeing(Closure other) {
    texts.addAll(other.texts);
    return this;
  }

  private String ownDigest() {
    if (ownDigest == null) {
      ownDigest = digest.finish();
    }
    return ownDigest;
  }

  /** Ends it, and returns its digest. */
  String finish() {
    for (Span call : fileCalls.values()) {
      texts.forEach(name -> add(digests.file(name, call)));
    }
    return digest.finish();
  }
}
