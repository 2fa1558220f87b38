package org.stemma.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import org.stemma.index.WorkSummary;
import org.stemma.model.Credit;
import org.stemma.model.Heading;
import org.stemma.model.StemmaException;
import org.stemma.search.Catalogue;
import org.stemma.search.Hit;
import org.stemma.search.Results;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.text.Folding;

/** Measures how often a reader who knows a work gets it first, on a catalogue that is served. */
public final class KnownItems {
  private static final int PAGE = 10_000;
  private static final int BATCH = 500;

  private static final int SHORTEST_WORD = 4;
  private static final int FIRST_FEW = 3;
  private static final int FIRST_TARGET = 95;
  private static final int TYPO_TARGET = 85;

  private final Catalogue catalogue;
  private final SplittableRandom random;
  private final Report report;

  /** Figures go to {@code out}, and each search that missed to {@code notes}. */
  public KnownItems(Catalogue catalogue, long seed, PrintWriter out, PrintWriter notes) {
    this.catalogue = catalogue;
    random = new SplittableRandom(seed);
    report = new Report(out, notes);
  }

  /** Whether every target is met. */
  public boolean run(int picks, int titleWords) {
    List<String> ids = allIds();
    List<WorkSummary> any = pick(ids, picks, work -> true);
    List<WorkSummary> byPeople = pick(ids, picks, work -> !surname(work).isEmpty());
    if (byPeople.isEmpty()) {
      throw new StemmaException("There is no work by a person to look for. Import records first.");
    }
    Map<WorkSummary, String> remembered = new HashMap<>();
    byPeople.forEach(
        work -> remembered.put(work, someWords(work, titleWords) + " " + surname(work)));
    Function<WorkSummary, String> words = work -> requireNonNull(remembered.get(work));
    report.begin(Report.text("Known items among %,d works.", ids.size()));
    boolean titles = measure("Full title: first", any, work -> work.title().full(), false);
    boolean parts = measure("Title words and surname: first", byPeople, words, false);
    report.figure(
        "Of those, searches that another work by the author fits as well, and wins",
        Report.text(
            "%.1f%%",
            100.0
                * byPeople.stream().filter(work -> losesToItsEqual(words.apply(work), work)).count()
                / byPeople.size()));
    String slipped = "The same with one typo: in the first three, or those of \"did you mean\"";
    boolean typos = measure(slipped, byPeople, words.andThen(this::withTypo), true);
    return titles && parts && typos;
  }

  private boolean measure(
      String name, List<WorkSummary> works, Function<WorkSummary, String> typing, boolean typo) {
    int found = 0;
    for (WorkSummary work : works) {
      String typed = typing.apply(work);
      if (finds(typed, work, typo)) {
        found++;
      } else {
        report.progress(
            "Missed "
                + named(work)
                + " with: "
                + typed
                + firstFor(typed).map(first -> "\n  First was " + named(first)).orElse(""));
      }
    }
    int target = typo ? TYPO_TARGET : FIRST_TARGET;
    boolean met = 100L * found >= (long) target * works.size();
    String share = Report.text("%.1f%% of %,d", 100.0 * found / works.size(), works.size());
    report.target(name, share, target + "%", met);
    return met;
  }

  private boolean finds(String typed, WorkSummary work, boolean typo) {
    try {
      SearchState state = SearchState.of(typed).withSize(typo ? FIRST_FEW : 1);
      if (!typo) {
        return has(catalogue.hits(state, Locale.ENGLISH).items(), work);
      }
      Results results = catalogue.search(state, Locale.ENGLISH);
      return has(results.hits(), work)
          || results
              .didYouMean()
              .filter(meant -> has(catalogue.hits(meant, Locale.ENGLISH).items(), work))
              .isPresent();
    } catch (SearchLimitException e) {
      return false;
    }
  }

  private Optional<WorkSummary> firstFor(String typed) {
    try {
      return catalogue.hits(SearchState.of(typed).withSize(1), Locale.ENGLISH).items().stream()
          .findFirst()
          .map(Hit::work);
    } catch (SearchLimitException e) {
      return Optional.empty();
    }
  }

