package org.stemma.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import org.stemma.rdf.LinkedData;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.text.Resources;

/** The illustrative catalogue that ships with Stemma. */
public final class Sample {
  public static final String SOURCE = "sample";

  private Sample() {}

  public static ImportSummary load(Library library) {
    Inputs inputs =
        new Inputs(ReadOptions.DEFAULTS, LinkedData.formats(library.folder().scratch()));
    try (Importer importer =
        new Importer(
            library,
            new ImportOptions(SOURCE, true, true, false),
            Progress.NONE,
            rejection -> {})) {
      importer.take(
          sink ->
              Resources.lines("sample/files.txt")
                  .forEach(
                      name ->
                          inputs.read(
                              new ByteArrayInputStream(
                                  Resources.text("org/stemma/sample/" + name).getBytes(UTF_8)),
                              name,
                              sink)));
      return importer.finish();
    }
  }
}
