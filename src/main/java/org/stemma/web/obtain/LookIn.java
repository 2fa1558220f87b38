package org.stemma.web.obtain;

import java.util.Optional;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Manifestation;
import org.stemma.model.Reference;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.web.Urls;

/**
 * Tells a reader which book a story, article or track is in.
 *
 * @param piece the title to look for
 * @param href the book's page, or empty if the library lacks it
 * @param where the volume and pages, or empty
 */
record LookIn(String piece, String book, String href, String where) {
  /**
   * @param sought the id of the work, version or edition that the reader wants
   */
  static Optional<LookIn> of(Manifestation edition, String sought, Urls urls) {
    EditionDescription d = edition.description();
    return edition
        .asContent(sought)
        .map(content -> new LookIn(content.title(), d.title().name(), urls.of(edition.id()), ""))
        .or(() -> d.hostEntry().flatMap(entry -> inHost(edition, entry, urls)));
  }

  private static Optional<LookIn> inHost(Manifestation edition, Reference entry, Urls urls) {
    String piece = edition.description().title().name();
    String where = Statement.first(entry.statements(), Attribute.NUMBERING);
    Manifestation.Host host = edition.host();
    if (host != null) {
      return Optional.of(
              new LookIn(piece, host.description().title().name(), urls.of(host.id()), where))
          .filter(unused -> host.sharesCopies());
    }
    boolean onlyThere =
        edition.description().has(Trait.COMPONENT)
            && edition.items().isEmpty()
            && !edition.hasOnlineAccess();
    return entry.titles().stream()
        .map(Title::name)
        .filter(title -> onlyThere && !title.isEmpty())
        .reduce((uniform, own) -> own)
        .map(title -> new LookIn(piece, title, "", where));
  }
}
