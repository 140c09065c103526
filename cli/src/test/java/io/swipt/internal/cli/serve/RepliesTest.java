package io.swipt.internal.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swipt.internal.plugins.Registry;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lines themselves, which an installed client must find unchanged in a later release. */
class RepliesTest {
  private static final String START =
      "{'source': 'let x = 0; model m { minimize 0; report ρ = 2 * x }; solve m', 'folder': '.', ";

  private final Replies replies = new Replies(Registry.standard());

  private JsonNode answer(String request) throws IOException {
    String line = replies.answer(request.replace('\'', '"'));
    assertThat(line).startsWith("{\"swipt\":1,").matches("\\p{Print}+");
    return new ObjectMapper().readTree(line);
  }

  @Test
  void numbersTravelAsTheirBits() throws IOException {
    JsonNode reply =
        answer(
            START
                + "'lets': {'x': {'shape': [1, 1], 'real': '3ff0000000000000', 'imag': 'c000000000000000'}}}");

    assertThat(reply.at("/results/0/reports/ρ").toString().replace('"', '\''))
        .isEqualTo("{'shape':[1,1],'real':'4000000000000000','imag':'c010000000000000'}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        START,
        START + "'later': 1}",
        START + "'matlab': 'yes'}",
        START + "'lets': {'x': 1}}",
        START + "'lets': {'x': [",
        START + "'lets': {'x': {'shape': [2], 'real': '3ff0000000000000'}}}",
        START + "'lets': {'x': {'shape': [-1], 'real': '3ff0000000000000'}}}",
        START + "'lets': {'x': {'shape': [], 'real': '3ff000000000000g'}}}"
      })
  void aMalformedRequestIsRefused(String request) throws IOException {
    assertThat(answer(request).at("/error/message").asText())
        .startsWith("error: swipt cannot read the client's request");
  }
}
