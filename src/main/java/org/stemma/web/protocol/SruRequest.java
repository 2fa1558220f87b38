package org.stemma.web.protocol;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.search.Query;
import org.stemma.search.SearchField;
import org.stemma.search.Sort;

/** The parameters of an SRU request, in whichever version it is. */
final class SruRequest {
  static final int USUAL_RECORDS = 10;
  static final int MOST_RECORDS = 100;
  private static final Set<String> IN_EVERY_VERSION =
      Set.of(
          "version",
          "operation",
          "query",
          "startRecord",
          "maximumRecords",
          "recordSchema",
          "recordPacking",
          "resultSetTTL",
          "sortKeys");
  private static final Set<String> IN_VERSION_2 =
      Set.of("queryType", "recordXMLEscaping", "httpAccept", "responseType", "renderedBy");

  private final Map<String, List<String>> parameters;

  SruRequest(Map<String, List<String>> parameters) {
    this.parameters = parameters;
  }

  /** Version 2.0 dropped both the version and the operation, so an operation alone means 1.2. */
  String version() {
    String asked = text("version", text("operation", "").isEmpty() ? "2.0" : "1.2");
    return asked.equals("1.1") ? asked : asked.startsWith("1.") ? "1.2" : "2.0";
  }

  boolean isVersion2() {
    return version().equals("2.0");
  }

  String operation() {
    boolean search =
        Stream.of("query", "queryType", "startRecord", "maximumRecords")
            .anyMatch(parameters::containsKey);
    return text(
        "operation",
        search ? "searchRetrieve" : parameters.containsKey("scanClause") ? "scan" : "explain");
  }

  void check() {
    if (!text("version", "2.0").matches("1\\.[12]|2\\.0")) {
      throw Diagnostic.UNSUPPORTED_VERSION.because("2.0");
    }
    if (!Set.of("explain", "searchRetrieve").contains(operation())) {
      throw Diagnostic.UNSUPPORTED_OPERATION.because(operation());
    }
    parameters.keySet().stream()
        .sorted()
        .filter(name -> !text(name, "").isEmpty())
        .forEach(this::check);
    isEscaped();
  }

  private void check(String name) {
    if (name.equals("stylesheet")) {
      throw Diagnostic.STYLESHEETS_NOT_SUPPORTED.because(name);
    }
    if (name.equals("recordXPath")) {
      throw Diagnostic.XPATH_RETRIEVAL_UNSUPPORTED.because(name);
    }
    if (!name.startsWith("x-")
        && !IN_EVERY_VERSION.contains(name)
        && !(isVersion2() && IN_VERSION_2.contains(name))) {
      throw Diagnostic.UNSUPPORTED_PARAMETER.because(name);
    }
  }

  CqlParser.Search search() {
    String query = text("query", "");
    if (query.isEmpty()) {
      throw Diagnostic.MANDATORY_PARAMETER_NOT_SUPPLIED.because("query");
    }
    CqlParser.Search search =
        switch (text("queryType", "cql")) {
          case "cql" -> CqlParser.parse(query);
          case "searchTerms" ->
              new CqlParser.Search(new Query.Words(SearchField.ANY, query), Sort.RELEVANCE);
          default -> throw Diagnostic.UNSUPPORTED_PARAMETER_VALUE.because("queryType");
        };
    String keys = text("sortKeys", "");
    if (keys.contains(" ")) {
      throw Diagnostic.TOO_MANY_SORT_KEYS_TO_SORT.because(1);
    }
    // A key is "path,schema,ascending,...".
    String[] key = keys.split(",", -1);
    return keys.isEmpty()
        ? search
        : new CqlParser.Search(
            search.query(),
            CqlIndex.find(key[0], CqlIndex.CONTEXT_SETS)
                .sort(key.length > 2 && key[2].equals("0")));
  }

  /** Counted from 1. */
  int start() {
    return number("startRecord", 1, 1);
  }

  int records() {
    return Math.min(number("maximumRecords", USUAL_RECORDS, 0), MOST_RECORDS);
  }

  RecordSchema schema() {
    String name = text("recordSchema", RecordSchema.MARC.sruName);
    return RecordSchema.forSru(name)
        .orElseThrow(() -> Diagnostic.UNKNOWN_SCHEMA_FOR_RETRIEVAL.because(name));
  }

  /** The parameter and element that say whether a record is XML or an escaped string. */
  String escapingName() {
    return isVersion2() ? "recordXMLEscaping" : "recordPacking";
  }

  boolean isEscaped() {
    String escaping = text(escapingName(), "xml");
    if (!escaping.equals("xml") && !escaping.equals("string")) {
      throw Diagnostic.UNSUPPORTED_RECORD_PACKING.because(escaping);
    }
    return escaping.equals("string");
  }

  private int number(String name, int usual, int least) {
    String value = text(name, String.valueOf(usual));
    if (!value.matches("\\d{1,18}") || Long.parseLong(value) < least) {
      throw Diagnostic.UNSUPPORTED_PARAMETER_VALUE.because(name);
    }
    return (int) Math.min(Long.parseLong(value), Integer.MAX_VALUE);
  }

  private String text(String name, String usual) {
    return parameters.getOrDefault(name, List.of()).stream()
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse(usual);
  }
}
