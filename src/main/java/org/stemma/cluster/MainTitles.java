package org.stemma.cluster;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.text.Folding;

/** Reads the titles of an edition for what they say of its own work. */
final class MainTitles {
  /** An extent that does not begin at page one, as in "Leaves 76-133". */
  private static final Pattern PAGED_ON = Pattern.compile("\\D{0,8}\\d{2,4}\\]?-\\d{2,4}\\D*");

  /**
   * "3 volumes", "v.", "maps" and "1 online resource (4 parts)", but not "1 volume" or "320 pages".
   */
  private static final Pattern IN_PIECES =
      Pattern.compile(
          "(?i)(?:1 online resource \\()?[<\\[ ]*(?:(?:[2-9]|\\d\\d+)[>\\]]? ?)?(?:v\\b|vols?\\b|volumes|parts|pts|maps|sheets|b\\b|bd|bde|t\\b|tomes|tomos).*");

  private static final Pattern LONGITUDE = Pattern.compile("[EW] ?(\\d{1,3})");

  private static final Set<Role> EDITORS =
      EnumSet.of(Role.EDITOR, Role.INTRODUCER, Role.COMMENTATOR);

  private final EditionEvidence facts;
  private final EditionDescription edition;
  private final ContainedWorks parts;
  private final TitleKeys titles;

  MainTitles(EditionEvidence facts, ContainedWorks parts, TitleKeys titles) {
    this.facts = facts;
    this.edition = facts.description;
    this.parts = parts;
    this.titles = titles;
  }

  Naming naming() {
    Title shown = withLevel(edition.title());
    TitleKey own = titles.of(shown);
    List<Title> workTitles = workTitles();
    Title workTitle =
        workTitles.isEmpty()
            ? null
            : withPart(workTitles.get(0), shown)
                .or(() -> titleOfTheVolume(workTitles))
                .orElse(null);
    boolean whole = workTitle != null && workTitle.equals(workTitles.get(0));
    List<Title> variants = whole ? workTitles.stream().skip(1).toList() : List.of();
    return new Naming(
        shown,
        own,
        workTitle,
        workTitle == null ? null : titles.of(workTitle),
        variants,
        variants.stream().map(titles::of).distinct().toList(),
        workTitle == null ? guesses(shown, own) : List.of(),
        signs(own, workTitle),
        volume(shown, workTitles));
  }

  /** A course's level is part of its title, even where only the edition statement gives it. */
  private Title withLevel(Title title) {
    String statement = edition.first(Attribute.EDITION);
    List<String> words = Folding.words(statement);
    boolean level =
        facts.nature == Nature.TEXT
            && !facts.isLiterary()
            && title.part().isEmpty()
            && words.size() == 2
            && facts.vocabulary.levels.has(words.get(0))
            && facts.vocabulary.spelling(words.get(1)).length() <= 2;
    return level
        ? new Title(
            title.kind(),
            title.main(),
            title.subtitle(),
            statement,
            title.nonFiling(),
            title.originalScript())
        : title;
  }

  /** Where the uniform title names the set, an original title that differs is the volume's own. */
  private Optional<Title> titleOfTheVolume(List<Title> workTitles) {
    String set = titles.of(workTitles.get(0)).mainId();
    return workTitles.stream()
        .filter(
            title -> title.kind() == Title.Kind.ORIGINAL && !titles.of(title).mainId().equals(set))
        .findFirst();
  }

  /**
   * Titles that count only if the creator has a work of that title. A translation's other titles
   * may be the original's.
   */
  private List<TitleKey> guesses(Title shown, TitleKey own) {
    List<Title> others = new ArrayList<>(facts.titles(Title.Kind.PARALLEL));
    if (facts.version.translated() && facts.authorOfParts() != null && !parts.makeACollection()) {
      others.addAll(facts.titles(Title.Kind.VARIANT));
    }
    List<TitleKey> guesses = new ArrayList<>();
    others.stream()
        .filter(title -> own.part().isEmpty() && !titles.isGeneric(title))
        .forEach(title -> guesses.add(titles.of(title)));
    if (facts.version.translated() && own.part().isEmpty()) {
      titles.bracketed(shown).ifPresent(guesses::add);
    }
    if (facts.creator != null && facts.creator.person()) {
      guesses.addAll(titles.within(shown, facts.creator.name()));
    }
    return guesses;
  }

