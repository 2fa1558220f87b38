package org.stemma.web.identify.work;

import java.util.List;
import java.util.stream.Stream;
import org.stemma.model.ContentType;
import org.stemma.model.Expression;
import org.stemma.model.Role;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.Credits;

/** What a version is called among the others of its work. */
final class VersionName {
  private VersionName() {}

  /** By those who made it where they are known: "Translated by Michael Meyer". */
  static String of(Wording words, Work work, Expression version) {
    List<String> phrases = Credits.phrases(words, version.credits());
    if (!phrases.isEmpty()) {
      return String.join(" · ", phrases);
    }
    if (!version.revision().isEmpty()) {
      return version.revision();
    }
    if (version.contentType() != ContentType.TEXT) {
      return words.label(version.contentType());
    }
    if (version.abridged()) {
      return words.label(Trait.ABRIDGED);
    }
    if (work.originalLanguage().isEmpty() || version.languages().isEmpty()) {
      return words.label(ContentType.TEXT);
    }
    return words.text(
        version.languages().contains(work.originalLanguage())
            ? "version.original"
            : "version.unnamed");
  }

  /** What else sets it apart. */
  static List<String> marks(Wording words, Work work, Expression version) {
    String name = of(words, work, version);
    return Stream.of(
            version.languages().size() > 1 ? languages(words, version) : "",
            version.contentType() == ContentType.TEXT ? "" : words.label(version.contentType()),
            version.revision(),
            version.abridged()
                    && version.credits().stream()
                        .noneMatch(credit -> credit.role() == Role.ABRIDGER)
                ? words.label(Trait.ABRIDGED)
                : "")
        .filter(mark -> !mark.isEmpty() && !mark.equals(name))
        .toList();
  }

  static String languages(Wording words, Expression version) {
    return words.list(version.languages().stream().map(words::language).toList());
  }
}
