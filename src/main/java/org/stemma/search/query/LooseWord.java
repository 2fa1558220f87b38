package org.stemma.search.query;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.Fields;
import org.stemma.index.Tokens;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.text.Resources;

/**
 * A word of a search, with all that may stand for it in a record.
 *
 * @param same the word and its other spellings
 * @param kindred words of its family, which count for less
 * @param phrases spellings in several words
 * @param times how often the search has it
 */
@Internal
public record LooseWord(
    String typed, Set<String> same, Set<String> kindred, List<String> phrases, int times) {
  static final List<String> FIELDS =
      List.of(
          Fields.TITLE,
          Fields.CREATOR_NAME,
          Fields.ABOUT,
          Fields.OTHER_NAME,
          Fields.SERIES_TITLE,
          Fields.NOTES,
          Fields.PUBLISHER,
          Fields.PLACE_NAME);
  private static final Set<String> ASKING =
      Resources.lines("search/asking-words.txt").stream()
          .flatMap(line -> Stream.of(line.split(", ")))
          .collect(toSet());
  private static final int MOST_WORDS = 24;

  /** Solr takes only so many clauses, and a longer search has words enough. */
  private static final int MOST_PARTED = 6;

  /** The words of a text that say something. */
  public static List<LooseWord> in(String text) {
    List<String> all = Tokens.of(text);
    List<String> telling =
        all.stream().filter(word -> !ASKING.contains(word)).distinct().limit(MOST_WORDS).toList();
    List<String> kept =
        telling.isEmpty() ? all.stream().distinct().limit(MOST_WORDS).toList() : telling;
    return kept.stream().map(word -> of(word, all, kept.size() <= MOST_PARTED)).toList();
  }

  private static LooseWord of(String word, List<String> all, boolean parted) {
    Set<String> forms = new LinkedHashSet<>(List.of(word));
    forms.addAll(OtherSpellings.of(word));
    if (parted) {
      forms.addAll(OtherSpellings.parted(word));
    }
    int at = all.indexOf(word);
    for (int first = Math.max(0, at - 1); first <= at && first + 1 < all.size(); first++) {
      // Two words may be written as one, which then stands for each.
      List<String> pair = all.subList(first, first + 2);
      if (pair.stream().noneMatch(ASKING::contains)) {
        forms.add(String.join("", pair));
      }
      forms.addAll(OtherSpellings.equivalents(String.join(" ", pair)));
    }
    Map<Boolean, List<String>> spaced =
        forms.stream().collect(partitioningBy(form -> form.contains(" ")));
    return new LooseWord(
        word,
        new LinkedHashSet<>(spaced.get(false)),
        OtherSpellings.kindred(word),
        requireNonNull(spaced.get(true)),
        Collections.frequency(all, word));
  }

  Set<String> otherForms() {
    return Stream.concat(same.stream(), kindred.stream())
        .filter(form -> !form.equals(typed))
        .collect(toSet());
  }

  /** Matches the word itself, however it is spelt. */
  String spelt(SolrRequest request, String field) {
    List<String> queries = new ArrayList<>(List.of(request.anyOf(field, same)));
    if (field.equals(Fields.TITLE) || field.equals(Fields.CREATOR_NAME)) {
      phrases.forEach(phrase -> queries.add(SolrSyntax.term(field, phrase)));
    }
    return SolrSyntax.any(queries);
  }

  /** Names have no family of words. */
  Optional<String> related(SolrRequest request, String field) {
    return kindred.isEmpty() || !List.of(Fields.TITLE, Fields.ABOUT, Fields.NOTES).contains(field)
        ? Optional.empty()
        : Optional.of(request.anyOf(field, kindred));
  }

  /** Matches it in any form and any place. */
  public String anywhere(SolrRequest request) {
    return SolrSyntax.any(
        FIELDS.stream()
            .flatMap(
                field ->
                    Stream.concat(
                        Stream.of(spelt(request, field)), related(request, field).stream()))
            .toList());
  }
}
