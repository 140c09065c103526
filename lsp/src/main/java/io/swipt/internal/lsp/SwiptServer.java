package io.swipt.internal.lsp;

import io.swipt.internal.plugins.Registry;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of one connection to an editor. */
public final class SwiptServer implements LanguageServer {
  private final Documents documents;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Lifecycle lifecycle = new Lifecycle();

  private SwiptServer(Documents documents) {
    this.documents = documents;
  }

  /** Serves until the editor leaves, and returns whether it asked for a shutdown first. */
  public static boolean serve(Registry registry, InputStream in, OutputStream out) {
    ExecutorService worker = Executors.newSingleThreadExecutor(SwiptServer::daemon);
    ExecutorService listeners = Executors.newCachedThreadPool(SwiptServer::daemon);
    SwiptServer server = new SwiptServer(new Documents(registry, worker));
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, listeners, server.lifecycle::wrap);
    server.documents.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    listeners.execute(() -> server.exitAfter(listening));
    try {
      return server.ended.get();
    } catch (InterruptedException | ExecutionException stopped) {
      return false;
    } finally {
      worker.shutdownNow();
      listeners.shutdown();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams parameters) {
    TextDocumentSyncOptions synchronisation = new TextDocumentSyncOptions();
    synchronisation.setOpenClose(true);
    synchronisation.setChange(TextDocumentSyncKind.Full);
    synchronisation.setSave(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(synchronisation);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of("(")));
    capabilities.setHoverProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("swipt")));
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(lifecycle.isShutDown());
  }

  @Override
  public void setTrace(SetTraceParams parameters) {
    // There is nothing to trace, and the inherited method throws.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams parameters) {}

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams parameters) {
        documents.checkAll();
      }
    };
  }

  /** An editor that crashes only closes the stream. */
  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (InterruptedException | ExecutionException broken) {
      ended.complete(false);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "swipt-lsp");
    thread.setDaemon(true);
    return thread;
  }
}
