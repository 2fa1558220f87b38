package org.stemma.web.identify.work;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Manifestation;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Wording;
import org.stemma.web.identify.edition.EditionLabels;
import org.stemma.web.identify.edition.RecordLinks;
import org.stemma.web.identify.page.Credits;
import org.stemma.web.identify.page.PageRequest;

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
    AvailabilityLine availability,
    RecordLinks records) {

  static EditionRow of(PageRequest request, Work work, EditionOption option) {
    Wording words = request.words();
    Manifestation edition = option.edition();
    EditionDescription description = edition.description();
    String year = words.years(option.date());
    List<String> details =
        Stream.of(
                imprint(description),
                description.first(Attribute.EDITION),
                option.group().title().equals(description.title())
                    ? description.first(Attribute.EXTENT)
                    : "",
                edition.series().isEmpty() ? "" : edition.series().get(0).series().name())
            .filter(detail -> !detail.isEmpty())
            .toList();
    return new EditionRow(
        edition.id(),
        request.urls().of(edition.id()),
        year,
        option.group().title(),
        words.text(
            "compare.choose",
            (description.title().name() + " " + description.first(Attribute.PUBLISHER) + " " + year)
                .strip()),
        details,
        additions(words, work, option),
        EditionLabels.formats(words, description),
        AvailabilityLine.of(words, option.group().copies(), option.group().hasOnlineAccess()),
        RecordLinks.of(request, option.group(), ""));
  }

  private static String imprint(EditionDescription description) {
    return Stream.of(
            description.first(Attribute.PUBLISHER), description.first(Attribute.PUBLICATION_PLACE))
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }

  private static List<String> additions(Wording words, Work work, EditionOption option) {
    List<String> additions = new ArrayList<>();
    if (option.collected()) {
      additions.add(VersionName.languages(words, option.version()));
      additions.addAll(Credits.phrases(words, option.version().credits()));
    }
    Manifestation edition = option.edition();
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
    if (augmenters.isEmpty() && option.version().credits().isEmpty() && statements.length > 1) {
      additions.add(
          Pattern.compile("^\\p{Ll}")
              .matcher(statements[1])
              .replaceFirst(initial -> initial.group().toUpperCase(Locale.ROOT)));
    }
    additions.removeIf(String::isEmpty);
    return additions;
  }
}
