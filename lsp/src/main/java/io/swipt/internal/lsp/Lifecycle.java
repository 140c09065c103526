package io.swipt.internal.lsp;

import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Holds messages to the protocol's order, which LSP4J does not. Before {@code initialize} and after
 * {@code shutdown}, a request is refused and every notification but {@code exit} is dropped.
 */
final class Lifecycle {
  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private volatile Phase phase = Phase.NEW;
  private @Nullable MessageConsumer toEditor;

  boolean isShutDown() {
    return phase == Phase.SHUT_DOWN;
  }

  /** LSP4J calls this with the stream to the editor, and then with the server's endpoint. */
  MessageConsumer wrap(MessageConsumer consumer) {
    if (consumer instanceof RemoteEndpoint) {
      return message -> receive(message, consumer);
    }
    toEditor = consumer;
    return consumer;
  }

  private void receive(Message message, MessageConsumer server) {
    if (message instanceof RequestMessage request) {
      ResponseError error = admit(request.getMethod());
      if (error != null) {
        refuse(request, error);
        return;
      }
    } else if (message instanceof NotificationMessage notice
        && phase != Phase.SERVING
        && !notice.getMethod().equals("exit")) {
      return;
    }
    server.consume(message);
  }

  /** Moves on to the phase that a request starts, or returns why it is out of turn. */
  private @Nullable ResponseError admit(String method) {
    boolean initialize = method.equals("initialize");
    if (phase == Phase.SHUT_DOWN) {
      return new ResponseError(ResponseErrorCode.InvalidRequest, method + " after shutdown", null);
    }
    if (phase == Phase.NEW && !initialize) {
      return new ResponseError(
          ResponseErrorCode.ServerNotInitialized, method + " before initialize", null);
    }
    if (phase == Phase.SERVING && initialize) {
      return new ResponseError(ResponseErrorCode.InvalidRequest, "a second initialize", null);
    }
    phase = method.equals("shutdown") ? Phase.SHUT_DOWN : Phase.SERVING;
    return null;
  }

  private void refuse(RequestMessage request, ResponseError error) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(error);
    Objects.requireNonNull(toEditor).consume(response);
  }
}
