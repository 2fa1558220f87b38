package org.stemma.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/**
 * What a record says about one edition and what it embodies. These are facts, not conclusions:
 * clustering decides which works and versions they amount to.
 *
 * @param titles the title proper first; there is always one
 * @param languages MARC codes of the text, the main one first
 * @param formats the most telling one first; there is always one
 * @param published when this edition appeared, where that is known and plausible
 * @param firstAppeared the earliest year that the record gives the work: creation, original
 *     publication or copyright
 * @param subjects agents, topics, genres, places and periods, each subdivision under its own kind
 * @param origins the places where the work was created
 * @param suppressed whether the library hides the record from readers
 * @param declarations the works and versions that linked data states; MARC states none
 * @param hidesCopies whether there are copies that readers must not see. Live status needs to know;
 *     never publish it
 * @param workCutters LC class numbers that single out one of an author's works: "PR6005H66 T4"
 */
public record EditionDescription(
    List<Title> titles,
    List<Contribution> contributions,
    List<Statement> statements,
    List<Identifier> identifiers,
    List<String> languages,
    List<String> originalLanguages,
    List<Format> formats,
    ContentType contentType,
    List<Trait> traits,
    @Nullable Years published,
    @Nullable Integer firstAppeared,
    List<Heading> subjects,
    List<Heading> origins,
    List<SeriesEntry> series,
    List<Classification> classifications,
    List<Reference> references,
    List<Link> links,
    List<Item> items,
    List<SerialHolding> holdings,
    boolean suppressed,
    List<Declaration> declarations,
    @Internal boolean hidesCopies,
    @Internal List<String> workCutters)
    implements Description {

  @Internal
  public EditionDescription {}

  public EditionDescription(
      List<Title> titles,
      List<Contribution> contributions,
      List<Statement> statements,
      List<Identifier> identifiers,
      List<String> languages,
      List<String> originalLanguages,
      List<Format> formats,
      ContentType contentType,
      List<Trait> traits,
      @Nullable Years published,
      @Nullable Integer firstAppeared,
      List<Heading> subjects,
      List<Heading> origins,
      List<SeriesEntry> series,
      List<Classification> classifications,
      List<Reference> references,
      List<Link> links,
      List<Item> items,
      List<SerialHolding> holdings,
      boolean suppressed,
      List<Declaration> declarations) {
    this(
        titles,
        contributions,
        statements,
        identifiers,
        languages,
        originalLanguages,
        formats,
        contentType,
        traits,
        published,
        firstAppeared,
        subjects,
        origins,
        series,
        classifications,
        references,
        links,
        items,
        holdings,
        suppressed,
        declarations,
        false,
        List.of());
  }

  public Title title() {
    return titles.get(0);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** The record's entry for the book, journal or album that this is in. */
  @Internal
  public Optional<Reference> hostEntry() {
    return references.stream()
        .filter(r -> r.relation() == Relation.PART_OF && r.evidence() == Reference.Evidence.LINK)
        .findFirst();
  }

  /** The first value of an attribute, or the empty string. */
  public String first(Attribute attribute) {
    return Statement.first(statements, attribute);
  }
}
