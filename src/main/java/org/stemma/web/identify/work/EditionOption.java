package org.stemma.web.identify.work;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.stemma.index.EditionGroup;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Expression;
import org.stemma.model.Format;
import org.stemma.model.Manifestation;
import org.stemma.model.Trait;
import org.stemma.model.WorkBlock;
import org.stemma.model.Years;
import org.stemma.text.Folding;

/**
 * An edition that a reader can choose, paired with the version of the work that it holds.
 *
 * @param collected whether the work is one of several in it, as a play is in "Collected plays"
 */
record EditionOption(EditionGroup group, Expression version, boolean collected) {
  /** Every version in every edition. A parallel text is there once for each of its versions. */
  static List<EditionOption> of(WorkBlock block) {
    Map<String, Expression> versions =
        block.work().expressions().stream().collect(toMap(Expression::id, version -> version));
    List<EditionOption> options = new ArrayList<>();
    Map<String, EditionGroup> groups =
        EditionGroup.of(block).stream().collect(toMap(group -> group.first().id(), group -> group));
    for (Manifestation edition : block.manifestations()) {
      EditionGroup group = groups.get(edition.id());
      if (group == null) {
        continue;
      }
      Set<String> seen = new HashSet<>();
      for (Embodiment embodiment : edition.embodiments()) {
        Expression version = versions.get(embodiment.expressionId());
        if (version != null && seen.add(version.id())) {
          options.add(
              new EditionOption(group, version, embodiment.role() == Embodiment.Role.CONTAINED));
        }
      }
    }
    return options;
  }

  /** Every record of the editions of some options, each once. */
  static List<Manifestation> records(List<EditionOption> options) {
    Set<String> seen = new HashSet<>();
    return options.stream()
        .flatMap(option -> option.group().records().stream())
        .filter(record -> seen.add(record.id()))
        .toList();
  }

  /** The record that stands for the edition. */
  Manifestation edition() {
    return group.first();
  }

  /** The editions of some options, each once. */
  static List<Manifestation> editions(List<EditionOption> options) {
    Set<String> seen = new HashSet<>();
    return options.stream()
        .map(EditionOption::edition)
        .filter(edition -> seen.add(edition.id()))
        .toList();
  }

  /** The year that it is sorted and filtered under. */
  @Nullable Integer year() {
    Years published = edition().description().published();
    return published == null ? null : published.filingYear();
  }

  @Nullable Years date() {
    Years published = edition().description().published();
    return published == null ? null : published.start();
  }

  List<String> languages() {
    return version.languages();
  }

  List<String> formats() {
    return group.records().stream()
        .flatMap(record -> record.description().formats().stream())
        .distinct()
        .map(Format::code)
        .toList();
  }

  List<String> carriers() {
    return group.records().stream()
        .flatMap(record -> Trait.carriers(record.description().traits()).stream())
        .distinct()
        .map(Trait::code)
        .toList();
  }

  boolean isAtHand() {
    return group.hasOnlineAccess() || group.copies().onShelf() > 0;
  }

  /** Whether each folded word begins a word of what tells this edition from the others. */
  boolean mentions(List<String> words) {
    return words.isEmpty() || group.records().stream().anyMatch(record -> mentions(record, words));
  }

  private boolean mentions(Manifestation edition, List<String> words) {
    EditionDescription description = edition.description();
    StringJoiner text = new StringJoiner(" ");
    description.titles().forEach(title -> text.add(title.full()).add(title.originalScript()));
    description.statements().stream()
        .filter(statement -> statement.attribute().compareTo(Attribute.NUMBERING) <= 0)
        .forEach(statement -> text.add(statement.value()).add(statement.originalScript()));
    description.identifiers().forEach(identifier -> text.add(identifier.value()));
    edition.credits().forEach(credit -> text.add(credit.agent().name()));
    version.credits().forEach(credit -> text.add(credit.agent().name()));
    edition.series().forEach(place -> text.add(place.series().name()));
    String folded = " " + Folding.fold(text.toString());
    return words.stream().allMatch(word -> folded.contains(isSpaced(word) ? " " + word : word));
  }

  // Numbers are typed in pieces, and Chinese and Japanese have no spaces between words.
  private static boolean isSpaced(String word) {
    int first = word.codePointAt(0);
    return !Character.isDigit(first) && !Character.isIdeographic(first);
  }
}
