package org.stemma.search.spelling;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.index.Tokens;
import org.stemma.search.SearchField;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.search.request.Filters;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.WeightedField;
import org.stemma.search.request.WordForms;
import org.stemma.solr.SolrConnection;

/**
 * Corrects spelling from the works that nearly match, and not from a dictionary, so that the words
 * of a correction are ones that stand together.
 */
@Internal
public final class Speller {
  private static final List<WeightedField> PLACES =
      List.of(
          WeightedField.TITLE,
          WeightedField.CREATOR,
          WeightedField.ABOUT,
          WeightedField.OTHER_NAME);
  private static final int MOST_WORDS = 24;
  private static final int MOST_SUSPECTS = 6;
  private static final int SHORTEST_WITH_TWO_SLIPS = 6;
  private static final int WORKS_READ = 10;

  private final SolrConnection solr;

  public Speller(SolrConnection solr) {
    this.solr = solr;
  }

  public Optional<SearchState> correct(SearchState state) {
    List<String> words =
        WordForms.required(Tokens.of(state.query())).stream().distinct().limit(MOST_WORDS).toList();
    if (words.isEmpty()) {
      return Optional.empty();
    }
    List<String> suspects = suspects(words);
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    SolrRequest request = new SolrRequest(solr).filter(DocumentType.WORK);
    new Filters(state).onWorks(request).forEach(request::filter);
    List<String> each = new ArrayList<>();
    for (String word : words) {
      List<String> places = new ArrayList<>(exactly(word));
      for (int slips = 1; suspects.contains(word) && slips <= slipsIn(word); slips++) {
        for (WeightedField place : PLACES) {
          places.add(place.resembling(word, slips));
        }
      }
      each.add(request.best(places));
    }
    request.query(
        SolrSyntax.preferring(SolrSyntax.all(each), List.of(SolrSyntax.valueOf(Fields.RANK))));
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

  /**
   * For a long search, finds the words that may be misspelt: those without which the rest of the
   * words find something.
   */
  private List<String> suspects(List<String> words) {
    List<String> suspects = words;
    if (words.size() > 2) {
      List<String> found = words.stream().map(word -> SolrSyntax.any(exactly(word))).toList();
      List<String> without = new ArrayList<>();
      for (String left : found) {
        without.add(
            SolrSyntax.all(
                found.stream()
                    .filter(q -> !q.equals(left))
                    .map(q -> "filter(" + q + ")")
                    .toList()));
      }
      List<Long> counts = new SolrRequest(solr).filter(DocumentType.WORK).count(without);
      List<String> guilty = words.stream().filter(w -> counts.get(words.indexOf(w)) > 0).toList();
      suspects = guilty.isEmpty() && words.size() <= MOST_SUSPECTS ? words : guilty;
    }
    return suspects.stream()
        .filter(word -> word.length() > 1 && word.chars().anyMatch(Character::isLetter))
        .limit(MOST_SUSPECTS)
        .toList();
  }

  private static List<String> exactly(String word) {
    return Arrays.stream(WeightedField.values()).map(place -> place.having(word)).toList();
  }
}
