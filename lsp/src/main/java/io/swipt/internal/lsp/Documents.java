package io.swipt.internal.lsp;

import io.swipt.internal.language.Binder;
import io.swipt.internal.language.Program;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Surroundings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.eclipse.lsp4j.*;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The open files. One worker checks them and answers requests, so typing never waits. */
final class Documents implements TextDocumentService {
  private final Registry registry;
  private final Binder binder;
  private final Executor worker;
  private final Map<String, Document> open = new ConcurrentHashMap<>();
  private volatile @Nullable LanguageClient client;

  Documents(Registry registry, Executor worker) {
    this.registry = registry;
    this.binder = new Binder(registry);
    this.worker = worker;
  }

  void connect(LanguageClient client) {
    this.client = client;
  }

  /** Checks every file again, since one that it imports or reads may have changed. */
  void checkAll() {
    open.forEach((uri, document) -> update(uri, document.source.text(), document.version));
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams parameters) {
    TextDocumentItem item = parameters.getTextDocument();
    update(item.getUri(), item.getText(), item.getVersion());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams parameters) {
    VersionedTextDocumentIdentifier item = parameters.getTextDocument();
    for (TextDocumentContentChangeEvent change : parameters.getContentChanges()) {
      update(item.getUri(), change.getText(), item.getVersion());
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams parameters) {
    checkAll();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams parameters) {
    String uri = parameters.getTextDocument().getUri();
    open.remove(uri);
    worker.execute(() -> publish(new PublishDiagnosticsParams(uri, List.of())));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams request) {
    return atCursor(request, cursor -> Optional.of(cursor.completions()))
        .thenApply(items -> Either.forLeft(items.orElse(List.of())));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams request) {
    return atCursor(request, Cursor::hover).thenApply(hover -> hover.orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams request) {
    String uri = request.getTextDocument().getUri();
    return atCursor(request, cursor -> cursor.definition(uri))
        .thenApply(location -> Either.forLeft(location.stream().toList()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams request) {
    Document document = open.get(request.getTextDocument().getUri());
    return CompletableFuture.supplyAsync(
        () ->
            document == null
                ? List.of()
                : Symbols.of(document.program().files().get(0).statements()).stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                    .toList(),
        worker);
  }

  private <T> CompletableFuture<Optional<T>> atCursor(
      TextDocumentPositionParams request, Function<Cursor, Optional<T>> question) {
    Document document = open.get(request.getTextDocument().getUri());
    if (document == null) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    int offset = Positions.offset(document.source, request.getPosition());
    return CompletableFuture.supplyAsync(
        () ->
            Surroundings.at(document.source, offset)
                .flatMap(place -> question.apply(new Cursor(place, document.program(), registry))),
        worker);
  }

  private void update(String uri, String text, int version) {
    Document document = new Document(Positions.source(uri, text), version);
    open.put(uri, document);
    worker.execute(
        () -> {
          // A version that has been typed over is not worth checking.
          if (document.equals(open.get(uri))) {
            publish(new PublishDiagnosticsParams(uri, Diagnostics.of(document.program()), version));
          }
        });
  }

  private void publish(PublishDiagnosticsParams diagnostics) {
    LanguageClient editor = client;
    if (editor != null) {
      editor.publishDiagnostics(diagnostics);
    }
  }

  /** One version of a file, which the worker binds when it is first needed. */
  private final class Document {
    final Source source;
    final int version;
    private @Nullable Program program;

    Document(Source source, int version) {
      this.source = source;
      this.version = version;
    }

    Program program() {
      if (program == null) {
        program = binder.bind(source, Overrides.NONE);
      }
      return program;
    }
  }
}
