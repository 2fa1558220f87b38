package org.stemma.cluster.rules;

import static java.util.Comparator.comparing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.stemma.annotation.Internal;
import org.stemma.cluster.AuthorLanguages;
import org.stemma.cluster.Block;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Rule;
import org.stemma.cluster.Tally;
import org.stemma.cluster.signs.Kinship;
import org.stemma.text.Folding;

/**
 * Finds the original of a translation that does not name it, among the works of its author. No one
 * sign is enough, so they are added up: a work that is well ahead of the others is joined, and one
 * that is only ahead is suggested to staff. So are two works whose titles are much alike.
 */
@Internal
public final class WeakEvidenceRule implements Rule {
  private static final double TO_JOIN = 3;
  private static final double TO_SUGGEST = 1.5;
  private static final double CLEAR_LEAD = 1.5;
  private static final double MUCH_ALIKE = 0.72;
  private static final double ALIKE = 0.5;
  private static final double NEARLY_THE_SAME = 0.86;
  private static final double A_SLIP_APART = 0.95;

  /** Every pair of a person's works is compared, which would take too long beyond this. */
  private static final int MOST_WORKS = 1_500;

  /** Too slight to suggest a work by itself: an author may publish several in a year. */
  private static final String SAME_YEAR = "the year of its original";

  /** Words in the titles of more works than this name a hero or a series. */
  private static final int MOST_NAMESAKES = 4;

  /**
   * A work with this many editions is the book itself, and not one of those named after its hero.
   */
  private static final int WELL_HELD = 10;

  private record Match(WorkProfile work, double weight, List<String> signs) {}

  @Override
  public void apply(Block block) {
    List<Claim> texts =
        block.claims.stream()
            .filter(claim -> claim.isTextByPerson() && !claim.naming().is(Naming.Sign.GENERIC))
            .toList();
    AuthorLanguages authors = new AuthorLanguages(texts);
    for (List<Claim> scope : Tally.by(texts, Claim::scope).values()) {
      List<WorkProfile> works =
          block.groups.among(scope).stream()
              .map(claims -> new WorkProfile(claims, authors))
              .toList();
      if (works.size() > 1 && works.size() <= MOST_WORKS) {
        List<WorkProfile> originals = works.stream().filter(work -> work.identified).toList();
        works.stream()
            .filter(work -> !work.identified)
            .forEach(translation -> place(block, translation, originals));
        works.stream()
            .filter(WorkProfile::isOnlyCited)
            .forEach(work -> mendCitation(block, work, originals));
        works.forEach(work -> completeCitation(block, work, works));
        suggestAlike(block, works);
      }
    }
  }

