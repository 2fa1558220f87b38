package org.stemma.search.casual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Facet;
import org.stemma.index.Fields;
import org.stemma.index.Tokens;
import org.stemma.model.Coded;
import org.stemma.search.DateFacet;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.Sort;
import org.stemma.search.YearRange;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.WordForms;
import org.stemma.solr.SolrConnection;
import org.stemma.text.Folding;
import org.stemma.text.Languages;
import org.stemma.text.Resources;

/**
 * Finds the filters that a reader put in words, at either end of a search: "tom sawyer audiobook",
 * "books about dogs for kids". Words that are part of a title or a subject are left as they are.
 */
@Internal
public final class FilterWords {
  private static final Map<String, List<String>> PHRASES = new HashMap<>();
  private static final Set<String> JOINTS = new HashSet<>();
  private static final int LONGEST_PHRASE = 3;
  private static final int MOST_WORDS = 16;
  private static final Pattern YEAR = Pattern.compile("1[5-9]\\d\\d|20\\d\\d");

  /** Libraries use three codes for Norwegian. */
  private static final List<String> NORWEGIAN = List.of("nor", "nob", "nno");

  static {
    for (String line : Resources.lines("search/filter-words.tsv")) {
      List<String> row = List.of(line.split("\t"));
      for (String phrase : List.of(row.get(2).split(", "))) {
        if (row.get(0).equals("joint")) {
          JOINTS.add(Folding.fold(phrase));
        } else {
          PHRASES.put(Folding.fold(phrase), row.subList(0, 2));
        }
      }
    }
  }

  /**
   * Words taken off a search.
   *
   * @param inContext those words with their neighbour, as a title might have them
   */
  private record Taken(String kind, String value, String inContext) {}

  private final SolrConnection solr;

  public FilterWords(SolrConnection solr) {
    this.solr = solr;
  }

  /** The change that turns a search for this text into one for the rest of it, with filters. */
  public Optional<UnaryOperator<SearchState>> in(String text) {
    List<String> rest = new ArrayList<>(List.of(text.split("\\s+")));
    List<Taken> taken = new ArrayList<>();
    while (rest.size() <= MOST_WORDS) {
      Optional<Taken> next = take(rest, true).or(() -> take(rest, false));
      if (next.isEmpty()) {
        break;
      }
      taken.add(next.get());
    }
    String words = String.join(" ", rest);
    if (taken.isEmpty()
        || Tokens.of(words).stream().allMatch(WordForms::isOptional)
        || areMeantAsWords(text, taken)) {
      return Optional.empty();
    }
    return Optional.of(
        state -> {
          SearchState read = state.withText(SearchField.ANY, words);
          for (Taken one : taken) {
            read = apply(one, state, read);
          }
          return read;
        });
  }

  /** Takes the longest known phrase off one end, and leaves a word at least. */
  private static Optional<Taken> take(List<String> rest, boolean atEnd) {
    for (int length = Math.min(LONGEST_PHRASE, rest.size() - 1); length > 0; length--) {
      int from = atEnd ? rest.size() - length : 0;
      Optional<List<String>> meaning =
          meaning(Folding.fold(String.join(" ", rest.subList(from, from + length))), atEnd);
      if (meaning.isPresent()) {
        int joint = atEnd && from > 1 && JOINTS.contains(Folding.fold(rest.get(from - 1))) ? 1 : 0;
        String inContext =
            String.join(
                " ",
                atEnd ? rest.subList(from - joint - 1, rest.size()) : rest.subList(0, length + 1));
        rest.subList(from - joint, from + length).clear();
        return Optional.of(new Taken(meaning.get().get(0), meaning.get().get(1), inContext));
      }
    }
    return Optional.empty();
  }

  /** A language or a year that comes first describes the subject: "French cooking", "1918 flu". */
  private static Optional<List<String>> meaning(String phrase, boolean atEnd) {
    if (PHRASES.containsKey(phrase) || !atEnd) {
      return Optional.ofNullable(PHRASES.get(phrase));
    }
    return YEAR.matcher(phrase).matches()
        ? Optional.of(List.of("year", phrase))
        : Languages.named(phrase)
            .filter(code -> isCalled(code, phrase))
            .map(code -> List.of(Facet.LANGUAGE.code(), code));
  }

  /**
   * Whether one work has all the words in its titles and names, or has a phrase as it was typed.
   */
  private boolean areMeantAsWords(String text, List<Taken> taken) {
    List<String> signs = new ArrayList<>();
    signs.add(
        SolrSyntax.all(
            WordForms.required(Tokens.of(text)).stream()
                .map(
                    word ->
                        SolrSyntax.any(
                            List.of(
                                SolrSyntax.term(Fields.TITLE, word),
                                SolrSyntax.term(Fields.CREATOR_NAME, word))))
                .toList()));
    for (Taken one : taken) {
      if (!one.kind().equals("-")) {
        signs.add(SolrSyntax.term(Fields.TITLE, String.join(" ", Tokens.of(one.inContext()))));
        signs.add(SolrSyntax.term(Fields.ABOUT, String.join(" ", Tokens.of(one.inContext()))));
      }
    }
    return new SolrRequest(solr)
            .query(SolrSyntax.any(signs))
            .filter(DocumentType.WORK)
            .documents()
            .getNumFound()
        > 0;
  }

  /** What the search already chooses stands, so that words cannot widen a widget's scope. */
  private static SearchState apply(Taken one, SearchState asked, SearchState read) {
    if (one.kind().equals("sort")) {
      return asked.sort() == Sort.RELEVANCE ? read.withSort(Sort.OLDEST) : read;
    }
    if (one.kind().equals("year")) {
      int year = Integer.parseInt(one.value());
      return asked.range(DateFacet.PUBLISHED).isAny()
          ? read.withRange(DateFacet.PUBLISHED, new YearRange(year, year))
          : read;
    }
    Facet facet = Coded.parse(Facet.class, one.kind()).orElse(null);
    SearchState narrowed = read;
    if (facet != null && asked.values(facet).isEmpty()) {
      for (String value : one.value().equals(NORWEGIAN.get(0)) ? NORWEGIAN : List.of(one.value())) {
        narrowed = asked.exclusions(facet).contains(value) ? narrowed : narrowed.with(facet, value);
      }
    }
    return narrowed;
  }

  /** "Finn" is Hungarian for Finnish, but no reader here means that. */
  private static boolean isCalled(String language, String phrase) {
    return Stream.of("en", "fr", "es", "nb")
        .anyMatch(
            tag ->
                Folding.fold(Languages.name(language, Locale.forLanguageTag(tag))).equals(phrase));
  }
}
