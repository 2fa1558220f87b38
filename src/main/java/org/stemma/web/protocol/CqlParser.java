package org.stemma.web.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.search.Query;
import org.stemma.search.SearchLimitException;
import org.stemma.search.Sort;

/** Reads the Contextual Query Language (1.2 and 2.0) as a search of the catalogue. */
final class CqlParser {
  private static final Set<String> HARMLESS_MODIFIERS =
      Set.of(
          "relevant",
          "stem",
          "word",
          "masked",
          "unmasked",
          "ignorecase",
          "ignoreaccents",
          "isodate",
          "number");

  /** A query and the order that it asks for. */
  record Search(Query query, Sort sort) {}

  private final CqlTokens tokens;
  private int booleans;

  private CqlParser(String query) {
    tokens = new CqlTokens(query);
  }

  /**
   * @throws Diagnostic.Raised for what is not CQL, or cannot be searched
   */
  static Search parse(String query) {
    if (query.length() > SearchLimitException.Limit.LENGTH.most()) {
      throw Diagnostic.TOO_MANY_CHARACTERS_IN_QUERY.because(
          SearchLimitException.Limit.LENGTH.most());
    }
    CqlParser parser = new CqlParser(query);
    Map<String, String> prefixes = parser.prefixes(CqlIndex.CONTEXT_SETS);
    Query tree = parser.clauses(prefixes, 0);
    Sort sort = parser.tokens.skip("sortby") ? parser.sort(prefixes) : Sort.RELEVANCE;
    if (parser.tokens.peek().kind() != CqlTokens.Kind.END) {
      throw parser.tokens.unexpected();
    }
    return new Search(tree, sort);
  }

  private Map<String, String> prefixes(Map<String, String> outer) {
    Map<String, String> prefixes = new HashMap<>(outer);
    while (tokens.skip(">")) {
      String first = tokens.term();
      boolean named = tokens.skip("=");
      prefixes.put(named ? first.toLowerCase(Locale.ROOT) : "", named ? tokens.term() : first);
    }
    return prefixes;
  }

  /** All booleans have the same precedence, and group from the left. */
  private Query clauses(Map<String, String> prefixes, int depth) {
    Query left = clause(prefixes, depth);
    while (tokens.peek().isBoolean()) {
      CqlTokens.Token operator = tokens.next();
      if (operator.is("prox")) {
        throw Diagnostic.PROXIMITY_NOT_SUPPORTED.because("prox");
      }
      if (tokens.skip("/")) {
        throw Diagnostic.UNSUPPORTED_BOOLEAN_MODIFIER.because(tokens.term());
      }
      if (++booleans >= SearchLimitException.Limit.CLAUSES.most()) {
        throw Diagnostic.TOO_MANY_BOOLEAN_OPERATORS_IN_QUERY.because(
            SearchLimitException.Limit.CLAUSES.most() - 1);
      }
      Query right = clause(prefixes, depth);
      left =
          operator.is("or")
              ? new Query.Or(
                  append(left instanceof Query.Or or ? or.parts() : List.of(left), right))
              : new Query.And(
                  append(
                      left instanceof Query.And and ? and.parts() : List.of(left),
                      operator.is("not") ? new Query.Not(right) : right));
    }
    return left;
  }

  private static List<Query> append(List<Query> parts, Query last) {
    return Stream.concat(parts.stream(), Stream.of(last)).toList();
  }

  private Query clause(Map<String, String> prefixes, int depth) {
    if (tokens.skip("(")) {
      if (depth == SearchLimitException.Limit.NESTING.most()) {
        throw Diagnostic.INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES.because(
            "More than " + depth + " deep");
      }
      Query inner = clauses(prefixes(prefixes), depth + 1);
      if (tokens.peek().kind() == CqlTokens.Kind.END) {
        throw Diagnostic.INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES.because(
            "A parenthesis is not closed");
      }
      if (!tokens.skip(")")) {
        throw tokens.unexpected();
      }
      return inner;
    }
    String first = tokens.term();
    CqlTokens.Token next = tokens.peek();
    if (!next.isComparison() && (!next.isTerm() || next.isBoolean() || next.is("sortby"))) {
      return CqlIndex.SERVER_CHOICE.search("=", new CqlTerm(first, true));
    }
    String relation = local(tokens.next().text());
    List<String> modifiers = modifiers();
    CqlTerm term = new CqlTerm(tokens.term(), !modifiers.contains("unmasked"));
    CqlIndex index = CqlIndex.find(first, prefixes);
    modifiers.stream()
        .filter(modifier -> !HARMLESS_MODIFIERS.contains(modifier))
        .findFirst()
        .ifPresent(
            modifier -> {
              throw Diagnostic.UNSUPPORTED_RELATION_MODIFIER.because(modifier);
            });
    return index.search(relation, term);
  }

  private List<String> modifiers() {
    List<String> names = new ArrayList<>();
    while (tokens.skip("/")) {
      names.add(local(tokens.term()));
      if (tokens.peek().isComparison()) {
        tokens.next();
        tokens.term();
      }
    }
    return names;
  }

  private Sort sort(Map<String, String> prefixes) {
    String index = tokens.term();
    boolean descending = modifiers().contains("descending");
    if (tokens.peek().isTerm()) {
      throw Diagnostic.TOO_MANY_SORT_KEYS_TO_SORT.because(1);
    }
    return CqlIndex.find(index, prefixes).sort(descending);
  }

  private static String local(String name) {
    return name.toLowerCase(Locale.ROOT).replaceFirst("^(cql|sort)\\.", "");
  }
}
