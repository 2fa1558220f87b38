package org.stemma.cluster;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Contribution;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.text.Digest;
import org.stemma.text.Folding;

/**
 * The works that an edition contains. A record may name each up to four times (in its title, its
 * entries, added titles and contents), so the most dependable list counts and the rest is checked
 * against it.
 */
final class ContainedWorks {
  private static final int LONGEST_HEADING = 3;
  private static final int LONGEST_SECTION = 6;

  private final EditionEvidence facts;
  private final TitleKeys titles;
  private final PartClaims maker;
  private final List<ContainedWork> parts = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private @Nullable Title entryForTheWhole;

  ContainedWorks(EditionEvidence facts, TitleKeys titles, Agents agents) {
    this.facts = facts;
    this.titles = titles;
    this.maker = new PartClaims(facts, titles);
    List<Reference> references = facts.description.references();
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      if (isPart(reference, facts)) {
        List<Contribution> named =
            Headings.contributions(reference, facts.description.contributions());
        Title title = reference.titles().get(0);
        parts.add(
            new ContainedWork(
                i, reference, title, titles.of(title), agents.creator(named), agents.of(named)));
      }
    }
    if (facts.isDeclared()) {
      parts.forEach(part -> claims.add(maker.claim(part, Claim.Kind.PART, part.title())));
    } else if (!parts.isEmpty()) {
      takeOutTheWhole();
      weigh();
    }
    addHints();
  }

  /** A film or a comic does not contain the novel that its record has an entry for. */
  static boolean isPart(Reference reference, EditionEvidence facts) {
    boolean listed =
        reference.relation() == Relation.HAS_PART
            || (facts.tracesItsParts && EditionEvidence.isBareTitle(reference));
    if (!listed || reference.titles().isEmpty()) {
      return false;
    }
    if (facts.isDeclared()) {
      return reference.evidence() != Reference.Evidence.LINK;
    }
    // One linked constituent makes no collection, and is often the host in the wrong field.
    boolean loneLink =
        reference.evidence() == Reference.Evidence.LINK
            && facts.description.references().stream()
                    .filter(other -> other.relation() == Relation.HAS_PART)
                    .count()
                == 1
            && !facts.isPlaceholder();
    return facts.nature != Nature.SERIAL
        && facts.nature != Nature.OBJECT
        && !isSource(reference, facts)
        && !loneLink;
  }

  static boolean isSource(Reference reference, EditionEvidence facts) {
    return facts.nature.isDerivative()
        && reference.evidence() == Reference.Evidence.ENTRY
        && reference.contributions().stream()
            .anyMatch(c -> c.primary() && c.role() != Role.COMPOSER && c.role() != Role.DIRECTOR);
  }

  List<Claim> claims() {
    return claims;
  }

  /** Publications that are merely bound together do not form a new work. */
  boolean areAllThereIs() {
    int count = count();
    boolean listed =
        parts.stream().anyMatch(part -> part.evidence() == Reference.Evidence.TITLE_STATEMENT);
    return count > 0 && ((listed && (count > 1 || facts.isDeclared())) || facts.isPlaceholder());
  }

  int count() {
    return (int)
        claims.stream()
            .filter(claim -> claim.kind() == Claim.Kind.PART)
            .map(Claim::anchor)
            .distinct()
            .count();
  }

  boolean makeACollection() {
    String own = titles.of(facts.description.title()).bareId();
    return count() > 1
        && (titles.isOfCollection(facts.description.title())
            || parts.stream().noneMatch(part -> part.key().bareId().equals(own)));
  }

  /** Whether the title is that of one among several parts, and so not of the whole. */
  boolean areNamedBy(Title title) {
    String id = titles.of(title).bareId();
    return makeACollection() && parts.stream().anyMatch(part -> part.key().bareId().equals(id));
  }

  Optional<Title> entryForTheWhole() {
    return Optional.ofNullable(entryForTheWhole);
  }

  long digest() {
    return parts.size() < 2
        ? 0
        : Digest.of(
            parts.stream().map(part -> part.key().id()).distinct().sorted().collect(joining("|")));
  }

  /** The only entry for a work by the edition's own creator names the edition's work. */
  private void takeOutTheWhole() {
    List<ContainedWork> theirs =
        parts.stream()
            .filter(part -> part.evidence() == Reference.Evidence.ENTRY && isByCreator(part))
            .toList();
    Title own = facts.description.title();
    if (theirs.stream().map(part -> part.key().id()).distinct().count() == 1
        && parts.stream().noneMatch(part -> part.evidence() == Reference.Evidence.TITLE_STATEMENT)
        && facts.description.titles().stream()
            .noneMatch(
                title ->
                    title.kind() == Title.Kind.COLLECTIVE || title.kind() == Title.Kind.UNIFORM)
        && (theirs.get(0).key().bareId().equals(titles.of(own).bareId())
            || (facts.creator != null
                && facts.version.translated()
                && !titles.isOfCollection(Title.of(own.kind(), own.main()))
                && !titles.isGeneric(own)))) {
      entryForTheWhole = theirs.get(0).title();
      parts.removeAll(theirs);
    }
  }

  private boolean isByCreator(ContainedWork part) {
    return part.creator() == null || (facts.creator != null && part.creator().mayBe(facts.creator));
  }

  private void weigh() {
    Map<Reference.Evidence, List<ContainedWork>> lists =
        new TreeMap<>(Tally.by(parts, ContainedWork::evidence));
    List<ContainedWork> entries = lists.getOrDefault(Reference.Evidence.ENTRY, List.of());
    List<ContainedWork> transcribed =
        lists.entrySet().stream()
            .filter(
                list ->
                    list.getKey() != Reference.Evidence.ENTRY
                        && isSameOrder(entries, list.getValue()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(List.of());

    Set<String> known = new HashSet<>();
    transcribed.forEach(part -> known.add(part.key().bareId()));
    int firm = 0;
    for (List<ContainedWork> list : lists.values()) {
      // A translation may list its works twice, by original and by translated title. So a list that
      // is no longer than a more dependable one is taken to repeat it.
      boolean repeats =
          list.size() <= firm && (facts.version.translated() || facts.nature == Nature.MUSIC);
      for (int i = 0; i < list.size(); i++) {
        ContainedWork part = list.get(i);
        boolean entry = part.evidence() == Reference.Evidence.ENTRY;
        if (entry || !known.contains(part.key().bareId())) {
          Title shown = entry && !transcribed.isEmpty() ? transcribed.get(i).title() : part.title();
          add(part, !repeats && isAWork(part), shown);
        }
      }
      list.forEach(part -> known.add(part.key().bareId()));
      firm = count();
    }
    Map<String, Integer> places = new HashMap<>();
    lists.forEach(
        (evidence, list) ->
            list.forEach(part -> places.merge(part.key().bareId(), part.index(), Math::min)));
    claims.sort(
        Comparator.<Claim, Boolean>comparing(claim -> claim.kind() != Claim.Kind.PART)
            .thenComparingInt(
                claim ->
                    places.getOrDefault(claim.naming().own().bareId(), claim.tie().reference())));
  }

  /**
   * Whether the transcribed titles and the entries list the same works in the same order, judging
   * by the titles that are alike in both lists.
   */
  private boolean isSameOrder(List<ContainedWork> entries, List<ContainedWork> list) {
    if (entries.size() != list.size() || !facts.version.translated()) {
      return false;
    }
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, entries.size()).forEach(i -> places.put(entries.get(i).key().bareId(), i));
    return list.stream().anyMatch(part -> places.containsKey(part.key().bareId()))
        && IntStream.range(0, list.size())
            .allMatch(i -> places.getOrDefault(list.get(i).key().bareId(), i) == i);
  }

  /**
   * Chapter headings are not works. The lines in a book of plays are, and so are lines that name
   * their own author.
   */
  private boolean isAWork(ContainedWork part) {
    if (part.evidence() != Reference.Evidence.TITLE_STATEMENT
        && (titles.isGeneric(part.title()) || isTranslatedPiece(part))) {
      return false;
    }
    return switch (part.evidence()) {
      case TITLE_STATEMENT, LINK -> true;
      case ENTRY -> part.title().kind() != Title.Kind.COLLECTIVE;
      case ADDED_TITLE ->
          !isOwnTitleReworded(part) && !LineOfContents.isNoTitle(part.title(), facts);
      case CONTENTS ->
          !LineOfContents.isNoTitle(part.title(), facts)
              && ((!part.reference().responsibility().isEmpty() && !isHeading(part))
                  || (facts.authorOfParts() != null
                      && facts.nature == Nature.TEXT
                      && titles.isOfCollection(facts.description.title())
                      && !isSection(part)));
    };
  }

  /** Two or three words in a book of non-fiction are as likely a section as an essay. */
  private boolean isSection(ContainedWork part) {
    return facts.description.has(Trait.NON_FICTION)
        && !facts.isLiterary()
        && parts.stream()
            .filter(other -> other.evidence() == Reference.Evidence.CONTENTS)
            .anyMatch(
                other ->
                    (titles.isGeneric(other.title()) && other.key().wordCount() > 1)
                        || other.key().wordCount() == 1)
        && part.key().wordCount() <= LONGEST_SECTION;
  }

  /**
   * A piece of a translated work under a translated title. As a work it would stand beside its own
   * original, so it counts only if other records show which work it is.
   */
  private boolean isTranslatedPiece(ContainedWork part) {
    boolean transcribed =
        part.evidence() == Reference.Evidence.CONTENTS
            || part.evidence() == Reference.Evidence.ADDED_TITLE;
    boolean translated =
        facts.version.translated()
            || facts.description.titles().stream()
                .anyMatch(
                    title ->
                        title.kind() == Title.Kind.UNIFORM
                            && !titles
                                .of(title)
                                .mainId()
                                .equals(titles.of(facts.description.title()).mainId()));
    return transcribed
        && translated
        && facts.nature == Nature.TEXT
        && facts.authorOfParts() != null
        && isByCreator(part)
        && part.reference().titles().stream()
            .noneMatch(
                title -> title.kind() == Title.Kind.ORIGINAL || title.kind() == Title.Kind.UNIFORM)
        && facts.description.titles().stream()
            .anyMatch(
                title -> title.kind() == Title.Kind.UNIFORM || title.kind() == Title.Kind.ORIGINAL);
  }

  /** Where both have the creator's name in them, the added title is a form of the edition's own. */
  private boolean isOwnTitleReworded(ContainedWork part) {
    return facts.creator != null
        && facts.creator.person()
        && facts.nature == Nature.TEXT
        && Folding.fold(part.title().main()).contains(Folding.fold(facts.creator.name()))
        && Folding.fold(facts.description.title().main())
            .contains(Folding.fold(facts.creator.name()));
  }

  /**
   * In a body's report on the law of many lands, "France / by A. Author" is a chapter all the same.
   */
  private boolean isHeading(ContainedWork part) {
    return facts.nature == Nature.TEXT
        && part.key().wordCount() <= LONGEST_HEADING
        && !facts.isLiterary()
        && !titles.isOfCollection(facts.description.title())
        && (facts.agents.stream().anyMatch(agent -> !agent.person())
            || facts.description.subjects().stream()
                .anyMatch(subject -> titles.of(subject.name()).equals(part.key())));
  }

  private void add(ContainedWork part, boolean work, Title shown) {
    if (work) {
      claims.add(maker.claim(part, Claim.Kind.PART, shown));
    } else if ((part.creator() != null || facts.authorOfParts() != null)
        && !titles.isGeneric(part.title())
        && !(part.evidence() == Reference.Evidence.CONTENTS && isHeading(part))) {
      claims.add(maker.claim(part, Claim.Kind.POSSIBLE_PART, shown));
    }
  }

  /** An omnibus may give its works only as original titles, or as a subtitle. */
  private void addHints() {
    if (facts.authorOfParts() == null || facts.nature != Nature.TEXT) {
      return;
    }
    List<Title> hints =
        new ArrayList<>(
            facts.description.titles().stream()
                .filter(title -> title.kind() == Title.Kind.ORIGINAL)
                .toList());
    for (String piece : facts.description.title().subtitle().split(" ; ")) {
      hints.add(Title.of(Title.Kind.VARIANT, piece));
    }
    hints.removeIf(titles::isGeneric);
    if (hints.size() > 1) {
      for (Title hint : hints) {
        Reference reference =
            new Reference(
                Relation.HAS_PART,
                Reference.Evidence.CONTENTS,
                List.of(hint),
                List.of(),
                "",
                List.of(),
                List.of(),
                List.of(),
                "");
        claims.add(
            maker.claim(
                new ContainedWork(-1, reference, hint, titles.of(hint), null, List.of()),
                Claim.Kind.POSSIBLE_PART,
                hint));
      }
    }
  }
}
