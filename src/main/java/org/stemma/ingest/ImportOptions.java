package org.stemma.ingest;

import org.stemma.model.StemmaException;

/**
 * How records are to be taken.
 *
 * @param source the name under which their identifiers are unique
 * @param replace whether they are all of that source, so that the rest is to be deleted
 * @param force whether to replace even if that deletes more than a fifth
 */
public record ImportOptions(String source, boolean replace, boolean force, boolean dryRun) {
  public static final String DEFAULT_SOURCE = "main";
  public static final ImportOptions DEFAULTS =
      new ImportOptions(DEFAULT_SOURCE, false, false, false);

  public ImportOptions {
    if (!source.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,63}")) {
      throw new StemmaException(
          "A source's name has up to 64 letters, digits, spaces, dots, hyphens and underscores, so it cannot be \""
              + source
              + "\".");
    }
  }
}