  private static void place(Block block, WorkProfile translation, List<WorkProfile> originals) {
    Map<WorkProfile, Map<String, Double>> signs = new LinkedHashMap<>();
    BiConsumer<WorkProfile, Map.Entry<String, Double>> note =
        (work, sign) ->
            signs
                .computeIfAbsent(work, first -> new LinkedHashMap<>())
                .merge(sign.getKey(), sign.getValue(), Math::max);
    for (WorkProfile work : originals) {
      double likeness = translation.likeness(work);
      if (likeness >= ALIKE) {
        note.accept(
            work,
            Map.entry(
                "a like title",
                likeness >= NEARLY_THE_SAME ? 3 : likeness >= MUCH_ALIKE ? 2.0 : 1));
      }
    }
    translation.titles.stream()
        .flatMap(List::stream)
        .distinct()
        .forEach(
            word ->
                only(
                        originals,
                        work ->
                            work.first.kind() == Claim.Kind.MAIN
                                && !work.collection
                                && work.hasCognateOf(word))
                    .ifPresent(
                        work -> note.accept(work, Map.entry("a name or word of its title", 2.0))));
    shared(translation, originals, Kinship.SERIES)
        .ifPresent(work -> note.accept(work, Map.entry("its series and number", 2.0)));
    shared(translation, originals, Kinship.CHARACTER)
        .ifPresent(work -> note.accept(work, Map.entry("its characters", 1.5)));
    Set<String> cutters = translation.signs(Kinship.CUTTER);
    only(
            originals,
            work ->
                work.signs(Kinship.CUTTER).stream()
                    .anyMatch(theirs -> cutters.stream().anyMatch(own -> own.startsWith(theirs))))
        .ifPresent(work -> note.accept(work, Map.entry("its class number", 3.0)));
    Set<Integer> years = translation.originalYears();
    only(originals, work -> work.first.kind() == Claim.Kind.MAIN && years.contains(work.year))
        .ifPresent(work -> note.accept(work, Map.entry(SAME_YEAR, 1.5)));
    List<Match> matches =
        signs.entrySet().stream()
            .map(
                found ->
                    new Match(
                        found.getKey(),
                        found.getValue().values().stream().mapToDouble(weight -> weight).sum(),
                        List.copyOf(found.getValue().keySet())))
            .sorted(comparing(Match::weight).reversed())
            .toList();
    if (matches.isEmpty()
        || matches.get(0).weight() < TO_SUGGEST
        || matches.get(0).signs().equals(List.of(SAME_YEAR))
        || matches.get(0).work().collection != translation.collection) {
      if (!originals.isEmpty()) {
        block.untraced(
            translation.first, "It is a translation, and no record gives its original title.");
      }
      return;
    }
    Match best = matches.get(0);
    String shares = String.join(", ", best.signs());
    boolean clear =
        best.weight() >= TO_JOIN
            && (matches.size() == 1 || best.weight() - matches.get(1).weight() >= CLEAR_LEAD);
    if (clear
        && mayBeOne(translation, best.work())
        && block.groups.join(translation.first, best.work().first)) {
      block.explain(
          translation.first,
          "It is a translation by the same creator, and only this work shares: " + shares + ".");
      block.doubt(
          translation.first,
          best.work().first,
          "No record gives its original title. The two share: " + shares + ".");
    } else {
      block.nearMiss(
          translation.first,
          best.work().first,
          "One is a translation that does not name its original. The two share: " + shares + ".");
    }
  }

  /** A translation that cites "Viaje e la sierra" means "Viaje a la sierra". */
  private static void mendCitation(
      Block block, WorkProfile translation, List<WorkProfile> originals) {
    List<String> cited = translation.words(translation.first.naming().best().main());
    only(
            originals,
            work ->
                !work.isOnlyCited()
                    && work.numbers().equals(translation.numbers())
                    && work.first
                        .naming()
                        .best()
                        .part()
                        .equals(translation.first.naming().best().part())
                    && cited.size() > 1
                    && TitleLikeness.of(cited, work.titles.get(0)) >= A_SLIP_APART
                    && translation.first.naming().best().subtitle().isEmpty()
                    && work.collection == translation.collection)
        .filter(work -> block.groups.join(translation.first, work.first))
        .ifPresent(
            work ->
                block.explain(
                    translation.first,
                    "Its original title is this work's, but for a small word or a letter."));
  }

  /**
   * A uniform title may be the first words of a long title, which the edition bears with a small
   * change.
   */
  private static void completeCitation(Block block, WorkProfile citing, List<WorkProfile> works) {
    Naming naming = citing.first.naming();
    if (naming.work() == null
        || !naming.own().part().isEmpty()
        || !naming.best().part().isEmpty()) {
      return;
    }
    List<String> borne = citing.words(naming.own().main());
    only(
            works,
            work ->
                !block.groups.together(work.first, citing.first)
                    && work.first.naming().work() == null
                    && work.first.naming().own().part().isEmpty()
                    && work.first.naming().own().main().startsWith(naming.best().main() + " ")
                    && borne.size() > 1
                    && borne.equals(work.words(work.first.naming().own().main())))
        .ifPresent(
            work ->
                block.join(
                    citing.first,
                    work.first,
                    "It has the same creator and title, but for a small word."));
  }

