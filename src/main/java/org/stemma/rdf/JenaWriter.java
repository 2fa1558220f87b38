package org.stemma.rdf;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.SysRIOT;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sys.JenaSystem;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.rdf.graph.Triple;
import org.stemma.rdf.write.GraphWriter;

/** Streams Turtle and N-Triples. RDF/XML is gathered first, and so is only for single entities. */
final class JenaWriter implements GraphWriter {
  static {
    JenaSystem.init();
  }

  private final StreamRDF stream;
  private final Runnable ending;

  JenaWriter(RdfSyntax syntax, Map<String, String> prefixes, OutputStream out) {
    if (syntax == RdfSyntax.RDFXML) {
      Graph graph = GraphFactory.createDefaultGraph();
      stream = StreamRDFLib.graph(graph);
      ending =
          () ->
              RDFWriter.source(graph)
                  .format(RDFFormat.RDFXML_PLAIN)
                  .set(SysRIOT.sysRdfWriterProperties, Map.of("allowBadURIs", "true"))
                  .output(out);
    } else {
      // Older parsers, which museum systems still use, know only @prefix.
      Context style = Context.create().set(RIOT.symTurtleDirectiveStyle, "at");
      stream =
          StreamRDFWriter.getWriterStream(
              out,
              syntax == RdfSyntax.TURTLE ? RDFFormat.TURTLE_BLOCKS : RDFFormat.NTRIPLES,
              style);
      ending = () -> {};
    }
    stream.start();
    prefixes.forEach(stream::prefix);
  }

  @Override
  public void write(List<Triple> triples) {
    Node subject = node(triples.get(0).subject());
    for (Triple triple : triples) {
      stream.triple(
          org.apache.jena.graph.Triple.create(
              subject, NodeFactory.createURI(triple.property().iri()), node(triple.object())));
    }
  }

  @Override
  public void finish() {
    stream.finish();
    ending.run();
  }

  private static Node node(RdfTerm term) {
    if (!term.isLiteral()) {
      return NodeFactory.createURI(term.text());
    }
    return term.datatype().isEmpty()
        ? NodeFactory.createLiteralString(term.text())
        : NodeFactory.createLiteralDT(
            term.text(), TypeMapper.getInstance().getSafeTypeByName(term.datatype()));
  }
}
