package io.swipt.internal.syntax;

import java.util.List;

/** A file's statements, as far as they could be read, and its syntax errors. */
public record SyntaxTree(Source source, List<Statement> statements, List<Diagnostic> diagnostics) {}
