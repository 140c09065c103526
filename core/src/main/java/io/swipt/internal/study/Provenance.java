package io.swipt.internal.study;

import java.util.Map;

/**
 * Where an experiment came from, for its report and for working out what older rows depend on.
 *
 * @param fileName the file's name without its folder
 * @param text the file's text
 * @param inputs all else that decides the rows, by a label that users recognise: {@code --set n} to
 *     its value, {@code --using} to its text, an import to its text, a channel file to its SHA-256
 */
public record Provenance(String fileName, String text, Map<String, String> inputs) {}
