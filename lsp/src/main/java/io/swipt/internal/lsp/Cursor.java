package io.swipt.internal.lsp;

import io.swipt.internal.language.Program;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Surroundings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Answers questions about one place. A word means what completion would offer in its stead. */
final class Cursor {
  private final Span word;
  private final List<Entry> candidates;

  Cursor(Surroundings place, Program program, Registry registry) {
    word = place.word();
    candidates = new Candidates(place, new Declared(program), registry).all();
  }

  List<CompletionItem> completions() {
    List<CompletionItem> items = new ArrayList<>();
    Set<String> offered = new HashSet<>();
    for (Entry entry : candidates) {
      if (offered.add(entry.name())) {
        CompletionItem item = new CompletionItem(entry.name());
        item.setKind(entry.kind());
        item.setDetail(entry.signature());
        item.setDocumentation(entry.meaning());
        item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
        items.add(item);
      }
    }
    return items;
  }

  Optional<Hover> hover() {
    return meant()
        .map(
            entry -> {
              // An indented block cannot be closed by anything in the user's text, as a fence
              // could.
              String text = "    " + entry.signature() + "\n\n" + escaped(entry.meaning());
              return new Hover(new MarkupContent(MarkupKind.MARKDOWN, text), Positions.range(word));
            });
  }

  Optional<Location> definition(String ownUri) {
    return meant()
        .map(Entry::definition)
        .map(span -> new Location(uri(span, ownUri), Positions.range(span)));
  }

  private Optional<Entry> meant() {
    String name = word.text();
    return candidates.stream()
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .or(
            () ->
                Keywords.MEANINGS.containsKey(name)
                    ? Optional.of(Keywords.of(name).get(0))
                    : Optional.empty());
  }

  private String uri(Span span, String ownUri) {
    return span.source().equals(word.source())
        ? ownUri
        : FileUris.of(span.source().path().orElseThrow());
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\`*<\\[]", "\\\\$0").replace("\n", "\n\n");
  }
}
