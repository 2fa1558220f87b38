package org.stemma.web.protocol;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemma.index.Facet;
import org.stemma.model.Coded;
import org.stemma.search.DateFacet;
import org.stemma.search.Query;
import org.stemma.search.SearchField;
import org.stemma.search.Sort;
import org.stemma.search.YearRange;
import org.stemma.text.Languages;
import org.stemma.text.Resources;

/** An index of SRU, and what each relation means for it. */
record CqlIndex(String set, String name, String target) {
  static final Map<String, String> CONTEXT_SETS =
      Map.of(
          "cql", "info:srw/cql-context-set/1/cql-v1.2",
          "dc", "info:srw/cql-context-set/1/dc-v1.1",
          "bath", "http://zing.z3950.org/cql/bath/2.0/",
          "rec", "info:srw/cql-context-set/2/rec-1.1");
  static final List<CqlIndex> ALL =
      Resources.lines("web/protocol/cql-indexes.tsv").stream()
          .map(line -> line.split("\t"))
          .map(columns -> new CqlIndex(columns[0], columns[1], columns[2]))
          .toList();
  static final CqlIndex SERVER_CHOICE = ALL.get(0);
  private static final Set<String> RELATIONS =
      Set.of("=", "==", "<>", "<", ">", "<=", ">=", "adj", "all", "any", "within", "exact", "scr");
  private static final Pattern DATE = Pattern.compile("(\\d{1,4})(-\\d\\d(-\\d\\d)?)?");

  static CqlIndex find(String written, Map<String, String> prefixes) {
    int dot = written.indexOf('.');
    String prefix = written.substring(0, Math.max(dot, 0)).toLowerCase(Locale.ROOT);
    // CQL 1.1 called the cql set srw.
    String uri = prefixes.getOrDefault(prefix, prefix.equals("srw") ? prefixes.get("cql") : null);
    List<CqlIndex> inSet =
        ALL.stream().filter(index -> uri == null ? prefix.isEmpty() : index.isIn(uri)).toList();
    if (inSet.isEmpty()) {
      throw Diagnostic.UNSUPPORTED_CONTEXT_SET.because(requireNonNullElse(uri, prefix));
    }
    return inSet.stream()
        .filter(index -> index.name.equalsIgnoreCase(written.substring(dot + 1)))
        .findFirst()
        .orElseThrow(() -> Diagnostic.UNSUPPORTED_INDEX.because(written));
  }

  private boolean isIn(String uri) {
    String version = "-v?[\\d.]+$";
    return uri.replaceFirst(version, "")
        .equals(requireNonNull(CONTEXT_SETS.get(set)).replaceFirst(version, ""));
  }

  boolean sorts() {
    return Set.of("title", "person", "date").contains(target);
  }

  Sort sort(boolean descending) {
    if (!sorts()) {
      throw Diagnostic.UNSUPPORTED_PATH_FOR_SORT.because(set + "." + name);
    }
    if (target.equals("date")) {
      return descending ? Sort.NEWEST : Sort.OLDEST;
    }
    if (descending) {
      throw Diagnostic.UNSUPPORTED_DIRECTION.because("descending");
    }
    return target.equals("title") ? Sort.TITLE : Sort.CREATOR;
  }

  Query search(String relation, CqlTerm term) {
    if (target.equals("all")) {
      return Query.ALL;
    }
    if (!RELATIONS.contains(relation)) {
      throw Diagnostic.UNSUPPORTED_RELATION.because(relation);
    }
    return switch (target) {
      case "date" -> dates(relation, term);
      case "language" ->
          values(
              relation,
              term,
              word -> new Query.Has(Facet.LANGUAGE, Languages.code(word).orElse(word)));
      case "format" ->
          values(
              relation, term, word -> new Query.Has(Facet.FORMAT, word.toLowerCase(Locale.ROOT)));
      case "identifier" ->
          values(
              relation,
              term,
              word ->
                  new Query.Words(
                      SearchField.IDENTIFIER, word.replaceFirst("(?i)^urn:is[bs]n:", "")));
      default -> words(relation, term, Coded.parse(SearchField.class, target).orElseThrow());
    };
  }

  private Query words(String relation, CqlTerm term, SearchField field) {
    return switch (relation) {
      case "=", "scr", "all" -> new Query.Words(field, term.text());
      case "any" -> values(relation, term, word -> new Query.Words(field, word));
      case "adj" -> {
        if (term.text().contains("*")) {
          throw Diagnostic.MASKING_CHARACTER_IN_UNSUPPORTED_POSITION.because(term.written());
        }
        yield new Query.Phrase(field, term.text());
      }
      default -> throw unsupported(relation);
    };
  }

  private Query values(String relation, CqlTerm term, Function<String, Query> value) {
    return switch (relation) {
      case "=", "==", "exact", "scr", "adj" -> value.apply(term.text());
      case "<>" -> new Query.Not(value.apply(term.text()));
      case "all" -> new Query.And(term.words().stream().map(value).toList());
      case "any" -> new Query.Or(term.words().stream().map(value).toList());
      default -> throw unsupported(relation);
    };
  }

  private Query dates(String relation, CqlTerm term) {
    return switch (relation) {
      case "<" -> published(null, year(term.text()) - 1);
      case "<=" -> published(null, year(term.text()));
      case ">" -> published(year(term.text()) + 1, null);
      case ">=" -> published(year(term.text()), null);
      case "within" -> {
        List<String> ends = term.words();
        if (ends.size() != 2) {
          throw Diagnostic.TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION.because(term.written());
        }
        yield published(year(ends.get(0)), year(ends.get(1)));
      }
      default -> values(relation, term, word -> published(year(word), year(word)));
    };
  }

  private static Query published(@Nullable Integer from, @Nullable Integer to) {
    return new Query.Dated(DateFacet.PUBLISHED, new YearRange(from, to));
  }

  private static int year(String date) {
    Matcher parts = DATE.matcher(date);
    if (!parts.matches()) {
      throw Diagnostic.TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION.because(date);
    }
    return Integer.parseInt(parts.group(1));
  }

  private Diagnostic.Raised unsupported(String relation) {
    return Diagnostic.UNSUPPORTED_COMBINATION_OF_RELATION_AND_INDEX.because(
        set + "." + name + " " + relation);
  }
}
