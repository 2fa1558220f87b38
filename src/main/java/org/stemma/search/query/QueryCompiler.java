package org.stemma.search.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.index.Tokens;
import org.stemma.search.Query;
import org.stemma.search.SearchField;
import org.stemma.search.SearchLimitException;
import org.stemma.search.request.Filters;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.WeightedField;
import org.stemma.search.request.WordForms;

/** Turns queries into clauses, and notes what they look for. Used for one search. */
@Internal
public final class QueryCompiler {
  /** Later words of a pasted title still count towards the exact title. */
  private static final int LONGEST_RUN = 24;

  private static final int MOST_INFLECTED = 12;
  private static final int SHORTEST_PREFIX = 2;
  private static final int LONGEST_UNSPACED_PHRASE = 2;
  private static final Pattern SPACE = Pattern.compile("\\s+", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern TRUNCATED = Pattern.compile("\\*[\\p{Punct}]*$");

  private final SoughtWords sought = new SoughtWords();
  private int terms;
  private boolean negated;

  public SoughtWords sought() {
    return sought;
  }

  /** What a reader typed, which may be a title however much it looks like syntax. */
  public Clause typed(SearchField field, String text) {
    if (WeightedField.of(field).isEmpty()) {
      return compile(new Query.Words(field, text), 0);
    }
    Query query = QueryParser.parse(field, text);
    Clause clause = compile(query, 0);
    if (!namesTitles(field) || (query instanceof Query.Words words && words.field() == field)) {
      return clause;
    }
    return new Clause.Any(
        List.of(
            clause,
            KnownItem.title(Tokens.of(text), !(query instanceof Query.Phrase)),
            KnownItem.number(text)));
  }

  /** Plain words, of which a result need have only the most telling. */
  Clause closest(String text) {
    List<LooseWord> words = LooseWord.in(text);
    words.forEach(word -> sought.addWord(word.typed(), word.otherForms()));
    // What is left of "I am looking for the hobbit" may be a title.
    return new Clause.Any(
        List.of(
            new ClosestMatch(words),
            new Clause.Text(
                List.of(
                    SolrSyntax.any(
                        Stream.of(Tokens.of(text), words.stream().map(LooseWord::typed).toList())
                            .distinct()
                            .flatMap(title -> KnownItem.title(title, false).places().stream())
                            .toList())),
                List.of())));
  }

  public Clause compile(Query query, int depth) {
    // A bracket makes up to three levels: OR, AND and NOT.
    SearchLimitException.Limit.NESTING.check(depth / 4);
    if (query instanceof Query.And and) {
      return ofOneEdition(compile(and.parts(), depth));
    } else if (query instanceof Query.Or or) {
      List<Clause> parts = compile(or.parts(), depth);
      return !parts.isEmpty() && parts.stream().allMatch(Clause.Property.class::isInstance)
          ? new Clause.Property(SolrSyntax.any(parts.stream().flatMap(Clause::properties).toList()))
          : new Clause.Any(parts);
    } else if (query instanceof Query.Not not) {
      negated = !negated;
      Clause part = compile(not.part(), depth + 1);
      negated = !negated;
      return new Clause.None(part);
    } else if (query instanceof Query.Words words) {
      return WeightedField.of(words.field()).isEmpty()
          ? number(words.field(), words.text())
          : words(words.field(), words.text(), depth == 0);
    } else if (query instanceof Query.Phrase phrase) {
      return WeightedField.of(phrase.field()).isEmpty()
          ? number(phrase.field(), phrase.text())
          : phrase(phrase.field(), Tokens.of(phrase.text()));
    }
    count();
    return new Clause.Property(
        query instanceof Query.Has has
            ? Filters.having(has.facet(), has.value())
            : Filters.within(((Query.Dated) query).date(), ((Query.Dated) query).range()));
  }

  /** Typed filters hold for one edition, as the facets do: a French audiobook is one thing. */
  private static Clause ofOneEdition(List<Clause> parts) {
    List<Clause> others = new ArrayList<>();
    List<String> properties = new ArrayList<>();
    for (Clause part : parts) {
      if (part instanceof Clause.Property property) {
        properties.add(property.query());
      } else {
        others.add(part);
      }
    }
    if (!properties.isEmpty()) {
      others.add(new Clause.Property(SolrSyntax.all(properties)));
    }
    return new Clause.All(others);
  }

  /** Punctuation between other parts asks for nothing. */
  private List<Clause> compile(List<Query> parts, int depth) {
    return parts.stream()
        .filter(part -> !(part instanceof Query.Words w && Tokens.of(w.text()).isEmpty()))
        .map(part -> compile(part, depth + 1))
        .toList();
  }

  private Clause words(SearchField field, String text, boolean whole) {
    SearchLimitException.Limit.LENGTH.check(text.length());
    List<String> all = Tokens.of(text);
    if (all.isEmpty()) {
      return text.contains("*") || text.isBlank()
          ? Clause.All.EVERYTHING
          : KnownItem.title(all, false);
    }
    Set<String> wanted = new HashSet<>(WordForms.required(all));
    List<Clause> parts = new ArrayList<>();
    int limit = terms + LONGEST_RUN;
    for (String chunk : SPACE.splitAsStream(text).toList()) {
      List<String> tokens = Tokens.of(chunk);
      boolean truncated = !tokens.isEmpty() && TRUNCATED.matcher(chunk).find();
      if (terms < limit && (truncated || tokens.stream().anyMatch(wanted::contains))) {
        List<String> kept = tokens.subList(0, Math.min(tokens.size(), limit - terms));
        parts.add(chunk(field, chunk, kept, truncated && kept.size() == tokens.size()));
        kept.forEach(wanted::remove);
      }
    }
    Clause clause = new Clause.All(parts);
    if (all.size() <= LONGEST_RUN && (whole || terms <= MOST_INFLECTED)) {
      clause = new Clause.Preferring(clause, WeightedField.of(field), all);
    }
    List<Clause> readings = new ArrayList<>(List.of(clause));
    // Solr takes only so many clauses, so the later parts of a long search are read plainly.
    if (namesTitles(field) && (whole || terms <= MOST_INFLECTED)) {
      readings.add(KnownItem.title(all, whole && field == SearchField.ANY));
    }
    if (field == SearchField.ANY && whole) {
      readings.add(KnownItem.number(text));
      sought.addNumber(text);
    }
    return new Clause.Any(readings);
  }

  /** What stands between two spaces: "whale", "doll's", "e-mail", "0-14-044041-0", "新華字典". */
  private Clause chunk(SearchField field, String chunk, List<String> tokens, boolean truncated) {
    boolean unspaced = tokens.stream().anyMatch(t -> Tokens.standsAlone(t.codePointAt(0)));
    if (unspaced && tokens.size() <= LONGEST_UNSPACED_PHRASE) {
      return phrase(field, tokens);
    }
    List<Clause> each = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      count();
      boolean open = truncated && i == tokens.size() - 1 && token.length() >= SHORTEST_PREFIX;
      each.add(open ? prefix(field, token) : word(field, token));
    }
    Clause apart = each.size() == 1 ? each.get(0) : new Clause.All(each);
    List<Clause> readings = new ArrayList<>(List.of(apart));
    if (tokens.size() > 1 && !unspaced && !truncated && terms <= MOST_INFLECTED) {
      String joined = Tokens.of(String.join("", tokens)).get(0);
      readings.add(
          new Clause.Text(
              WeightedField.of(field).stream().map(place -> place.having(joined)).toList(),
              List.of(List.of(joined))));
      sought.addSpelling(tokens, joined);
    }
    if (field == SearchField.ANY && chunk.chars().anyMatch(Character::isDigit)) {
      readings.add(KnownItem.number(chunk));
    }
    return readings.size() == 1 ? apart : new Clause.Any(readings);
  }

