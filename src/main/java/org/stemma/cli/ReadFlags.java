package org.stemma.cli;

/** The help for the options that override what is detected. Each command has those that it uses. */
final class ReadFlags {
  static final String ENCODING = "utf-8, marc-8, iso-5426, latin-1, windows-1251, ...";
  static final String FLAVOUR = "marc21, unimarc or normarc.";
  static final String DATE_ORDER = "dmy or mdy, for a spreadsheet whose dates could be either.";

  private ReadFlags() {}
}
