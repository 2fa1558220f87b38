package org.stemma.rdf;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.source.FileFormat;

/** The linked-data formats that can be imported. */
public final class LinkedData {
  private LinkedData() {}

  /**
   * The formats, each of which keeps a file's statements in the scratch folder while reading it.
   */
  public static List<FileFormat> formats(Path scratchFolder) {
    return Stream.of(RdfSyntax.JSONLD, RdfSyntax.RDFXML, RdfSyntax.NTRIPLES, RdfSyntax.TURTLE)
        .<FileFormat>map(syntax -> new RdfFormat(syntax, scratchFolder))
        .toList();
  }
}