  private Clause word(SearchField field, String word) {
    Set<String> forms = terms <= MOST_INFLECTED ? WordForms.of(word) : Set.of();
    List<String> places = new ArrayList<>();
    for (WeightedField place : WeightedField.of(field)) {
      places.add(place.having(word));
      if (place.inflects() && !forms.isEmpty()) {
        places.add(place.havingAnyOf(forms));
      }
    }
    if (terms <= MOST_INFLECTED && WeightedField.of(field).contains(WeightedField.CREATOR)) {
      places.add(WeightedField.asSurname(word));
    }
    if (!negated) {
      sought.addWord(word, forms);
    }
    return new Clause.Text(places, List.of(List.of(word)));
  }

  private Clause prefix(SearchField field, String start) {
    if (!negated) {
      sought.addPrefix(start);
    }
    return new Clause.Text(
        WeightedField.of(field).stream().map(place -> place.havingPrefix(start)).toList(),
        List.of());
  }

  private Clause phrase(SearchField field, List<String> words) {
    count();
    if (words.isEmpty()) {
      return Clause.All.EVERYTHING;
    }
    List<String> telling = WordForms.required(words);
    if (!negated) {
      telling.forEach(word -> sought.addWord(word, Set.of()));
    }
    return new Clause.Text(
        WeightedField.of(field).stream()
            .map(place -> place.having(String.join(" ", words)))
            .toList(),
        telling.stream().limit(3).<Collection<String>>map(List::of).toList());
  }

  private Clause number(SearchField field, String text) {
    count();
    sought.addNumber(text);
    return field == SearchField.IDENTIFIER
        ? KnownItem.number(text)
        : new Clause.Text(List.of(SolrSyntax.prefix(Fields.KEY, Keys.callNumber(text))), List.of());
  }

  private static boolean namesTitles(SearchField field) {
    return field == SearchField.ANY || field == SearchField.TITLE;
  }

  private void count() {
    SearchLimitException.Limit.CLAUSES.check(++terms);
  }
}
