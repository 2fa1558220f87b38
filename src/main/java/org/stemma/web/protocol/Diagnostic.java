package org.stemma.web.protocol;

import java.util.Locale;

/** The diagnostics of the SRU list (info:srw/diagnostic/1) that Stemma gives. */
enum Diagnostic {
  SYSTEM_TEMPORARILY_UNAVAILABLE(2),
  UNSUPPORTED_OPERATION(4),
  UNSUPPORTED_VERSION(5),
  UNSUPPORTED_PARAMETER_VALUE(6),
  MANDATORY_PARAMETER_NOT_SUPPLIED(7),
  UNSUPPORTED_PARAMETER(8),
  QUERY_SYNTAX_ERROR(10),
  TOO_MANY_CHARACTERS_IN_QUERY(12),
  INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES(13),
  INVALID_OR_UNSUPPORTED_USE_OF_QUOTES(14),
  UNSUPPORTED_CONTEXT_SET(15),
  UNSUPPORTED_INDEX(16),
  UNSUPPORTED_RELATION(19),
  UNSUPPORTED_RELATION_MODIFIER(20),
  UNSUPPORTED_COMBINATION_OF_RELATION_AND_INDEX(22),
  EMPTY_TERM_UNSUPPORTED(27),
  MASKING_CHARACTER_NOT_SUPPORTED(28),
  ANCHORING_CHARACTER_NOT_SUPPORTED(31),
  TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION(36),
  TOO_MANY_BOOLEAN_OPERATORS_IN_QUERY(38),
  PROXIMITY_NOT_SUPPORTED(39),
  UNSUPPORTED_BOOLEAN_MODIFIER(46),
  CANNOT_PROCESS_QUERY(47),
  MASKING_CHARACTER_IN_UNSUPPORTED_POSITION(49),
  FIRST_RECORD_POSITION_OUT_OF_RANGE(61),
  UNKNOWN_SCHEMA_FOR_RETRIEVAL(66),
  UNSUPPORTED_RECORD_PACKING(71),
  XPATH_RETRIEVAL_UNSUPPORTED(72),
  TOO_MANY_SORT_KEYS_TO_SORT(84),
  UNSUPPORTED_PATH_FOR_SORT(88),
  UNSUPPORTED_DIRECTION(90),
  STYLESHEETS_NOT_SUPPORTED(110);

  private final int number;

  Diagnostic(int number) {
    this.number = number;
  }

  String uri() {
    return "info:srw/diagnostic/1/" + number;
  }

  String message() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  Raised because(Object details) {
    return new Raised(this, details.toString());
  }

  /** A diagnostic that ends a request. */
  static final class Raised extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Diagnostic diagnostic;
    final String details;

    private Raised(Diagnostic diagnostic, String details) {
      super(diagnostic.message() + ": " + details, null, false, false);
      this.diagnostic = diagnostic;
      this.details = details;
    }
  }
}
