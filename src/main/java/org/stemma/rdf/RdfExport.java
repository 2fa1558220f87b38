package org.stemma.rdf;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.stemma.model.CatalogueWalk;
import org.stemma.model.Embodiment;
import org.stemma.model.Entity;
import org.stemma.model.Manifestation;
import org.stemma.model.WorkBlock;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Crosswalk;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.rdf.graph.Triple;
import org.stemma.rdf.write.EditionTriples;
import org.stemma.rdf.write.EntityTriples;
import org.stemma.rdf.write.ExportedNode;
import org.stemma.rdf.write.GraphWriter;
import org.stemma.rdf.write.JsonLdWriter;
import org.stemma.rdf.write.SharedTriples;
import org.stemma.rdf.write.TripleBuilder;
import org.stemma.rdf.write.WorkTriples;

/** Writes a whole catalogue, or one entity of it, as linked data. Safe for use by many threads. */
public final class RdfExport {
  /** What XML cannot hold, and no catalogue means to say. */
  private static final Pattern CONTROLS =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]");

  private static final Map<RdfModel, Crosswalk> CROSSWALKS = new ConcurrentHashMap<>();

  private final RdfModel model;
  private final RdfSyntax syntax;
  private final String site;

  /** The address of each entity starts with {@code site}, the catalogue's public address. */
  public RdfExport(RdfModel model, RdfSyntax syntax, String site) {
    this.model = model;
    this.syntax = syntax;
    this.site = RdfTerm.iri(site.replaceFirst("/+$", "")).text();
  }

  /** Holds one work in memory at a time, in any syntax but RDF/XML. */
  public void catalogue(CatalogueWalk walk, OutputStream out) {
    Document document = new Document(out, false);
    walk.works(
        block -> {
          document.works.state(block);
          block.homeManifestations().forEach(document.editions::state);
          document.flush();
        });
    walk.entities(
        entity -> {
          document.entities.state(entity);
          document.flush();
        });
    document.finish();
  }

  /** A work, its versions and the editions in the block. */
  public void work(WorkBlock block, OutputStream out) {
    Document document = new Document(out, true);
    document.works.state(block);
    block.manifestations().forEach(document.editions::state);
    document.finish();
  }

  /** An edition and its copies, with the names of what it embodies. */
  public void edition(Manifestation edition, OutputStream out) {
    Document document = new Document(out, true);
    document.editions.state(edition);
    for (Embodiment embodiment : edition.embodiments()) {
      ExportedNode version =
          new ExportedNode(
              document.shared.mention(embodiment.expressionId(), embodiment.title()),
              "version",
              "");
      document.facts.state(
          version, "work", document.shared.mention(embodiment.workId(), embodiment.workTitle()));
    }
    document.finish();
  }

  /** An agent, subject, place, period or series. */
  public void entity(Entity entity, OutputStream out) {
    Document document = new Document(out, true);
    document.entities.state(entity);
    document.finish();
  }

  /** The categories of Stemma's own, to which the other documents refer. */
  public void terms(OutputStream out) {
    Document document = new Document(out, true);
    Category.all().forEach(document.facts::declare);
    document.finish();
  }

  private final class Document {
    final TripleBuilder facts =
        new TripleBuilder(CROSSWALKS.computeIfAbsent(model, m -> Crosswalk.outgoing(m.tables())));
    final SharedTriples shared;
    final WorkTriples works;
    final EditionTriples editions;
    final EntityTriples entities;
    final GraphWriter writer;

    Document(OutputStream out, boolean standalone) {
      shared = new SharedTriples(facts, standalone);
      works = new WorkTriples(facts, shared);
      editions = new EditionTriples(facts, shared);
      entities = new EntityTriples(facts, shared);
      Map<String, String> prefixes = new LinkedHashMap<>();
      model.prefixes().forEach(prefix -> prefixes.put(prefix, Namespaces.namespace(prefix)));
      prefixes.put("term", site + Namespaces.namespace("term"));
      writer =
          syntax == RdfSyntax.JSONLD
              ? new JsonLdWriter(prefixes, out)
              : new JenaWriter(syntax, prefixes, out);
    }

    void flush() {
      facts.drain(
          triples ->
              writer.write(
                  triples.stream()
                      .map(
                          t ->
                              new Triple(complete(t.subject()), t.property(), complete(t.object())))
                      .toList()));
    }

    void finish() {
      flush();
      writer.finish();
    }

    private RdfTerm complete(RdfTerm term) {
      if (term.isLiteral()) {
        return new RdfTerm(term.kind(), CONTROLS.matcher(term.text()).replaceAll(""), term.tag());
      }
      return term.text().startsWith("/") ? new RdfTerm(term.kind(), site + term.text(), "") : term;
    }
  }
}
