package io.swipt.internal.plugins;

import java.net.URLClassLoader;

/** A place that plugins come from, and how warnings name it. */
record Origin(String name, ClassLoader loader) {
  static Origin classPath() {
    return new Origin("the class path", Origin.class.getClassLoader());
  }

  /** Returns whether this is a plugin jar with a service file for the type. */
  boolean declares(Class<?> type) {
    return !isClassPath()
        && loader instanceof URLClassLoader jar
        && jar.findResource("META-INF/services/" + type.getName()) != null;
  }

  boolean isClassPath() {
    return loader == Origin.class.getClassLoader();
  }
}
