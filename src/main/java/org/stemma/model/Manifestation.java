package org.stemma.model;

import java.util.List;

/**
 * An edition with its copies.
 *
 * @param description what its record says, less the copies and links, which are gathered here
 * @param credits every agent that the record names, at any level
 * @param embodiments what it embodies: the main expression first where there is one, then the
 *     contents in order
 * @param relationships to other editions
 * @param added when its record was first imported, in epoch seconds
 * @param changed when its record or copies last changed, in epoch seconds
 */
public record Manifestation(
    String id,
    RecordKey record,
    EditionDescription description,
    List<Credit> credits,
    List<EntityRef> subjects,
    List<SeriesPlace> series,
    List<Embodiment> embodiments,
    List<Relationship> relationships,
    List<Item> items,
    List<SerialHolding> holdings,
    List<Link> links,
    long added,
    long changed) {
  /** Whether a link leads to the resource itself. */
  public boolean hasOnlineAccess() {
    return links.stream().anyMatch(link -> link.kind() == Link.Kind.RESOURCE);
  }
}
