package org.stemma.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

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
 * @param host the held edition that this one is a piece of, such as a story's anthology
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
    long changed,
    @Internal @Nullable Host host) {

  @Internal
  public Manifestation {}

  public Manifestation(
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
    this(
        id,
        record,
        description,
        credits,
        subjects,
        series,
        embodiments,
        relationships,
        items,
        holdings,
        links,
        added,
        changed,
        null);
  }

  /**
   * The edition that a piece is in.
   *
   * @param description without its contents and subjects
   * @param sharesCopies whether the piece's copies and holdings are this edition's
   * @param sharedLinks those of the piece's links that are this edition's
   */
  @Internal
  public record Host(
      String id,
      RecordKey record,
      EditionDescription description,
      boolean sharesCopies,
      List<Link> sharedLinks) {}

  /** The edition that the library system knows the copies by: the host, or else this one. */
  @Internal
  public Manifestation holder() {
    return host == null || !host.sharesCopies()
        ? this
        : new Manifestation(
            host.id(),
            host.record(),
            host.description(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            items,
            holdings,
            host.sharedLinks(),
            added,
            changed);
  }

  /** Without what it has from its host, so that an export states each copy once. */
  @Internal
  public Manifestation withOwnCopies() {
    if (host == null || !host.sharesCopies()) {
      return this;
    }
    List<Link> own = new ArrayList<>(links);
    own.removeAll(host.sharedLinks());
    return new Manifestation(
        id,
        record,
        description,
        credits,
        subjects,
        series,
        embodiments,
        relationships,
        List.of(),
        List.of(),
        own,
        added,
        changed);
  }

  /** How a work or version is in this edition, if it is only one of its contents. */
  @Internal
  public Optional<Embodiment> asContent(String workOrVersion) {
    return embodiments.stream()
        .filter(e -> e.workId().equals(workOrVersion) || e.expressionId().equals(workOrVersion))
        .findFirst()
        .filter(e -> e.role() == Embodiment.Role.CONTAINED);
  }

  /** Whether a link leads to the resource itself. */
  public boolean hasOnlineAccess() {
    return links.stream().anyMatch(link -> link.kind() == Link.Kind.RESOURCE);
  }
}
