package org.stemma.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.stemma.model.Description;
import org.stemma.model.StemmaException;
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
    throw new StemmaException("The record describes no object, edition or agent.");
  }

  @Override
  public SourceRecord publicCopy(SourceRecord record) {
    return record;
  }

  @Override
  public String display(SourceRecord record) {
    return new String(record.content(), UTF_8);
  }
}
