package org.stemma.ingest.assemble;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Trait;

/** Gives a story, article or track the copies of the edition that it is in. */
final class Pieces {
  private static final Set<Attribute> FOR_CITING =
      EnumSet.of(
          Attribute.RESPONSIBILITY,
          Attribute.EDITION,
          Attribute.PUBLICATION_PLACE,
          Attribute.PUBLISHER,
          Attribute.ACCESS_CONDITIONS);

  private Pieces() {}

  static Manifestation inHost(Manifestation piece, Manifestation host) {
    // An online report that names the collection it belongs to is not on that collection's shelf.
    boolean standsAlone =
        hasCopies(piece)
            || piece.description().hidesCopies()
            || (piece.hasOnlineAccess() && !piece.description().has(Trait.COMPONENT));
    List<Link> shared =
        standsAlone || piece.hasOnlineAccess()
            ? List.of()
            : host.links().stream().filter(link -> link.kind() == Link.Kind.RESOURCE).toList();
    Manifestation holder = standsAlone ? piece : host;
    return new Manifestation(
        piece.id(),
        piece.record(),
        piece.description(),
        piece.credits(),
        piece.subjects(),
        piece.series(),
        piece.embodiments(),
        piece.relationships(),
        holder.items(),
        holder.holdings(),
        Stream.concat(piece.links().stream(), shared.stream()).toList(),
        piece.added(),
        piece.changed(),
        new Manifestation.Host(
            host.id(), host.record(), brief(host.description()), !standsAlone, shared));
  }

  static boolean hasCopies(Manifestation edition) {
    return !edition.items().isEmpty() || !edition.holdings().isEmpty();
  }

  /** Every piece stores this, so it has only what citations and the library system need. */
  private static EditionDescription brief(EditionDescription d) {
    return new EditionDescription(
        List.of(d.title()),
        d.contributions(),
        d.statements().stream().filter(s -> FOR_CITING.contains(s.attribute())).toList(),
        d.identifiers(),
        d.languages(),
        List.of(),
        d.formats(),
        d.contentType(),
        d.traits(),
        d.published(),
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        false,
        List.of(),
        d.hidesCopies(),
        List.of());
  }
}
