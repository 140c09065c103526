package io.swipt.internal.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.swipt.internal.plugins.Registry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LifecycleTest {
  private static final int NOT_INITIALIZED = -32002;
  private static final int INVALID_REQUEST = -32600;
  private static final String HOVER = "textDocument/hover";
  private static final String OPEN = "textDocument/didOpen";

  /** Parameters that suit every method that is sent here. */
  private static final String PARAMETERS =
      """
      {"capabilities": {}, "position": {"line": 0, "character": 1}, "textDocument":
        {"uri": "untitled:1", "languageId": "swipt", "version": 1, "text": "let a = 1"}}""";

  private final List<Object> answers = new ArrayList<>();

  @Test
  void refusesRequestsOutOfTurn() {
    assertThat(serve(HOVER, "shutdown", "initialize", "initialize", "shutdown", HOVER, "exit"))
        .isTrue();
    assertThat(answers)
        .containsExactly(
            NOT_INITIALIZED, NOT_INITIALIZED, "a result", INVALID_REQUEST, "null", INVALID_REQUEST);
  }

  /** Only a hover in a file that is not open is answered at once, and with null. */
  @Test
  void dropsAFileThatIsOpenedTooEarly() {
    serve(OPEN, "initialize", HOVER);
    assertThat(answers).containsExactly("a result", "null");
  }

  @Test
  void anEarlyExitIsNotOrderly() {
    assertThat(serve("shutdown", "exit")).isFalse();
  }

  private boolean serve(String... methods) {
    StringBuilder sent = new StringBuilder();
    for (String method : methods) {
      String id = List.of(OPEN, "exit").contains(method) ? "" : ", \"id\": " + sent.length();
      String parameters =
          List.of("shutdown", "exit").contains(method) ? "" : ", \"params\": " + PARAMETERS;
      String body = "{\"jsonrpc\": \"2.0\", \"method\": \"" + method + '"' + id + parameters + "}";
      sent.append("Content-Length: " + body.length() + "\r\n\r\n" + body);
    }
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    boolean orderly =
        SwiptServer.serve(
            Registry.standard(),
            new ByteArrayInputStream(sent.toString().getBytes(UTF_8)),
            received);
    for (String body : received.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n", -1)) {
      if (!body.isEmpty()) {
        answers.add(summary(JsonParser.parseString(body).getAsJsonObject()));
      }
    }
    return orderly;
  }

  private static Object summary(JsonObject message) {
    if (message.has("error")) {
      return message.getAsJsonObject("error").get("code").getAsInt();
    }
    return message.get("result").isJsonNull() ? "null" : "a result";
  }
}