  /**
   * Whether first comes another work with the surname and the words, in order, in no longer a
   * title.
   */
  private boolean losesToItsEqual(String typed, WorkSummary work) {
    List<String> words = Folding.words(typed.substring(0, typed.length() - surname(work).length()));
    return firstFor(typed)
        .filter(first -> !titleAndCreator(first).equals(titleAndCreator(work)))
        .filter(first -> surname(first).equals(surname(work)))
        .map(KnownItems::titleWords)
        .filter(title -> title.size() <= titleWords(work).size() && hasInOrder(title, words))
        .isPresent();
  }

  private static boolean hasInOrder(List<String> title, List<String> words) {
    int found = 0;
    for (String word : title) {
      found += found < words.size() && word.equals(words.get(found)) ? 1 : 0;
    }
    return found == words.size();
  }

  private static List<String> titleWords(WorkSummary work) {
    List<String> all = Folding.words(work.title().name());
    return longer(all).isEmpty() ? all : longer(all);
  }

  private static String named(WorkSummary work) {
    return work.id() + " (" + String.join(" / ", titleAndCreator(work)) + ")";
  }

  private static boolean has(List<Hit> hits, WorkSummary work) {
    return hits.stream().anyMatch(hit -> titleAndCreator(hit.work()).equals(titleAndCreator(work)));
  }

  private static List<String> titleAndCreator(WorkSummary work) {
    String creator = work.creators().isEmpty() ? "" : work.creators().get(0).agent().name();
    return List.of(Folding.fold(work.title().full()), Folding.fold(creator));
  }

  private List<String> allIds() {
    List<String> ids = new ArrayList<>();
    List<String> page;
    do {
      page = catalogue.workIds(ids.size(), PAGE).items();
      ids.addAll(page);
    } while (page.size() == PAGE);
    return ids;
  }

  private List<WorkSummary> pick(List<String> ids, int picks, Predicate<WorkSummary> fit) {
    Collections.shuffle(ids, new Random(random.nextLong()));
    List<WorkSummary> picked = new ArrayList<>();
    for (int at = 0; at < ids.size() && picked.size() < picks; at += BATCH) {
      catalogue.summaries(ids.subList(at, Math.min(at + BATCH, ids.size()))).values().stream()
          .filter(fit)
          .limit(picks - picked.size())
          .forEach(picked::add);
    }
    return picked;
  }

  private static String surname(WorkSummary work) {
    return work.creators().stream()
        .limit(1)
        .map(Credit::agent)
        .filter(agent -> agent.kind() == Heading.Kind.PERSON)
        .map(agent -> Folding.fold(agent.filingName().split(",", 2)[0]))
        .collect(joining());
  }

  /** A few of the longer words of the main title, drawn at random and kept in order. */
  private String someWords(WorkSummary work, int most) {
    List<String> words = new ArrayList<>(titleWords(work));
    while (words.size() > most) {
      words.remove(random.nextInt(words.size()));
    }
    return String.join(" ", words);
  }

  /** A letter of one of the longer words is dropped, added, changed or swapped with the next. */
  private String withTypo(String text) {
    List<String> words = new ArrayList<>(Folding.words(text));
    String word = Material.pick(longer(words).isEmpty() ? words : longer(words), random);
    StringBuilder slipped = new StringBuilder(word);
    while (word.contentEquals(slipped)) {
      int at = random.nextInt(word.length());
      char letter = (char) ('a' + random.nextInt(26));
      switch (random.nextInt(4)) {
        case 0 -> slipped.deleteCharAt(at);
        case 1 -> slipped.insert(at, letter);
        case 2 -> slipped.setCharAt(at, letter);
        default -> slipped.deleteCharAt(at).insert(Math.max(0, at - 1), word.charAt(at));
      }
    }
    words.set(words.indexOf(word), slipped.toString());
    return String.join(" ", words);
  }

  private static List<String> longer(List<String> words) {
    return words.stream().filter(KnownItems::isLong).toList();
  }

  private static boolean isLong(String word) {
    return word.length() >= SHORTEST_WORD;
  }
}
