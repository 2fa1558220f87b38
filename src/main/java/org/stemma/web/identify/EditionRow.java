package org.stemma.web.identify;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.index.Copies;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Manifestation;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Wording;

/**
 * An edition in a list, with what tells it from its neighbours.
 *
 * @param label names its check box among others of the same title
 */
record EditionRow(
    String id,
    String href,
    String year,
    Title title,
    String label,
    List<String> details,
    List<String> additions,
    List<String> formats,
    AvailabilityLine availability) {

  static EditionRow of(Visit visit, Work work, Offering offering) {
    Wording words = visit.words();
    Manifestation edition = offering.edition();
    EditionDescription description = edition.description();
    String year = words.year(offering.year());
    List<String> details =
        Stream.of(
                imprint(description),
                description.first(Attribute.EDITION),
                description.first(Attribute.EXTENT),
                edition.series().isEmpty() ? "" : edition.series().get(0).series().name())
            .filter(detail -> !detail.isEmpty())
            .toList();
    return new EditionRow(
        edition.id(),
        visit.urls().of(edition.id()),
        year,
        description.title(),
        words.text(
            "compare.choose",
            (description.title().name() + " " + description.first(Attribute.PUBLISHER) + " " + year)
                .strip()),
        details,
        additions(words, work, offering),
        formats(words, description),
        availability(words, edition));
  }

  /** The formats worth a word: an e-book need not also be called a book. */
  static List<String> formats(Wording words, EditionDescription description) {
    List<Format> formats = description.formats();
    return formats.stream()
        .filter(format -> format != Format.BOOK || formats.get(0) == format)
        .map(words::label)
        .toList();
  }

  static AvailabilityLine availability(Wording words, Manifestation edition) {
    return AvailabilityLine.of(words, Copies.of(edition), edition.hasOnlineAccess());
  }

  private static String imprint(EditionDescription description) {
    return Stream.of(
            description.first(Attribute.PUBLISHER), description.first(Attribute.PUBLICATION_PLACE))
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }

  private static List<String> additions(Wording words, Work work, Offering offering) {
    List<String> additions = new ArrayList<>();
    if (offering.collected()) {
      additions.add(VersionName.languages(words, offering.version()));
      additions.addAll(Credits.phrases(words, offering.version().credits()));
    }
    Manifestation edition = offering.edition();
    if (edition.description().has(Trait.PARALLEL_TEXT)) {
      additions.add(words.label(Trait.PARALLEL_TEXT));
    }
    List<Credit> augmenters =
        edition.credits().stream()
            .filter(Credits::isAugmenter)
            .filter(credit -> !work.credits().contains(credit))
            .toList();
    additions.addAll(Credits.phrases(words, augmenters));
    // Where the record gives no roles, the title page may still say who did what.
    String[] statements = edition.description().first(Attribute.RESPONSIBILITY).split(" ?; ", 2);
    if (augmenters.isEmpty() && offering.version().credits().isEmpty() && statements.length > 1) {
      additions.add(
          Pattern.compile("^\\p{Ll}")
              .matcher(statements[1])
              .replaceFirst(initial -> initial.group().toUpperCase(Locale.ROOT)));
    }
    additions.removeIf(String::isEmpty);
    return additions;
  }
}
