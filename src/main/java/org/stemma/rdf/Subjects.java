package org.stemma.rdf;

import java.util.List;
import java.util.stream.Stream;
import org.stemma.model.Heading;

/** What a work or version is about, and its genres. */
final class Subjects {
  private Subjects() {}

  static List<Heading> ofWork(Resource work) {
    return work.once("subjects", alone -> of(alone.all("work.subject"), alone.all("work.genre")));
  }

  /** Leaves out works, which are linked instead, and types that are languages or Stemma's own. */
  static List<Heading> of(List<Resource> about, List<Resource> types) {
    Stream<Heading> topics =
        about.stream()
            .filter(
                s ->
                    Headings.declaredKind(s).isPresent()
                        || !(s.is("work.class") || References.isRelated(s)))
            .map(s -> Headings.of(s, Heading.Kind.TOPIC));
    Stream<Heading> genres =
        types.stream()
            .filter(
                g ->
                    !g.isOwnTerm()
                        && Vocabulary.localName(g.term(), "language").isEmpty()
                        && (Headings.declaredKind(g).isPresent()
                            || g.as(Category.CONTENT).isEmpty()))
            .map(g -> Headings.of(g, Heading.Kind.GENRE));
    return Stream.concat(topics, genres).filter(h -> !h.name().isEmpty()).distinct().toList();
  }
}
