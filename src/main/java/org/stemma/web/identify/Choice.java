package org.stemma.web.identify;

/** A link that narrows a page or changes its view, with what it would give. */
record Choice(String text, String href, String count, boolean chosen) {
  static Choice of(String text, String href, boolean chosen) {
    return new Choice(text, href, "", chosen);
  }
}
