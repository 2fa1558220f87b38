package org.stemma.web.identify.edition;

import java.util.List;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.Copies;
import org.stemma.model.Coded;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Manifestation;
import org.stemma.model.Trait;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Cover;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.PageRequest;

/** The short forms in which lists, comparisons and its own page show an edition. */
@Internal
public final class EditionLabels {
  private EditionLabels() {}

  /** The formats worth a word, then the carriers: an e-book need not also be called a book. */
  public static List<String> formats(Wording words, EditionDescription description) {
    List<Format> formats = description.formats();
    return Stream.<Coded>concat(
            formats.stream().filter(format -> format != Format.BOOK || formats.get(0) == format),
            Trait.carriers(description.traits()).stream())
        .map(words::label)
        .toList();
  }

  public static AvailabilityLine availability(Wording words, Manifestation edition) {
    return AvailabilityLine.of(words, Copies.of(edition), edition.hasOnlineAccess());
  }

  static Cover cover(PageRequest request, Manifestation edition) {
    EditionDescription description = edition.description();
    return request
        .covers()
        .of(
            description.title().name(),
            edition.embodiments().get(0).creator(),
            description.formats().get(0),
            description.identifiers(),
            edition.links());
  }
}