  private Naming.@Nullable Volume volume(Title shown, List<Title> workTitles) {
    Map.Entry<Integer, Boolean> numbering = titles.numbering(shown).orElse(null);
    if (numbering == null || facts.nature != Nature.TEXT || titles.isGeneric(titles.whole(shown))) {
      return null;
    }
    boolean named =
        titles.hasNamedPart(
            shown.part().isEmpty()
                ? new Title(shown.kind(), "", "", shown.subtitle(), 0, "")
                : shown);
    // Comics and collections come in numbered volumes that are each a book to read.
    boolean physical =
        !named
            && !edition.has(Trait.GRAPHIC)
            && !parts.makeACollection()
            && !titles.isOfCollection(shown)
            && facts.titles(Title.Kind.COLLECTIVE).isEmpty()
            && (numbering.getValue()
                || PAGED_ON.matcher(edition.first(Attribute.EXTENT)).matches()
                || (edition.has(Trait.BRAILLE)
                    && workTitles.stream().anyMatch(title -> title.part().isEmpty())));
    return new Naming.Volume(
        Stream.concat(Stream.of(shown), workTitles.stream().limit(1))
            .map(title -> titles.of(titles.whole(title)))
            .distinct()
            .toList(),
        numbering.getKey(),
        named,
        physical);
  }

  private Set<Naming.Sign> signs(TitleKey own, @Nullable Title workTitle) {
    Set<Naming.Sign> signs = EnumSet.noneOf(Naming.Sign.class);
    boolean story = facts.isLiterary() && facts.authorOfParts() != null;
    if ((story ? titles.isGenericForFiction(edition.title()) : titles.isGeneric(edition.title()))
        || (edition.has(Trait.UNPUBLISHED) && workTitle == null)
        || facts.titles(Title.Kind.COLLECTIVE).stream()
            .anyMatch(title -> titles.of(title).mainId().equals(own.id()))) {
      signs.add(Naming.Sign.GENERIC);
    }
    if (!own.subtitle().isEmpty()
        && facts.titles(Title.Kind.VARIANT).stream()
            .anyMatch(title -> titles.of(title).main().equals(own.subtitle()))) {
      signs.add(Naming.Sign.SUBTITLE_NAMES);
    }
    if (facts.isLiterary()) {
      signs.add(Naming.Sign.LITERARY);
    }
    signs.addAll(
        titles.forms(
            Stream.concat(Stream.of(edition.title()), facts.titles(Title.Kind.UNIFORM).stream())
                .toList()));
    if (edition.has(Trait.NOVEL) && !signs.contains(Naming.Sign.PLAY)) {
      signs.add(Naming.Sign.NOVEL);
    }
    if (facts.creator != null && titles.subtitleDescribes(edition.title(), facts.creator.name())) {
      signs.add(Naming.Sign.SUBTITLE_DESCRIBES);
    }
    if (workTitle != null
        && workTitle.kind() == Title.Kind.UNIFORM
        && (facts.creator == null || !facts.creator.person())
        && facts.vocabulary.lawTitles.begins(Folding.words(edition.title().main()))) {
      signs.add(Naming.Sign.LAW);
    }
    if (titles.isOfCollection(Title.of(Title.Kind.PROPER, edition.title().main()))) {
      signs.add(Naming.Sign.TITLED_AS_COLLECTION);
    }
    if (IN_PIECES.matcher(edition.first(Attribute.EXTENT)).matches() && !isOneSheet()) {
      signs.add(Naming.Sign.IN_PIECES);
    }
    if (facts.agents.stream().anyMatch(agent -> EDITORS.contains(agent.role()))) {
      signs.add(Naming.Sign.EDITED);
    }
    if (parts.makeACollection()
        || facts.titles(Title.Kind.COLLECTIVE).stream()
            .anyMatch(title -> !facts.vocabulary.singleWorks.begins(Folding.words(title.main())))) {
      signs.add(Naming.Sign.COLLECTION);
    }
    return signs;
  }

