package org.stemma.web.protocol;

import java.util.stream.Stream;

/** Splits CQL into symbols, words and quoted strings. Backslashes stay, for masking to read. */
final class CqlTokens {
  private static final String SYMBOLS = "()/=<>";

  enum Kind {
    SYMBOL,
    WORD,
    QUOTED,
    END
  }

  record Token(Kind kind, String text) {
    boolean is(String wanted) {
      return kind != Kind.QUOTED && text.equalsIgnoreCase(wanted);
    }

    boolean isTerm() {
      return kind == Kind.WORD || kind == Kind.QUOTED;
    }

    boolean isComparison() {
      return kind == Kind.SYMBOL && "=<>".indexOf(text.charAt(0)) >= 0;
    }

    boolean isBoolean() {
      return is("and") || is("or") || is("not") || is("prox");
    }
  }

  private final String query;
  private int at;
  private Token ahead;

  CqlTokens(String query) {
    this.query = query;
    ahead = read();
  }

  Token peek() {
    return ahead;
  }

  Token next() {
    Token token = ahead;
    ahead = read();
    return token;
  }

  /** Passes over a symbol or keyword if it comes next. */
  boolean skip(String wanted) {
    boolean found = ahead.is(wanted);
    if (found) {
      next();
    }
    return found;
  }

  String term() {
    if (!ahead.isTerm()) {
      throw unexpected();
    }
    return next().text();
  }

  Diagnostic.Raised unexpected() {
    if (ahead.is("(") || ahead.is(")")) {
      return Diagnostic.INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES.because(at);
    }
    return Diagnostic.QUERY_SYNTAX_ERROR.because(
        ahead.kind() == Kind.END ? "The query ends too soon" : "Unexpected " + ahead.text());
  }

  private Token read() {
    while (at < query.length() && Character.isWhitespace(query.charAt(at))) {
      at++;
    }
    if (at == query.length()) {
      return new Token(Kind.END, "");
    }
    int start = at;
    if (query.charAt(at) == '"') {
      for (at++; at < query.length() && query.charAt(at) != '"'; at++) {
        at += query.charAt(at) == '\\' ? 1 : 0;
      }
      if (at >= query.length()) {
        throw Diagnostic.INVALID_OR_UNSUPPORTED_USE_OF_QUOTES.because(start + 1);
      }
      return new Token(Kind.QUOTED, query.substring(start + 1, at++));
    }
    if (SYMBOLS.indexOf(query.charAt(at)) >= 0) {
      at +=
          Stream.of("==", "<>", "<=", ">=").anyMatch(pair -> query.startsWith(pair, start)) ? 2 : 1;
      return new Token(Kind.SYMBOL, query.substring(start, at));
    }
    while (at < query.length()
        && !Character.isWhitespace(query.charAt(at))
        && (SYMBOLS + '"').indexOf(query.charAt(at)) < 0) {
      at++;
    }
    return new Token(Kind.WORD, query.substring(start, at));
  }
}
