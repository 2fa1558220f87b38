package org.stemma.web.obtain;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.stemma.availability.Offer;
import org.stemma.availability.Stock;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Role;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/**
 * The part of "Get it" that is about one edition.
 *
 * @param more the lines that are folded away
 * @param request the address at which it can be reserved, or empty
 */
record EditionStock(
    String href,
    String title,
    String facts,
    List<Link> online,
    List<CopyLine> lines,
    List<CopyLine> more,
    String request) {

  private static final int LINES_WHEN_ALONE = 8;

  /** An edition that shares the panel with others shows only its best copy. */
  static EditionStock of(Stock stock, List<Offer> offers, boolean alone, Urls urls, Wording words) {
    List<CopyLine> lines = CopyLine.of(stock, words);
    int cut = Math.min(lines.size(), alone ? LINES_WHEN_ALONE : 1);
    Manifestation edition = stock.edition();
    String terms = edition.description().first(Attribute.ACCESS_CONDITIONS);
    List<Link> online =
        stock.online().stream()
            .map(
                link ->
                    link.terms().isEmpty()
                        ? new Link(link.kind(), link.url(), link.label(), terms)
                        : link)
            .toList();
    return new EditionStock(
        urls.of(edition.id()),
        edition.description().title().name(),
        facts(edition, words),
        online,
        lines.subList(0, cut),
        lines.subList(cut, lines.size()),
        offers.stream()
            .filter(offer -> offer.kind() == Offer.Kind.REQUEST)
            .map(Offer::url)
            .findFirst()
            .orElse(""));
  }

  /** What tells an edition from the others in a line: "Audiobook · French · Gallimard, 2004". */
  static String facts(Manifestation edition, Wording words) {
    EditionDescription d = edition.description();
    String imprint =
        Stream.of(d.first(Attribute.PUBLISHER), words.years(d.published()))
            .filter(s -> !s.isEmpty())
            .collect(joining(", "));
    List<String> translators =
        d.contributions().stream()
            .filter(c -> c.role() == Role.TRANSLATOR)
            .map(c -> c.agent().display())
            .limit(2)
            .toList();
    return Wording.dotted(
        words.label(d.formats().get(0)),
        d.languages().stream().findFirst().map(words::language).orElse(""),
        translators.isEmpty() ? "" : words.text("get-it.translated", words.list(translators)),
        imprint);
  }
}
