package org.stemma.cluster;

import static java.util.Comparator.comparing;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Attribute;
import org.stemma.model.Classification;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Level;
import org.stemma.model.RecordKey;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.text.Folding;
import org.stemma.text.Languages;

/** What all the claims of one edition draw on. */
final class EditionEvidence {
  private static final Pattern NUMBERED_EDITION =
      Pattern.compile("\\b(\\d*(nd|rd|th)|\\d+d|second|third|\\w+th) ed");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,5}");
  private static final Set<Role> ADAPTERS = EnumSet.of(Role.ADAPTER, Role.SCREENWRITER);
  private static final int MOST_OTHERS = 12;
  private static final String SEVERAL_LANGUAGES = "mul";

  final RecordKey record;
  final EditionDescription description;
  final @Nullable Agent creator;
  final List<Agent> agents;
  final Nature nature;
  final Version version;

  /** Older records of "Plays" or "Three novels" trace each title without marking it as a part. */
  final boolean tracesItsParts;

  final Vocabulary vocabulary;

  EditionEvidence(
      RecordKey record, EditionDescription description, Vocabulary vocabulary, Agents finder) {
    this.record = record;
    this.description = description;
    this.vocabulary = vocabulary;
    this.creator = finder.creator(description.contributions());
    this.agents = finder.of(description.contributions());
    this.nature = nature(description, creator, agents, vocabulary);
    this.version = version(description, agents, vocabulary);
    this.tracesItsParts =
        authorOfParts() != null
            && nature == Nature.TEXT
            && description.references().stream().filter(EditionEvidence::isBareTitle).count() > 1
            && vocabulary.collections.occursIn(Folding.words(description.title().full()));
  }

  static boolean isBareTitle(Reference reference) {
    return reference.relation() == Relation.RELATED
        && reference.label().isEmpty()
        && reference.contributions().isEmpty()
        && reference.evidence() != Reference.Evidence.LINK;
  }

  /** Whether the title only says that other publications are bound together. */
  boolean isPlaceholder() {
    return vocabulary.placeholders.occursIn(Folding.words(description.title().main()));
  }

  List<Title> titles(Title.Kind kind) {
    return description.titles().stream().filter(title -> title.kind() == kind).toList();
  }

  boolean isDeclared() {
    return nature == Nature.DECLARED;
  }

  @Nullable Integer year() {
    return description.published() == null ? null : description.published().knownYear();
  }

  /** The agents besides the creator, less those who only made this version. */
  List<Agent> others() {
    return agents.stream()
        .filter(
            agent ->
                !agent.equals(creator)
                    && (nature == Nature.FILM || agent.role().level() != Level.EXPRESSION))
        .sorted(comparing(agent -> agent.role().level() != Level.WORK))
        .limit(isDeclared() ? Long.MAX_VALUE : MOST_OTHERS)
        .toList();
  }

  /** The creator, if a title without a name in this record may be taken as theirs. */
  @Nullable Agent authorOfParts() {
    return creator != null
            && creator.person()
            && creator.role().level() == Level.WORK
            && creator.role() != Role.COMPILER
        ? creator
        : null;
  }

  String publisher() {
    return Folding.words(description.first(Attribute.PUBLISHER)).stream()
        .filter(
            word ->
                word.length() > 2
                    && !vocabulary.articles.has(word)
                    && !vocabulary.fillers.has(word)
                    && !word.startsWith("edi"))
        .findFirst()
        .orElse("");
  }

  String mark() {
    return Folding.fold(
            description.classifications().stream()
                .filter(
                    number ->
                        number.scheme() == Classification.Scheme.OTHER
                            && number.number().contains(":"))
                .map(Classification::number)
                .findFirst()
                .orElse(description.first(Attribute.COORDINATES)))
        .replace(" ", "");
  }

  boolean isLiterary() {
    return description.has(Trait.FICTION)
        || description.has(Trait.DRAMA)
        || description.has(Trait.POETRY);
  }

  int pages() {
    return NUMBER
        .matcher(description.first(Attribute.EXTENT))
        .results()
        .mapToInt(n -> Integer.parseInt(n.group()))
        .max()
        .orElse(0);
  }

  private static Nature nature(
      EditionDescription edition,
      @Nullable Agent creator,
      List<Agent> agents,
      Vocabulary vocabulary) {
    if (edition.has(Trait.DECLARED_STRUCTURE) && !edition.has(Trait.UNIQUE_OBJECT)) {
      return Nature.DECLARED;
    }
    if (edition.has(Trait.UNIQUE_OBJECT)) {
      return Nature.OBJECT;
    }
    if (edition.has(Trait.SERIAL)) {
      return Nature.SERIAL;
    }
    return switch (edition.contentType()) {
      case NOTATED_MUSIC, PERFORMED_MUSIC -> Nature.MUSIC;
      // A filmed opera or concert is a performance of the music.
      case MOVING_IMAGE ->
          creator != null && creator.role() == Role.COMPOSER ? Nature.MUSIC : Nature.FILM;
      case CARTOGRAPHIC -> Nature.MAP;
      case STILL_IMAGE, THREE_DIMENSIONAL_FORM ->
          edition.formats().contains(Format.BOOK)
              ? natureOfText(edition, creator, agents, vocabulary)
              : Nature.IMAGE;
      case COMPUTER_PROGRAM -> Nature.SOFTWARE;
      default -> natureOfText(edition, creator, agents, vocabulary);
    };
  }

  /** An adaptation filed under its adapter needs no mark: the creator already sets it apart. */
  private static Nature natureOfText(
      EditionDescription edition,
      @Nullable Agent creator,
      List<Agent> agents,
      Vocabulary vocabulary) {
    if (creator == null ? agents.stream().noneMatch(Agent::person) : !creator.person()) {
      return Nature.TEXT;
    }
    List<String> subtitle = Folding.words(edition.title().subtitle());
    boolean aboutSomeoneElse =
        creator != null
            && edition.references().stream()
                .anyMatch(r -> r.relation() == Relation.ABOUT && !isBy(r, edition));
    if (vocabulary.studies.occursIn(subtitle) && !aboutSomeoneElse) {
      return Nature.STUDY;
    }
    if (creator != null
        && (ADAPTERS.contains(creator.role())
            || agents.stream()
                .anyMatch(
                    agent ->
                        agent.role() == Role.SOURCE_AUTHOR
                            && !agent.entity().equals(creator.entity()))
            || edition.references().stream()
                .anyMatch(
                    r ->
                        r.relation() == Relation.ADAPTATION_OF
                            && !r.contributions().isEmpty()
                            && !isBy(r, edition)))) {
      return Nature.TEXT;
    }
    boolean retold =
        agents.stream().anyMatch(agent -> ADAPTERS.contains(agent.role()))
            || (edition.has(Trait.GRAPHIC) && agents.stream().filter(Agent::person).count() > 1)
            || vocabulary.retellings.occursIn(subtitle)
            || vocabulary.retellings.occursIn(
                Folding.words(edition.first(Attribute.RESPONSIBILITY)))
            || edition.references().stream()
                .anyMatch(r -> r.relation() == Relation.ADAPTATION_OF && isBy(r, edition));
    return retold ? Nature.RETELLING : Nature.TEXT;
  }

  /** Whether the reference names a work by the record's own main entry. */
  private static boolean isBy(Reference reference, EditionDescription edition) {
    return reference.contributions().stream()
        .anyMatch(
            theirs ->
                edition.contributions().stream()
                    .anyMatch(
                        ours ->
                            ours.primary()
                                && Folding.fold(ours.agent().name())
                                    .equals(Folding.fold(theirs.agent().name()))));
  }

  /** "Translated from the Norwegian by ...", where no code gives the original language. */
  private static Optional<String> translatedFrom(
      EditionDescription edition, Vocabulary vocabulary) {
    if (edition.contributions().stream().noneMatch(c -> c.role() == Role.TRANSLATOR)) {
      return Optional.empty();
    }
    List<String> words = Folding.words(edition.first(Attribute.RESPONSIBILITY));
    return IntStream.range(2, words.size())
        .filter(
            i ->
                vocabulary.translatedFrom.has(words.get(i - 1))
                    || vocabulary.translatedFrom.has(words.get(i - 2) + " " + words.get(i - 1)))
        .mapToObj(i -> Languages.named(words.get(i)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Version version(
      EditionDescription edition, List<Agent> agents, Vocabulary vocabulary) {
    String statement = edition.first(Attribute.EDITION);
    List<String> words = Folding.words(statement);
    boolean revised = vocabulary.revisions.occursIn(words);
    // In English a numbered edition is a changed one; elsewhere it often counts printings.
    boolean numbered = !words.isEmpty() && NUMBERED_EDITION.matcher(String.join(" ", words)).find();
    boolean declared = edition.has(Trait.DECLARED_STRUCTURE);
    String language = edition.languages().stream().findFirst().orElse("");
    // "Several languages" says that it is a translation, but not from which.
    String original =
        edition.originalLanguages().stream()
            .filter(code -> !code.equals(SEVERAL_LANGUAGES))
            .findFirst()
            .or(() -> declared ? Optional.empty() : translatedFrom(edition, vocabulary))
            .orElse("");
    List<Agent> makers =
        agents.stream().filter(agent -> agent.role().level() == Level.EXPRESSION).toList();
    boolean translated =
        (original.isEmpty() || original.equals(language))
            ? original.isEmpty()
                && (edition.has(Trait.TRANSLATION)
                    || makers.stream().anyMatch(agent -> agent.role() == Role.TRANSLATOR))
            : !language.isEmpty();
    return new Version(
        edition.languages(),
        edition.contentType(),
        makers,
        revised || numbered ? statement : "",
        revised,
        edition.has(Trait.ABRIDGED)
            || makers.stream().anyMatch(agent -> agent.role() == Role.ABRIDGER),
        translated || edition.has(Trait.PARALLEL_TEXT),
        original,
        declared ? IdentifierKeys.ofExpression(edition.identifiers()) : "");
  }
}
