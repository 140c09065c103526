package io.swipt.manual;

import static io.swipt.clients.Installation.CLONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead to files and headings. .ci/check-distribution follows them there too. */
class LinksTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#\\s]*)(?:#([^)]+))?\\)");

  @ParameterizedTest
  @MethodSource("io.swipt.manual.Page#all")
  void everyLinkLeadsSomewhere(Page page) throws IOException {
    for (Matcher link = LINK.matcher(page.prose()); link.find(); ) {
      Path target =
          link.group(1).isEmpty() ? page.path() : page.path().resolveSibling(link.group(1));
      assertThat(target).as(page + link.group()).exists();
      if (link.group(2) != null) {
        assertThat(anchors(new Page(target, Files.readString(target))))
            .as(page + link.group())
            .contains(link.group(2));
      }
    }
    if (page.path().startsWith(CLONE.resolve("docs"))) {
      assertThat(Page.named("README.md").text())
          .contains("(docs/" + page.path().getFileName() + ")");
    }
  }

  private static List<String> anchors(Page page) {
    return page.prose()
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
