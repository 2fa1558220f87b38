package org.stemma.rdf.describe;

import java.util.List;
import java.util.stream.Stream;
import org.stemma.model.Heading;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.graph.Namespaces;

/** What a work or version is about, and its genres. */
final class RdfSubjects {
  private RdfSubjects() {}

  static List<Heading> ofWork(Resource work) {
    return work.once("subjects", alone -> of(alone.all("work.subject"), alone.all("work.genre")));
  }

  /** Leaves out works, which are linked instead, and types that are languages or Stemma's own. */
  static List<Heading> of(List<Resource> about, List<Resource> types) {
    Stream<Heading> topics =
        about.stream()
            .filter(
                s ->
                    RdfHeadings.declaredKind(s).isPresent()
                        || !(s.is("work.class") || RdfReferences.isRelated(s)))
            .map(s -> RdfHeadings.of(s, Heading.Kind.TOPIC));
    Stream<Heading> genres =
        types.stream()
            .filter(
                g ->
                    !g.isOwnTerm()
                        && Namespaces.localName(g.term(), "language").isEmpty()
                        && (RdfHeadings.declaredKind(g).isPresent()
                            || g.as(Category.CONTENT).isEmpty()))
            .map(g -> RdfHeadings.of(g, Heading.Kind.GENRE));
    return Stream.concat(topics, genres).filter(h -> !h.name().isEmpty()).distinct().toList();
  }
}
