package org.stemma.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import org.stemma.model.Description;
import org.stemma.model.StemmaException;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.describe.RecordNodes;
import org.stemma.rdf.graph.RecordGraph;
import org.stemma.source.Describer;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;

/** Describes the objects, editions and agents that were read from linked data. */
public final class RdfDescriber implements Describer {
  @Override
  public boolean handles(Syntax syntax) {
    return syntax == Syntax.RDF;
  }

  @Override
  public Description describe(SourceRecord record) {
    RecordGraph graph = RecordGraph.of(record);
    return RecordNodes.describe(Resource.root(graph, graph.root()))
        .orElseThrow(
            () -> new StemmaException("The record describes no object, edition or agent."));
  }

  /** Only what is mapped: the rest may be anything, such as a price or a donor's address. */
  @Override
  public SourceRecord publicCopy(SourceRecord record) {
    RecordGraph graph = RecordGraph.of(record);
    Resource root = Resource.root(graph, graph.root());
    boolean described = RecordNodes.describe(root).isPresent();
    return new RecordGraph(graph.root(), described ? root.trail() : Set.of()).stored();
  }

  @Override
  public String display(SourceRecord record) {
    return new String(record.content(), UTF_8);
  }
}
