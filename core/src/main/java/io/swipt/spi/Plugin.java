package io.swipt.spi;

import java.util.List;

/** What every method, back end, reformulation and channel reader says about itself. */
public interface Plugin {
  /** Returns the name that files use, in lower case with underscores. */
  String name();

  /** Returns one line for {@code swipt list} and editors. */
  String description();

  /** Returns the options that it takes. */
  default List<Option<?>> options() {
    return List.of();
  }
}
