package org.stemma.rdf.describe;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.model.Title;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.text.Folding;
import org.stemma.text.Languages;

/** The titles of a node, the preferred one first. */
final class RdfTitles {
  static final String UNTITLED = "[Untitled]";

  /** "[?]" and "[...]" stand for a title that is not known. */
  private static final Pattern PLACEHOLDER = Pattern.compile("\\[[?.\\s]*]");

  private RdfTitles() {}

  /**
   * At most one title is of the kind {@code first}; the rest are variants unless they are typed.
   */
  static List<Title> of(Resource node, Title.Kind first) {
    return among(node.all("any.title"), node, first);
  }

  private static List<Title> among(List<Resource> nomens, Resource node, Title.Kind first) {
    List<Resource> given =
        nomens.stream().filter(RdfTitles::isTitle).filter(t -> !t.text().isEmpty()).toList();
    String label = node.first("any.label").isEmpty() ? "" : node.text();
    // Among equals the fullest says most: "Symphonie no 1 en fa mineur" before "Symphonie".
    String preferred =
        given.stream()
            .min(
                comparingInt((Resource t) -> rank(t, first, label))
                    .thenComparingInt(t -> -t.text().length())
                    .thenComparing(Resource::text))
            .map(Resource::text)
            .orElse(label);
    if (preferred.isEmpty()) {
      return List.of();
    }
    if (PLACEHOLDER.matcher(preferred).matches()) {
      return List.of(Title.of(first, UNTITLED));
    }
    boolean subtitled = !label.isEmpty() && preferred.startsWith(label + ": ");
    Title main =
        subtitled
            ? new Title(first, label, preferred.substring(label.length() + 2), "", 0, "")
            : Title.of(first, preferred);
    Stream<Title> others =
        given.stream()
            .filter(t -> !t.text().equals(preferred))
            .map(
                t ->
                    Title.of(
                        t.type(Category.TITLE)
                            .filter(
                                k ->
                                    k != first && k != Title.Kind.PROPER && k != Title.Kind.UNIFORM)
                            .orElse(Title.Kind.VARIANT),
                        t.text()));
    return Stream.concat(Stream.of(main), others).distinct().toList();
  }

  /** The first of {@link #of} alone, for a record that only names the node. */
  static List<Title> preferred(Resource node, Title.Kind kind) {
    return node.once(
        kind,
        alone -> {
          List<Resource> marked = alone.typed(Category.TITLE.of(kind), "any.title");
          return among(marked.isEmpty() ? alone.all("any.title") : marked, alone, kind).stream()
              .limit(1)
              .toList();
        });
  }

  /** The language of a node's titles, where they are all tagged with the same. */
  static Optional<String> language(Resource node) {
    Set<String> tags =
        node.all("any.title").stream()
            .flatMap(t -> t.labels().stream())
            .map(RdfTerm::language)
            .collect(toSet());
    return tags.size() == 1 ? Languages.code(tags.iterator().next()) : Optional.empty();
  }

  private static int rank(Resource title, Title.Kind first, String label) {
    if (title.hasType(RdfHeadings.PREFERRED)
        || title.type(Category.TITLE).equals(Optional.of(first))) {
      return title.text().equals(label) ? 0 : 1;
    }
    return title.text().equals(label) ? 2 : title.detail("type").isEmpty() ? 3 : 4;
  }

  private static boolean isTitle(Resource nomen) {
    return nomen.type(Category.TITLE).isPresent()
        || (nomen.type(Category.IDENTIFIER).isEmpty()
            && nomen.detail("type").stream()
                .noneMatch(t -> t.isOwnTerm() || Folding.words(t.text()).contains("identifier")));
  }
}
