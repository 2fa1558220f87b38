package org.stemma.web.protocol;

import java.util.List;

/**
 * A search term as it was written.
 *
 * @param masked whether *, ? and ^ have their special meanings
 */
record CqlTerm(String written, boolean masked) {

  /** The term without escapes, in which a star is left only where it truncates a word. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      boolean escaped = c == '\\' && i + 1 < written.length();
      c = escaped ? written.charAt(++i) : c;
      if (masked && !escaped) {
        check(c, i);
        text.append(c);
      } else {
        text.append(c == '*' ? ' ' : c);
      }
    }
    if (text.toString().isBlank()) {
      throw Diagnostic.EMPTY_TERM_UNSUPPORTED.because(written);
    }
    return text.toString().strip();
  }

  List<String> words() {
    return List.of(text().split("\\s+"));
  }

  private void check(char c, int at) {
    if (c == '?') {
      throw Diagnostic.MASKING_CHARACTER_NOT_SUPPORTED.because("?");
    }
    if (c == '^') {
      throw Diagnostic.ANCHORING_CHARACTER_NOT_SUPPORTED.because("^");
    }
    if (c == '*') {
      boolean endsWord =
          at > 0
              && !Character.isWhitespace(written.charAt(at - 1))
              && (at + 1 == written.length() || Character.isWhitespace(written.charAt(at + 1)));
      if (!endsWord) {
        throw Diagnostic.MASKING_CHARACTER_IN_UNSUPPORTED_POSITION.because(written);
      }
    }
  }
}
