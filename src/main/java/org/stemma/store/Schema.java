package org.stemma.store;

import java.nio.file.Path;
import org.stemma.model.StemmaException;
import org.stemma.text.Resources;

/** Brings a store to the current version, through one script for each version. */
final class Schema {
  static final int VERSION = 3;

  /** "Stem" in ASCII, in the file's header. */
  private static final int APPLICATION = 0x5374656d;

  private Schema() {}

  /** Refuses, before anything is written, a file that this release does not understand. */
  static long check(Sql sql, Path file) {
    boolean empty = sql.number("SELECT count(*) FROM sqlite_schema") == 0;
    long version = sql.number("PRAGMA user_version");
    if (!empty && sql.number("PRAGMA application_id") != APPLICATION) {
      throw new StemmaException(file + " is not a Stemma catalogue.");
    }
    if (version > VERSION) {
      throw new StemmaException(
          file
              + " was written by a newer Stemma (format "
              + version
              + "; this one reads up to "
              + VERSION
              + "). Upgrade Stemma; the file is untouched.");
    }
    return version;
  }

  static void migrate(Sql sql, Path file) {
    if (check(sql, file) == VERSION) {
      return;
    }
    sql.execute("PRAGMA page_size = 8192; PRAGMA journal_mode = WAL; BEGIN IMMEDIATE");
    // Another process may have migrated it while this one waited.
    for (long next = check(sql, file) + 1; next <= VERSION; next++) {
      sql.execute(Resources.text("org/stemma/store/" + next + ".sql"));
    }
    sql.execute(
        "PRAGMA application_id = "
            + APPLICATION
            + "; PRAGMA user_version = "
            + VERSION
            + "; COMMIT");
  }
}
