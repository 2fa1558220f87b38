package org.stemma.search.spelling;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import org.apache.solr.common.SolrDocument;
import org.jspecify.annotations.Nullable;
import org.stemma.index.Clue;
import org.stemma.index.Fields;
import org.stemma.index.Tokens;
import org.stemma.index.WorkCard;
import org.stemma.search.hits.Explanation;
import org.stemma.search.query.SoughtWords;
import org.stemma.search.request.StoredValues;
import org.stemma.search.request.WordForms;
import org.stemma.text.Folding;

/**
 * A text respelt with the words of one work.
 *
 * @param cost lower where fewer letters changed, and where the words are its title and creators
 */
record Respelling(String text, int cost) {
  private static final int SLIP = 4;
  private static final int OUTSIDE_TITLE_AND_CREATORS = 5;
  private static final int WHOLE_TITLE = 2;

  /** Empty where the work offers nothing. */
  static Optional<Respelling> of(String typed, List<String> suspects, SolrDocument document) {
    WorkCard card = StoredValues.work(document);
    Map<String, String> foremost = new LinkedHashMap<>();
    addWords(card.summary().title().full(), foremost);
    card.summary().creators().forEach(credit -> addWords(credit.agent().name(), foremost));
    List<Clue> clues =
        document.containsKey(Fields.EDITION_CARD)
            ? Explanation.clues(card, StoredValues.edition(document))
            : card.clues();
    Map<String, String> others = new LinkedHashMap<>();
    clues.forEach(
        clue -> addWords(clue.text(), clue.kind() == Clue.Kind.ALSO_KNOWN_AS ? foremost : others));

    StringBuilder text = new StringBuilder();
    int cost = 0;
    int end = 0;
    for (MatchResult found : SoughtWords.wordsOf(typed)) {
      List<String> tokens = Tokens.of(found.group());
      String word = String.join("", tokens);
      boolean known = foremost.containsKey(word) || WordForms.isOptional(word);
      Optional<String> nearest = Optional.empty();
      if (!known && tokens.stream().anyMatch(suspects::contains)) {
        nearest = nearest(word, foremost.keySet());
        if (nearest.isEmpty() && !others.containsKey(word)) {
          nearest = nearest(word, others.keySet());
        }
      }
      if (nearest.isPresent()) {
        String better = foremost.getOrDefault(nearest.get(), others.get(nearest.get()));
        text.append(typed, end, found.start()).append(inCaseOf(found.group(), better));
        end = found.end();
        cost += SLIP * distance(word, nearest.get());
      }
      cost += known || foremost.containsKey(nearest.orElse("")) ? 0 : OUTSIDE_TITLE_AND_CREATORS;
    }
    String respelt = text.append(typed.substring(end)).toString();
    if (Folding.fold(respelt).contains(Folding.fold(card.summary().title().filing()))) {
      cost -= WHOLE_TITLE;
    }
    return end == 0 ? Optional.empty() : Optional.of(new Respelling(respelt, cost));
  }

  private static void addWords(String text, Map<String, String> written) {
    for (MatchResult word : SoughtWords.wordsOf(text)) {
      written.putIfAbsent(String.join("", Tokens.of(word.group())), word.group());
      for (String part : word.group().split("['’]")) {
        written.putIfAbsent(String.join("", Tokens.of(part)), part);
      }
    }
  }

  private static Optional<String> nearest(String word, Set<String> words) {
    int slips = Speller.slipsIn(word);
    return words.stream()
        .filter(other -> Math.abs(other.length() - word.length()) <= slips)
        .filter(other -> distance(word, other) <= slips)
        .min(comparingInt(other -> distance(word, other)));
  }

  private static String inCaseOf(String typed, @Nullable String better) {
    String word = requireNonNull(better);
    return typed.chars().anyMatch(Character::isUpperCase) ? word : word.toLowerCase(Locale.ROOT);
  }

  /** The number of letters added, dropped, changed or swapped with a neighbour. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
