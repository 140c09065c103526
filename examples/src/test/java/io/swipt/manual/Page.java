package io.swipt.manual;

import static io.swipt.clients.Installation.CLONE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
record Page(Path path, String text) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\\R(.*?)^ *```$");

  /**
   * A block of code.
   *
   * @param lead the paragraph before it
   * @param output the {@code output} block that follows it, or null
   */
  record Block(String place, String language, String code, String lead, String output) {}

  static Page named(String name) throws IOException {
    return new Page(CLONE.resolve(name), Files.readString(CLONE.resolve(name)));
  }

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    for (Path folder : List.of(CLONE, CLONE.resolve("docs"))) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
          pages.add(new Page(file, Files.readString(file)));
        }
      }
    }
    return pages;
  }

  List<Block> blocks() {
    List<MatchResult> found = BLOCK.matcher(text).results().toList();
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      MatchResult block = found.get(i);
      String before = text.substring(0, block.start());
      boolean showsOutput = i + 1 < found.size() && found.get(i + 1).group(1).equals("output");
      blocks.add(
          new Block(
              this + ":" + (before.lines().count() + 1),
              block.group(1),
              block.group(2),
              before.substring(before.stripTrailing().lastIndexOf("\n\n") + 1),
              showsOutput ? found.get(++i).group(2) : null));
    }
    return blocks;
  }

  List<String> code(String language) {
    return blocks().stream()
        .filter(each -> each.language.equals(language))
        .map(Block::code)
        .toList();
  }

  String prose() {
    return BLOCK.matcher(text).replaceAll("");
  }

  @Override
  public String toString() {
    return CLONE.relativize(path).toString();
  }
}
