package org.stemma.web.find;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.stemma.index.EditionSummary;
import org.stemma.model.Credit;
import org.stemma.model.Role;
import org.stemma.model.Trait;
import org.stemma.settings.Labels;
import org.stemma.web.Wording;

/** Short phrases that tell one version or edition from another. Any may be empty. */
final class EditionPhrases {
  private static final int LANGUAGES_NAMED = 3;
  private static final int CREDITS_NAMED = 2;
  private static final int LONGEST_PUBLISHER = 45;

  private final Wording words;
  private final Labels labels;

  EditionPhrases(Wording words, Labels labels) {
    this.words = words;
    this.labels = labels;
  }

  /** Its languages first. */
  Stream<String> version(EditionSummary.Version version) {
    return Stream.of(
        languages(version.languages()),
        credits(version.credits()),
        version.abridged() ? words.label(Trait.ABRIDGED) : "");
  }

  private String credits(List<Credit> credits) {
    if (credits.isEmpty()) {
      return "";
    }
    Role role = credits.get(0).role();
    List<String> names =
        credits.stream()
            .filter(credit -> credit.role() == role)
            .limit(CREDITS_NAMED)
            .map(credit -> credit.agent().name())
            .toList();
    return words.text("find.hit.credit", role.code(), words.list(names));
  }

  String languages(List<String> codes) {
    if (codes.size() <= LANGUAGES_NAMED + 1) {
      return codes.stream().map(words::language).collect(joining(", "));
    }
    String named =
        codes.stream().limit(LANGUAGES_NAMED).map(words::language).collect(joining(", "));
    return words.text("find.hit.languages", named, codes.size() - LANGUAGES_NAMED);
  }

  /** The publisher and the year, unless that year has been shown already. */
  String imprint(EditionSummary edition, String shown) {
    String date = words.years(edition.date());
    String year = date.equals(shown) ? "" : date;
    // A long name goes on to list departments, or a second publisher.
    String publisher =
        edition.publisher().length() > LONGEST_PUBLISHER
            ? edition.publisher().split(" ?[,;:] ", 2)[0]
            : edition.publisher();
    return String.join(", ", present(Stream.of(publisher, year)));
  }

  String shelfMark(EditionSummary edition) {
    String branch = edition.branches().size() == 1 ? labels.branch(edition.branches().get(0)) : "";
    return Wording.dotted(branch, edition.callNumber());
  }

  static List<String> present(Stream<String> texts) {
    return texts.filter(text -> !text.isEmpty()).toList();
  }
}
