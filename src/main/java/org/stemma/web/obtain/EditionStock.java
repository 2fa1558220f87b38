package org.stemma.web.obtain;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.availability.Offer;
import org.stemma.availability.Stock;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Role;
import org.stemma.model.Trait;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/**
 * The part of "Get it" that is about one edition.
 *
 * @param more the lines that are folded away
 * @param allHref where the whole list is, if it is too long to be here, or else empty
 * @param request the address at which it can be reserved, or empty
 */
record EditionStock(
    String href,
    String title,
    String facts,
    List<Link> online,
    List<CopyLine> lines,
    List<CopyLine> more,
    String allHref,
    String request,
    @Nullable LookIn lookIn) {

  private static final int LINES_WHEN_ALONE = 8;
  private static final int FOLDED_WHEN_ALONE = 40;
  private static final int FOLDED_AMONG_OTHERS = 10;
  private static final int LINES_ON_A_PAGE = 100;

  /** Every online link and line of an edition. */
  static EditionStock of(Stock stock, String sought, List<Offer> offers, Urls urls, Wording words) {
    Manifestation edition = stock.edition();
    String terms =
        (edition.withOwnCopies().hasOnlineAccess() ? edition : edition.holder())
            .description()
            .first(Attribute.ACCESS_CONDITIONS);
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
        CopyLine.of(stock, words),
        List.of(),
        "",
        offers.stream()
            .filter(offer -> offer.kind() == Offer.Kind.REQUEST)
            .map(Offer::url)
            .findFirst()
            .orElse(""),
        LookIn.of(edition, sought, urls).orElse(null));
  }

  /** An edition that shares the panel with others shows only its best copy. */
  EditionStock shortened(boolean alone, String wholeList) {
    int shown = alone ? LINES_WHEN_ALONE : 1;
    int most = shown + (alone ? FOLDED_WHEN_ALONE : FOLDED_AMONG_OTHERS);
    return new EditionStock(
        href,
        title,
        facts,
        between(online, 0, most),
        between(lines, 0, shown),
        between(lines, shown, most),
        lines.size() > most || online.size() > most ? wholeList : "",
        request,
        lookIn);
  }

  int pages() {
    return Math.max(1, (online.size() + lines.size() + LINES_ON_A_PAGE - 1) / LINES_ON_A_PAGE);
  }

  /** One page, counted from 1, of the online links followed by the lines. */
  EditionStock page(int number) {
    int from = (number - 1) * LINES_ON_A_PAGE;
    int to = from + LINES_ON_A_PAGE;
    return new EditionStock(
        href,
        title,
        facts,
        between(online, from, to),
        between(lines, from - online.size(), to - online.size()),
        List.of(),
        "",
        request,
        lookIn);
  }

  private static <T> List<T> between(List<T> all, int from, int to) {
    return all.subList(
        Math.max(0, Math.min(from, all.size())), Math.max(0, Math.min(to, all.size())));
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
        Trait.carriers(d.traits()).stream().map(words::label).collect(joining(", ")),
        d.languages().stream().findFirst().map(words::language).orElse(""),
        translators.isEmpty() ? "" : words.text("get-it.translated", words.list(translators)),
        imprint);
  }
}
