package org.stemma.cluster.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Heading;
import org.stemma.text.Folding;

/**
 * Whose series a heading names, as far as its editions agree. Names are folded, and empty where the
 * editions do not agree.
 *
 * @param author the person who has the main entry
 * @param body the body that has the main entry
 */
@Internal
public record SeriesOrigin(String author, String body, String publisher) {
  public static final SeriesOrigin UNKNOWN = new SeriesOrigin("", "", "");

  public static SeriesOrigin of(List<EditionDescription> editions) {
    return new SeriesOrigin(
        usual(editions, edition -> mainEntry(edition, true)),
        usual(editions, edition -> mainEntry(edition, false)),
        usual(editions, edition -> edition.first(Attribute.PUBLISHER)));
  }

  private static String mainEntry(EditionDescription edition, boolean person) {
    return edition.contributions().stream()
        .filter(c -> c.primary() && (c.agent().kind() == Heading.Kind.PERSON) == person)
        .map(c -> c.agent().name())
        .findFirst()
        .orElse("");
  }

  /** What three editions in four say. */
  private static String usual(
      List<EditionDescription> editions, Function<EditionDescription, String> fact) {
    Map<String, Integer> counts = new HashMap<>();
    editions.forEach(edition -> counts.merge(Folding.fold(fact.apply(edition)), 1, Integer::sum));
    return counts.entrySet().stream()
        .filter(count -> 4 * count.getValue() >= 3 * editions.size())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** The same, where the heading itself files the series under a name. */
  SeriesOrigin under(String name) {
    String folded = Folding.fold(name);
    if (folded.isEmpty()) {
      return this;
    }
    return name.contains(", ") || folded.equals(author)
        ? new SeriesOrigin(folded, "", publisher)
        : new SeriesOrigin("", folded, publisher);
  }

  boolean hasAuthorOf(SeriesOrigin other) {
    return !author.isEmpty() && author.equals(other.author);
  }

  /** One publisher may print the "Reports" of several bodies. */
  boolean hasIssuerOf(SeriesOrigin other) {
    return (body.isEmpty() || other.body.isEmpty())
        ? !publisher.isEmpty() && publisher.equals(other.publisher)
        : body.equals(other.body);
  }
}
