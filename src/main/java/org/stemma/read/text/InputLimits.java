package org.stemma.read.text;

import org.stemma.annotation.Internal;

/**
 * How much input is accepted. Each is far above what libraries bring; docs/formats.md lists them.
 */
@Internal
public final class InputLimits {
  public static final int RECORD_BYTES = 16 << 20;
  public static final String RECORD_TOO_LARGE = "the record is larger than the limit of 16 MB";
  public static final int NESTING = 32;
  public static final int ARCHIVE_NESTING = 4;
  public static final long UNPACKED_BYTES = 200L << 30;
  public static final int UNPACKED_RATIO = 250;

  /** Small files may be as repetitive as they like. */
  public static final long UNPACKED_FREELY = 64L << 20;

  public static final int SPREADSHEET_BYTES = 100 << 20;
  public static final int COPIES_OF_AN_EDITION = 50_000;

  private InputLimits() {}
}
