package org.stemma.read;

/**
 * How much input is accepted. Each is far above what libraries bring; docs/formats.md lists them.
 */
final class Limits {
  static final int RECORD_BYTES = 16 << 20;
  static final String RECORD_TOO_LARGE = "the record is larger than the limit of 16 MB";
  static final int NESTING = 32;
  static final int ARCHIVE_NESTING = 4;
  static final long UNPACKED_BYTES = 200L << 30;
  static final int UNPACKED_RATIO = 250;

  /** Small files may be as repetitive as they like. */
  static final long UNPACKED_FREELY = 64L << 20;

  static final int SPREADSHEET_BYTES = 100 << 20;
  static final int COPIES_OF_AN_EDITION = 50_000;

  private Limits() {}
}
