package io.swipt.internal.language;

import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Syntax;
import io.swipt.internal.syntax.SyntaxTree;
import java.util.ArrayDeque;
import java.util.Deque;

/** Parses sources, unless the same text in the same place was among the last few. */
final class RecentTrees {
  private static final int MOST_KEPT = 16;

  private final Deque<SyntaxTree> trees = new ArrayDeque<>();

  SyntaxTree parse(Source source) {
    for (SyntaxTree tree : trees) {
      Source known = tree.source();
      if (known.path().equals(source.path())
          && known.name().equals(source.name())
          && known.text().equals(source.text())) {
        return tree;
      }
    }
    if (trees.size() == MOST_KEPT) {
      trees.removeLast();
    }
    trees.addFirst(Syntax.parse(source));
    return trees.getFirst();
  }
}
