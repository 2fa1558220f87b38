package org.stemma.search;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.index.Tokens;
import org.stemma.solr.SolrConnection;

/**
 * Corrects spelling from the works that nearly match, and not from a dictionary, so that the words
 * of a correction are ones that stand together.
 */
final class Speller {
  private static final List<Place> PLACES =
      List.of(Place.TITLE, Place.CREATOR, Place.ABOUT, Place.OTHER_NAME);
  private static final int MOST_WORDS = 24;
  private static final int MOST_SUSPECTS = 6;
  private static final int SHORTEST_WITH_TWO_SLIPS = 6;
  private static final int WORKS_READ = 10;

  private final SolrConnection solr;

  Speller(SolrConnection solr) {
    this.solr = solr;
  }

  Optional<SearchState> correct(SearchState state) {
    List<String> words =
        WordForms.required(Tokens.of(state.query())).stream().distinct().limit(MOST_WORDS).toList();
    if (words.isEmpty()) {
      return Optional.empty();
    }
    List<String> suspects = suspects(words);
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    Request request = new Request(solr).filter(DocumentType.WORK);
    new Filters(state).onWorks(request).forEach(request::filter);
    List<String> each = new ArrayList<>();
    for (String word : words) {
      List<String> places = new ArrayList<>(exactly(word));
      for (int slips = 1; suspects.contains(word) && slips <= slipsIn(word); slips++) {
        for (Place place : PLACES) {
          places.add(place.resembling(word, slips));
        }
      }
      each.add(request.best(places));
    }
    request.query(Lucene.preferring(Lucene.all(each), List.of(Lucene.valueOf(Fields.RANK))));
    request.sort("score desc").rows(0, WORKS_READ, Fields.WORK_CARD, Fields.EDITION_CARD);
    String typed = state.query();
    return request.documents().stream()
        .map(work -> Respelling.of(typed, suspects, work))
        .flatMap(Optional::stream)
        .min(comparingInt(Respelling::cost))
        .filter(best -> !best.text().equals(typed))
        .filter(best -> best.text().length() <= SearchLimitException.Limit.LENGTH.most())
        .map(best -> state.withText(SearchField.ANY, best.text()));
  }

  static int slipsIn(String word) {
    return word.length() >= SHORTEST_WITH_TWO_SLIPS ? 2 : 1;
  }

  /** In a long text, the words without which the others are found together. */
  private List<String> suspects(List<String> words) {
    List<String> suspects = words;
    if (words.size() > 2) {
      List<String> found = words.stream().map(word -> Lucene.any(exactly(word))).toList();
      List<String> without = new ArrayList<>();
      for (String left : found) {
        without.add(
            Lucene.all(
                found.stream()
                    .filter(q -> !q.equals(left))
                    .map(q -> "filter(" + q + ")")
                    .toList()));
      }
      List<Long> counts = new Request(solr).filter(DocumentType.WORK).count(without);
      List<String> guilty = words.stream().filter(w -> counts.get(words.indexOf(w)) > 0).toList();
      suspects = guilty.isEmpty() && words.size() <= MOST_SUSPECTS ? words : guilty;
    }
    return suspects.stream()
        .filter(word -> word.length() > 1 && word.chars().anyMatch(Character::isLetter))
        .limit(MOST_SUSPECTS)
        .toList();
  }

  private static List<String> exactly(String word) {
    return Arrays.stream(Place.values()).map(place -> place.having(word)).toList();
  }
}
