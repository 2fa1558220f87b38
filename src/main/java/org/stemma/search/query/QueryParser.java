package org.stemma.search.query;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.index.Tokens;
import org.stemma.model.Coded;
import org.stemma.search.DateFacet;
import org.stemma.search.Query;
import org.stemma.search.SearchField;
import org.stemma.search.SearchLimitException;
import org.stemma.search.YearRange;
import org.stemma.text.Languages;
import org.stemma.text.Resources;

/**
 * Reads the search box. Nothing typed is an error: an operator with nothing to join is a word, and
 * a bracket or quotation mark with no partner is punctuation.
 */
@Internal
public final class QueryParser {
  private static final Map<String, String> PREFIXES =
      Resources.lines("search/prefixes.tsv").stream()
          .map(line -> line.split("\t"))
          .collect(toMap(row -> row[0], row -> row[1]));
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\"“„][^\"“”„]*[\"”“]|[()]|(?i:"
              + String.join("|", PREFIXES.keySet())
              + "):(?=\\S)|[^\\s()\"“”„]+",
          Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern YEARS = Pattern.compile("([0-9]{1,4})?(-|\\.\\.)?([0-9]{1,4})?");
  private static final Set<String> JOINTS = Set.of("AND", "OR");

  private final List<String> tokens;
  private final boolean capitals;
  private int at;

  private QueryParser(String text) {
    List<String> all = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    boolean operators =
        all.stream().anyMatch(t -> JOINTS.contains(t) || t.equals("NOT") || isPrefix(t));
    tokens = withoutStrayBrackets(all, operators);
    capitals = text.chars().noneMatch(Character::isLowerCase);
  }

  public static Query parse(SearchField field, String text) {
    return new QueryParser(text).alternatives(field, 0);
  }

  /** Whether it is only words, with no syntax. */
  public static boolean isPlain(String text) {
    return !text.contains("*")
        && !text.contains(" AND ")
        && !Tokens.of(text).isEmpty()
        && parse(SearchField.ANY, text) instanceof Query.Words words
        && words.field() == SearchField.ANY;
  }

  private static List<String> withoutStrayBrackets(List<String> all, boolean keepPairs) {
    Deque<Integer> open = new ArrayDeque<>();
    BitSet paired = new BitSet();
    for (int i = 0; keepPairs && i < all.size(); i++) {
      if (all.get(i).equals("(")) {
        open.push(i);
      } else if (all.get(i).equals(")") && !open.isEmpty()) {
        paired.set(open.pop());
        paired.set(i);
      }
    }
    return IntStream.range(0, all.size())
        .filter(i -> paired.get(i) || !(all.get(i).equals("(") || all.get(i).equals(")")))
        .mapToObj(all::get)
        .toList();
  }

  private Query alternatives(SearchField field, int depth) {
    SearchLimitException.Limit.NESTING.check(depth);
    List<Query> parts = new ArrayList<>(List.of(run(field, depth)));
    while (peek(0).equals("OR")) {
      at++;
      parts.add(run(field, depth));
    }
    return parts.size() == 1 ? parts.get(0) : new Query.Or(parts);
  }

  private Query run(SearchField field, int depth) {
    List<Query> parts = new ArrayList<>();
    while (isOperand(0)) {
      boolean joins = !parts.isEmpty() && isOperand(1);
      if (joins && peek(0).equals("OR")) {
        break;
      } else if (joins && peek(0).equals("AND")) {
        at++;
      } else if (peek(0).equals("NOT") && isOperand(1) && !(capitals && at == 0)) {
        at++;
        parts.add(new Query.Not(operand(field, depth)));
      } else {
        append(parts, operand(field, depth));
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Query.And(parts);
  }

  private static void append(List<Query> parts, Query part) {
    if (!parts.isEmpty()
        && parts.get(parts.size() - 1) instanceof Query.Words before
        && part instanceof Query.Words more
        && before.field() == more.field()) {
      parts.set(parts.size() - 1, new Query.Words(more.field(), before.text() + " " + more.text()));
    } else {
      parts.add(part);
    }
  }

  private Query operand(SearchField field, int depth) {
    String token = tokens.get(at++);
    if (token.equals("(")) {
      Query group = alternatives(field, depth + 1);
      at++;
      return group;
    }
    if (isPrefix(token) && isOperand(0) && !isPrefix(peek(0))) {
      return prefixed(requireNonNull(PREFIXES.get(name(token))), field, depth);
    }
    return "\"“„".indexOf(token.charAt(0)) >= 0
        ? new Query.Phrase(field, token.substring(1, token.length() - 1))
        : new Query.Words(field, token);
  }

  private Query prefixed(String meaning, SearchField outer, int depth) {
    Optional<SearchField> field = Coded.parse(SearchField.class, meaning);
    Query operand = operand(field.orElse(outer), depth);
    return field.isPresent() ? operand : asProperty(meaning, operand);
  }

  /** Reads the words under "language:", "format:" or "year:" as values. */
  private static Query asProperty(String meaning, Query query) {
    if (query instanceof Query.Or or) {
      return new Query.Or(or.parts().stream().map(part -> asProperty(meaning, part)).toList());
    }
    if (query instanceof Query.Phrase phrase) {
      return asProperty(meaning, new Query.Words(phrase.field(), phrase.text()));
    }
    if (!(query instanceof Query.Words words)) {
      return query;
    }
    String value = words.text().toLowerCase(Locale.ROOT);
    if (meaning.equals(Facet.LANGUAGE.code())) {
      return new Query.Has(Facet.LANGUAGE, Languages.code(value).orElse(value));
    }
    if (meaning.equals(Facet.FORMAT.code())) {
      return new Query.Has(Facet.FORMAT, value.replace(' ', '-'));
    }
    Matcher years = YEARS.matcher(value);
    if (!years.matches()) {
      return query;
    }
    Integer from = years.group(1) == null ? null : Integer.valueOf(years.group(1));
    Integer to = years.group(3) == null ? null : Integer.valueOf(years.group(3));
    return new Query.Dated(
        DateFacet.PUBLISHED, new YearRange(from, years.group(2) == null ? from : to));
  }

  private static boolean isPrefix(String token) {
    return token.endsWith(":") && PREFIXES.containsKey(name(token));
  }

  private static String name(String prefix) {
    return prefix.substring(0, prefix.length() - 1).toLowerCase(Locale.ROOT);
  }

  private boolean isOperand(int ahead) {
    return !peek(ahead).isEmpty() && !peek(ahead).equals(")");
  }

  private String peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
  }
}
