package io.swipt.internal.lsp;

import io.swipt.internal.plugins.Registry;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.*;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** A client with one open file, which talks to the server in JSON-RPC over pipes. */
final class Editor implements LanguageClient {
  final LanguageServer server;
  final TextDocumentIdentifier file;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final Pipe requests = Pipe.open();
  private final Pipe responses = Pipe.open();
  private final Future<Boolean> orderly;
  private int version;

  Editor(Registry registry, Path path) throws Exception {
    this(registry, path.toUri().toString());
  }

  Editor(Registry registry, String uri) throws Exception {
    orderly =
        threads.submit(
            () ->
                SwiptServer.serve(
                    registry,
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(responses.sink())));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(responses.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            null);
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams hello = new InitializeParams();
    hello.setCapabilities(new ClientCapabilities());
    await(server.initialize(hello));
    server.initialized(new InitializedParams());
    file = new TextDocumentIdentifier(uri);
    server
        .getTextDocumentService()
        .didOpen(
            new DidOpenTextDocumentParams(new TextDocumentItem(file.getUri(), "swipt", 0, "")));
  }

  static <T> T await(Future<T> answer) throws Exception {
    return answer.get(60, TimeUnit.SECONDS);
  }

  /** Replaces the text, and returns the position of its '|', which is not sent. */
  Position type(String marked) {
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(file.getUri(), ++version),
                List.of(new TextDocumentContentChangeEvent(marked.replace("|", "")))));
    String before = marked.substring(0, Math.max(0, marked.indexOf('|')));
    return new Position(
        (int) before.chars().filter(c -> c == '\n').count(),
        before.length() - before.lastIndexOf('\n') - 1);
  }

  List<Diagnostic> diagnostics() throws InterruptedException {
    PublishDiagnosticsParams latest;
    do {
      latest = published.poll(60, TimeUnit.SECONDS);
    } while (latest.getVersion() != version);
    return latest.getDiagnostics();
  }

  List<String> complete(String marked) throws Exception {
    CompletionParams request = new CompletionParams(file, type(marked));
    return await(server.getTextDocumentService().completion(request)).getLeft().stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  String hover(String marked) throws Exception {
    Hover hover = await(server.getTextDocumentService().hover(new HoverParams(file, type(marked))));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  List<? extends Location> definition(String marked) throws Exception {
    DefinitionParams request = new DefinitionParams(file, type(marked));
    return await(server.getTextDocumentService().definition(request)).getLeft();
  }

  List<DocumentSymbol> outline() throws Exception {
    return await(server.getTextDocumentService().documentSymbol(new DocumentSymbolParams(file)))
        .stream()
        .map(symbol -> symbol.getRight())
        .toList();
  }

  /** Returns what the server made of the ending. */
  boolean leave(boolean politely) throws Exception {
    if (politely) {
      await(server.shutdown());
      server.exit();
    }
    closeStreams();
    boolean result = await(orderly);
    threads.shutdown();
    return result;
  }

  private void closeStreams() throws IOException {
    requests.sink().close();
    responses.sink().close();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }
}
