package org.stemma.web.protocol;

/** An error condition of OAI-PMH, which is answered in an ordinary response. */
final class OaiError extends RuntimeException {
  private static final long serialVersionUID = 1L;
  static final String BAD_VERB = "badVerb";
  static final String BAD_ARGUMENT = "badArgument";

  final String code;
  final String explanation;

  OaiError(String code, String explanation) {
    super(explanation, null, false, false);
    this.code = code;
    this.explanation = explanation;
  }
}
