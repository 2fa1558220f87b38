package org.stemma.rdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.stemma.model.CatalogueWalk;

/** Exports a catalogue, and parses the result with Jena at its strictest. */
final class Exports {
  private Exports() {}

  static byte[] bytes(CatalogueWalk walk, RdfModel model, RdfSyntax syntax) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new RdfExport(model, syntax, SmallCatalogue.SITE + "/").catalogue(walk, out);
    return out.toByteArray();
  }

  static Model graph(CatalogueWalk walk, RdfModel model, RdfSyntax syntax) {
    Model graph = ModelFactory.createDefaultModel();
    RDFParser.source(new ByteArrayInputStream(bytes(walk, model, syntax)))
        .lang(RDFLanguages.contentTypeToLang(syntax.mediaType()))
        .errorHandler(ErrorHandlerFactory.errorHandlerStrictNoLogging)
        .parse(graph);
    return graph;
  }
}