  /** One language may have two titles for a work, but far more often those are two works. */
  private static boolean mayBeOne(WorkProfile translation, WorkProfile original) {
    return translation.collection == original.collection
        && !translation.first.naming().shown().main().contains(";")
        && translation.numbers().equals(original.numbers())
        && translation.first.naming().own().part().isEmpty()
            == original.first.naming().best().part().isEmpty()
        && (Collections.disjoint(translation.languages, original.languages)
            || (translation.likeness(original) >= NEARLY_THE_SAME
                && (translation.first.naming().own().subtitle().isEmpty()
                    || translation.first.naming().is(Naming.Sign.LITERARY)))
            || translation.first.naming().is(Naming.Sign.SUBTITLE_DESCRIBES));
  }

  private static Optional<WorkProfile> shared(
      WorkProfile translation, List<WorkProfile> originals, Kinship kind) {
    Set<String> signs = translation.signs(kind);
    return signs.isEmpty()
        ? Optional.empty()
        : only(originals, work -> !Collections.disjoint(signs, work.signs(kind)));
  }

  private static Optional<WorkProfile> only(List<WorkProfile> works, Predicate<WorkProfile> test) {
    List<WorkProfile> passing = works.stream().filter(test).limit(2).toList();
    return passing.size() == 1 ? Optional.of(passing.get(0)) : Optional.empty();
  }

  /** Each work is asked about once, with the larger work whose title is most like its own. */
  private static void suggestAlike(Block block, List<WorkProfile> works) {
    List<WorkProfile> largestFirst =
        works.stream().sorted(comparing(work -> -work.claims.size())).toList();
    for (int i = 1; i < largestFirst.size(); i++) {
      WorkProfile work = largestFirst.get(i);
      if (work.first.publication().mark().isEmpty()) {
        largestFirst.subList(0, i).stream()
            .filter(
                other ->
                    other.numbers().equals(work.numbers())
                        && other
                            .first
                            .naming()
                            .best()
                            .part()
                            .equals(work.first.naming().best().part()))
            .map(other -> new Match(other, resemblance(work, other), List.of()))
            .filter(match -> match.weight() >= NEARLY_THE_SAME)
            .filter(match -> !shareOnlyACommonName(work, match.work(), works))
            .max(comparing(Match::weight))
            .ifPresent(
                match ->
                    block.nearMiss(
                        work.first,
                        match.work().first,
                        "They have the same creator, and much the same title."));
      }
    }
  }

  private static boolean shareOnlyACommonName(
      WorkProfile one, WorkProfile other, List<WorkProfile> works) {
    if (one.first.naming().own().id().equals(other.first.naming().own().id())
        || other.claims.size() >= WELL_HELD) {
      return false;
    }
    List<String> shared = one.titles.get(0).stream().filter(other.titles.get(0)::contains).toList();
    return !shared.isEmpty()
        && shared.size() <= 2
        && works.stream().filter(work -> work.titles.get(0).containsAll(shared)).count()
            > MOST_NAMESAKES;
  }

  /** As their likeness, but a title that holds all of the other's words is nearly the same too. */
  private static double resemblance(WorkProfile one, WorkProfile other) {
    List<String> ours = one.titles.get(0);
    List<String> theirs = other.titles.get(0);
    boolean holds =
        Math.min(ours.size(), theirs.size()) > 1
            && (ours.containsAll(theirs) || theirs.containsAll(ours));
    // An old title page runs on after the title: "Escape. An episodic play".
    boolean begins =
        Folding.fold(one.first.naming().shown().main().split("\\. ", 2)[0])
            .equals(Folding.fold(other.first.naming().shown().main()));
    return Math.max(begins ? 1 : holds ? NEARLY_THE_SAME : 0, TitleLikeness.of(ours, theirs));
  }
}
