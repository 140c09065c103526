package io.swipt.internal.plugins;

/** A built-in plugin that came after the first release, so that users' own of its name win. */
public interface AddedLater {}
