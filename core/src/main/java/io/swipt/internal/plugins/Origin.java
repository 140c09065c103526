package io.swipt.internal.plugins;

/** A place that plugins come from, and how warnings name it. */
record Origin(String name, ClassLoader loader) {
  static Origin classPath() {
    return new Origin("the class path", Origin.class.getClassLoader());
  }

  boolean isClassPath() {
    return loader == Origin.class.getClassLoader();
  }
}