  /** "Maps" of an area less than a degree across are the editions of one sheet, and no series. */
  private boolean isOneSheet() {
    List<Integer> degrees =
        LONGITUDE
            .matcher(edition.first(Attribute.COORDINATES))
            .results()
            .map(found -> Integer.valueOf(found.group(1)))
            .toList();
    return degrees.size() == 2
        && Math.abs(degrees.get(0) - degrees.get(1)) <= 1
        && edition.first(Attribute.EXTENT).startsWith("maps");
  }

  /** The titles that the record gives the work, the most dependable first. */
  private List<Title> workTitles() {
    if (!facts.nature.followsTitle()) {
      return facts.titles(Title.Kind.UNIFORM);
    }
    List<Title> found = new ArrayList<>(facts.titles(Title.Kind.UNIFORM));
    parts.entryForTheWhole().ifPresent(found::add);
    for (Reference reference : edition.references()) {
      if (reference.relation() == Relation.DERIVED_FROM && !reference.titles().isEmpty()) {
        found.add(reference.titles().get(0));
      }
    }
    // Several original titles are those of several works, unless they are one title repeated.
    List<Title> originals = facts.titles(Title.Kind.ORIGINAL);
    if (originals.stream().map(title -> titles.of(title).bareId()).distinct().count() == 1
        && (!found.isEmpty() || !parts.areNamedBy(originals.get(0)))) {
      found.add(originals.get(0));
    }
    found.replaceAll(titles::withoutFormQualifier);
    found.removeIf(
        title -> titles.isGeneric(title) || isOnlyTheCreator(title) || namesTheSeries(title));
    if (edition.has(Trait.UNPUBLISHED)) {
      found.removeIf(title -> title.part().chars().noneMatch(Character::isDigit));
    }
    return found;
  }

  /**
   * One volume of a set is not the whole, even where the uniform title names only the whole. For a
   * translated volume with a name, nothing tells whether that title is the volume's or the set's.
   */
  private Optional<Title> withPart(Title workTitle, Title shown) {
    TitleKey own = titles.of(shown);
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
    String part = shown.part().isEmpty() ? shown.subtitle() : shown.part();
    return Optional.of(
        new Title(workTitle.kind(), workTitle.main(), "", part, workTitle.nonFiling(), ""));
  }

  /** The creator's name alone tells none of their works from another. */
  private boolean isOnlyTheCreator(Title title) {
    return facts.creator != null
        && facts.creator.person()
        && title.part().isEmpty()
        && Folding.fold(title.main()).equals(Folding.fold(facts.creator.name()));
  }

  /** Older records file a book under the magazine or the series that it came from. */
  private boolean namesTheSeries(Title uniform) {
    if (uniform.kind() != Title.Kind.UNIFORM
        || facts.nature != Nature.TEXT
        || facts.isLiterary()
        || facts.version.translated()) {
      return false;
    }
    List<String> words = Folding.words(titles.of(uniform).main());
    return !words.isEmpty()
        && !Folding.words(titles.of(edition.title()).main()).containsAll(words)
        && Stream.concat(
                edition.series().stream().map(entry -> entry.series().name()),
                Stream.of(
                    edition.first(Attribute.SERIES_STATEMENT),
                    edition.first(Attribute.RESPONSIBILITY)))
            .anyMatch(series -> Folding.words(series).containsAll(words));
  }
}
