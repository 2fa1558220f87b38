package org.stemma.cluster;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.model.Identifier;
import org.stemma.model.RecordKey;

/** Identifiers as the keys that claims share. */
@Internal
public final class IdentifierKeys {
  public static final String ISBN = "isbn:";
  public static final String ISSN = "issn:";
  static final String VERSION = "version:";

  private IdentifierKeys() {}

  /** A control number without its agency means something only within its source. */
  static List<String> ofEdition(List<Identifier> identifiers, RecordKey record) {
    Set<String> numbers = new LinkedHashSet<>();
    for (Identifier identifier : identifiers) {
      String value = identifier.value();
      switch (identifier.scheme()) {
        case ISBN -> numbers.add(ISBN + value);
        case ISSN -> numbers.add(ISSN + value);
        case LCCN -> numbers.add("(DLC)" + value.replace(" ", ""));
        case OCLC -> numbers.add("(OCoLC)" + value);
        case DOI -> numbers.add("doi:" + value);
        case EXPRESSION -> numbers.add(VERSION + value);
        case CONTROL_NUMBER ->
            numbers.add(
                value.startsWith("(") || value.contains(":")
                    ? value.replace(" ", "")
                    : record.source() + "/" + value);
        default -> {}
      }
    }
    return List.copyOf(numbers);
  }

  /** Several numbers from one file are those of several works, as a collection has them. */
  static List<String> ofWork(List<Identifier> identifiers) {
    List<String> all =
        identifiers.stream()
            .filter(id -> id.scheme() == Identifier.Scheme.WORK)
            .map(Identifier::value)
            .distinct()
            .toList();
    return all.size() < 2
        ? all
        : Tally.by(all, Names::issuer).values().stream()
            .filter(same -> same.size() == 1)
            .map(same -> same.get(0))
            .toList();
  }

  static String ofExpression(List<Identifier> identifiers) {
    return identifiers.stream()
        .filter(id -> id.scheme() == Identifier.Scheme.EXPRESSION)
        .map(Identifier::value)
        .findFirst()
        .orElse("");
  }
}
