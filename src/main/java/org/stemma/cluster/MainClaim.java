package org.stemma.cluster;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.stemma.cluster.signs.Kinship;
import org.stemma.model.EditionDescription;
import org.stemma.model.Identifier;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Title;

/** The claim that an edition is of a work. */
final class MainClaim {
  private static final Set<Relation> OTHER_EDITIONS =
      EnumSet.of(
          Relation.OTHER_EDITION,
          Relation.ALTERNATE_OF,
          Relation.REPRODUCES,
          Relation.REPRODUCED_AS,
          Relation.DERIVED_FROM,
          Relation.SOURCE_OF);

  private final EditionEvidence facts;
  private final EditionDescription edition;
  private final ContainedWorks parts;
  private final TitleKeys titles;

  MainClaim(EditionEvidence facts, ContainedWorks parts, TitleKeys titles) {
    this.facts = facts;
    this.edition = facts.description;
    this.parts = parts;
    this.titles = titles;
  }

  static boolean namesAnotherEdition(Reference reference) {
    return OTHER_EDITIONS.contains(reference.relation());
  }

  Claim claim() {
    Naming naming = new MainTitles(facts, parts, titles).naming();
    // A work identifier belongs to the uniform title, which names the whole work. It must not be
    // given to a selection or to a single volume.
    boolean partOnly =
        !facts.titles(Title.Kind.COLLECTIVE).isEmpty()
            || facts.titles(Title.Kind.UNIFORM).stream()
                .limit(1)
                .anyMatch(title -> !titles.withoutFormQualifier(title).equals(naming.workTitle()));
    return new Claim(
        facts.record + Claim.MAIN_SLOT,
        Claim.Kind.MAIN,
        facts.nature,
        facts.creator,
        facts.others(),
        naming,
        partOnly && facts.nature.followsTitle()
            ? List.of()
            : IdentifierKeys.ofWork(edition.identifiers()),
        publication(),
        facts.version,
        Claim.Tie.NONE);
  }

  private Publication publication() {
    List<Identifier> own = new ArrayList<>(edition.identifiers());
    own.add(new Identifier(Identifier.Scheme.CONTROL_NUMBER, facts.record.id()));
    List<Identifier> linked =
        edition.references().stream()
            .filter(reference -> namesAnotherEdition(reference) && !facts.isDeclared())
            .flatMap(reference -> reference.identifiers().stream())
            .toList();
    return new Publication(
        facts.year(),
        edition.firstAppeared(),
        facts.publisher(),
        facts.pages(),
        IdentifierKeys.ofEdition(own, facts.record),
        IdentifierKeys.ofEdition(linked, facts.record),
        parts.digest(),
        parts.count(),
        facts.mark(),
        facts.nature.followsTitle()
            ? Kinship.of(
                edition,
                facts.creator != null && facts.creator.person() ? facts.creator.name() : null,
                facts.isLiterary())
            : List.of());
  }
}
