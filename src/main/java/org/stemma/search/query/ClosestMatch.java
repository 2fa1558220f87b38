package org.stemma.search.query;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.WordForms;

/**
 * Matches works that have the rarest of some words, and scores each word by its rarity. The words
 * are counted over the whole catalogue before the search, so every shard ranks alike.
 */
final class ClosestMatch implements Clause {
  /** A rare word in a title then outweighs the greatest difference in how widely works are held. */
  private static final int POINTS = 200;

  private static final Set<String> NAMING = Set.of(Fields.TITLE, Fields.CREATOR_NAME);

  /**
   * A work has the notes and subjects of all its editions, so a classic has nearly every word
   * somewhere. The index keeps no lengths, but the rank grows with the editions, from under 300 for
   * one.
   */
  private static final String DILUTION = "min(1,pow(div(300,max(1," + Fields.RANK + ")),2))";

  private static final Map<String, Double> WORTH =
      Map.of(
          Fields.TITLE,
          1.0,
          Fields.CREATOR_NAME,
          1.0,
          Fields.ABOUT,
          0.9,
          Fields.OTHER_NAME,
          0.6,
          Fields.SERIES_TITLE,
          0.6,
          Fields.NOTES,
          0.5,
          Fields.PUBLISHER,
          0.3,
          Fields.PLACE_NAME,
          0.2);
  private static final double OF_A_KINDRED_WORD = 0.8;
  private static final double OF_REPETITION = 0.6;
  private static final double OF_NEIGHBOURS = 0.25;

  /** A work that has none of the words that hold this share of all the weight is no close match. */
  private static final double TELLING_SHARE = 0.6;

  private final List<LooseWord> words;
  private List<Double> rarities = List.of();

  ClosestMatch(List<LooseWord> words) {
    this.words = words;
  }

  @Override
  public String works(SolrRequest request) {
    if (rarities.isEmpty()) {
      rarities = rarities(request.another());
    }
    List<String> scores = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (rarities.get(i) > 0) {
        scores.addAll(
            scores(
                request, words.get(i), POINTS * rarities.get(i) * Math.sqrt(words.get(i).times())));
        if (i > 0) {
          scores.add(
              neighbours(
                  words.get(i - 1),
                  words.get(i),
                  POINTS * Math.min(rarities.get(i - 1), rarities.get(i))));
        }
      }
    }
    return SolrSyntax.preferring(
        SolrSyntax.worth(
            0, SolrSyntax.any(telling().stream().map(word -> word.anywhere(request)).toList())),
        scores);
  }

  @Override
  public String children(SolrRequest request) {
    return request.childrenOf(works(request));
  }

  @Override
  public Stream<Text> texts() {
    return words.stream().map(word -> new Text(List.of(), List.of(List.of(word.typed()))));
  }

  /** The inverse document frequency of BM25, and nothing for a word that no work has. */
  private List<Double> rarities(SolrRequest request) {
    List<String> queries =
        new ArrayList<>(words.stream().map(word -> word.anywhere(request)).toList());
    queries.add(SolrSyntax.EVERYTHING);
    List<Long> counts = request.filter(DocumentType.WORK).count(queries);
    long all = counts.get(words.size());
    return counts.subList(0, words.size()).stream()
        .map(count -> count == 0 ? 0 : Math.log(1 + (all - count + 0.5) / (count + 0.5)))
        .toList();
  }

  private List<LooseWord> telling() {
    double left = TELLING_SHARE * rarities.stream().mapToDouble(rarity -> rarity).sum();
    List<LooseWord> telling = new ArrayList<>();
    for (int i :
        IntStream.range(0, words.size())
            .boxed()
            .sorted(comparing(at -> -rarities.get(at)))
            .toList()) {
      if (left > 0) {
        telling.add(words.get(i));
      }
      left -= rarities.get(i);
    }
    return telling;
  }

  private static List<String> scores(SolrRequest request, LooseWord word, double points) {
    List<String> naming = new ArrayList<>();
    List<String> describing = new ArrayList<>();
    for (String field : LooseWord.FIELDS) {
      double worth = points * requireNonNull(WORTH.get(field));
      List<String> places = NAMING.contains(field) ? naming : describing;
      places.add(SolrSyntax.worth((int) worth, word.spelt(request, field)));
      word.related(request, field)
          .ifPresent(
              query -> places.add(SolrSyntax.worth((int) (worth * OF_A_KINDRED_WORD), query)));
    }
    List<String> counted = new ArrayList<>(List.of(word.typed()));
    counted.addAll(WordForms.of(word.typed()));

    naming.add(request.scaled(DILUTION, request.best(describing)));
    return List.of(
        request.best(naming),
        request.scaled(
            DILUTION, request.byFrequency(Fields.NOTES, counted, (int) (points * OF_REPETITION))));
  }

  private static String neighbours(LooseWord one, LooseWord next, double points) {
    String phrase = one.typed() + " " + next.typed();
    return SolrSyntax.worth(
        (int) (points * OF_NEIGHBOURS),
        SolrSyntax.any(
            Stream.of(Fields.TITLE, Fields.ABOUT, Fields.NOTES)
                .map(field -> SolrSyntax.term(field, phrase))
                .toList()));
  }
}
