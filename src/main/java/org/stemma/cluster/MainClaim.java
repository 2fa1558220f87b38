package org.stemma.cluster;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemma.model.EditionDescription;
import org.stemma.model.Identifier;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Title;
import org.stemma.model.Trait;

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
    Naming naming = naming();
    // A work identifier belongs to the uniform title, which names the whole work. It must not be
    // given to a selection or to a single volume.
    boolean partOnly =
        !of(Title.Kind.COLLECTIVE).isEmpty()
            || of(Title.Kind.UNIFORM).stream()
                .limit(1)
                .anyMatch(title -> !title.equals(naming.workTitle()));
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

  private Naming naming() {
    Title shown = edition.title();
    TitleKey own = titles.of(shown);
    List<Title> workTitles = workTitles();
    Title workTitle = workTitles.isEmpty() ? null : withPart(workTitles.get(0), own).orElse(null);
    boolean whole = workTitle != null && workTitle.equals(workTitles.get(0));
    List<Title> variants = whole ? workTitles.stream().skip(1).toList() : List.of();
    List<TitleKey> guesses = new ArrayList<>();
    if (workTitle == null) {
      of(Title.Kind.PARALLEL).stream()
          .filter(title -> own.part().isEmpty() && !titles.isGeneric(title))
          .forEach(title -> guesses.add(titles.of(title)));
      if (facts.creator != null && facts.creator.person()) {
        guesses.addAll(titles.within(shown, facts.creator.name()));
      }
    }
    return new Naming(
        shown,
        own,
        workTitle,
        workTitle == null ? null : titles.of(workTitle),
        variants,
        variants.stream().map(titles::of).distinct().toList(),
        guesses,
        signs(own, workTitle));
  }

  private Set<Naming.Sign> signs(TitleKey own, @Nullable Title workTitle) {
    Set<Naming.Sign> signs = EnumSet.noneOf(Naming.Sign.class);
    if (titles.isGeneric(edition.title())
        || (edition.has(Trait.UNPUBLISHED) && workTitle == null)
        || of(Title.Kind.COLLECTIVE).stream()
            .anyMatch(title -> titles.of(title).mainId().equals(own.id()))) {
      signs.add(Naming.Sign.GENERIC);
    }
    if (!own.subtitle().isEmpty()
        && of(Title.Kind.VARIANT).stream()
            .anyMatch(title -> titles.of(title).main().equals(own.subtitle()))) {
      signs.add(Naming.Sign.SUBTITLE_NAMES);
    }
    if (facts.isLiterary()) {
      signs.add(Naming.Sign.LITERARY);
    }
    if (parts.makeACollection() || !of(Title.Kind.COLLECTIVE).isEmpty()) {
      signs.add(Naming.Sign.COLLECTION);
    }
    return signs;
  }

  /** The titles that the record gives the work, the most dependable first. */
  private List<Title> workTitles() {
    if (!facts.nature.followsTitle()) {
      return of(Title.Kind.UNIFORM);
    }
    List<Title> found = new ArrayList<>(of(Title.Kind.UNIFORM));
    parts.entryForTheWhole().ifPresent(found::add);
    for (Reference reference : edition.references()) {
      if (reference.relation() == Relation.DERIVED_FROM && !reference.titles().isEmpty()) {
        found.add(reference.titles().get(0));
      }
    }
    // Several original titles are those of several works, unless they are one title repeated.
    List<Title> originals = of(Title.Kind.ORIGINAL);
    if (originals.stream().map(title -> titles.of(title).bareId()).distinct().count() == 1
        && (!found.isEmpty() || !parts.areNamedBy(originals.get(0)))) {
      found.add(originals.get(0));
    }
    found.removeIf(titles::isGeneric);
    if (edition.has(Trait.UNPUBLISHED)) {
      found.removeIf(title -> title.part().chars().noneMatch(Character::isDigit));
    }
    return found;
  }

  /**
   * One volume of a set is not the whole, even where the uniform title names only the whole. For a
   * translated volume with a name, nothing tells whether that title is the volume's or the set's.
   */
  private Optional<Title> withPart(Title workTitle, TitleKey own) {
    TitleKey key = titles.of(workTitle);
    // A body's uniform title may name one series of a set, and leave the volume to the title page.
    boolean ofABody =
        (facts.creator == null || !facts.creator.person())
            && facts.nature != Nature.MUSIC
            && !facts.version.translated();
    boolean namesThePart =
        (!key.part().isEmpty() && (!ofABody || key.part().equals(own.part())))
            || (" " + own.part()).endsWith(" " + key.main());
    if (own.part().isEmpty() || namesThePart || !facts.nature.followsTitle()) {
      return Optional.of(workTitle);
    }
    if (!key.mainId().equals(own.mainId())
        && titles.hasNamedPart(edition.title())
        && facts.creator != null
        && facts.creator.person()) {
      return Optional.empty();
    }
    String part =
        edition.title().part().isEmpty() ? edition.title().subtitle() : edition.title().part();
    return Optional.of(
        new Title(workTitle.kind(), workTitle.main(), "", part, workTitle.nonFiling(), ""));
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
        facts.mark());
  }

  private List<Title> of(Title.Kind kind) {
    return edition.titles().stream().filter(title -> title.kind() == kind).toList();
  }
}
