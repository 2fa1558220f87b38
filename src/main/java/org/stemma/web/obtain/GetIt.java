package org.stemma.web.obtain;

import com.ibm.icu.text.RelativeDateTimeFormatter;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stemma.availability.Availability;
import org.stemma.availability.Offer;
import org.stemma.availability.Stock;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.web.Page;
import org.stemma.web.Pagination;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** Builds the "Get it" panel: first from the catalogue alone, and then from the library system. */
final class GetIt {
  static final String PATH = "/copies";
  private static final String PAGE = "page";
  private static final int MOST_EDITIONS = 25;
  private static final int EDITIONS_SHOWN = 3;

  /**
   * @param named whether there are several editions, so that each must be named
   * @param more the editions that are folded away
   * @param unlisted how many further editions the library holds
   * @param freshness how current the statuses are, in words, or empty
   * @param liveHref where the same panel has live statuses, or empty
   */
  record Panel(
      boolean named,
      List<EditionStock> editions,
      List<EditionStock> more,
      long unlisted,
      List<Offer> elsewhere,
      String freshness,
      String liveHref) {}

  private final Site site;
  private final Availability availability;

  GetIt(Site site) {
    this.site = site;
    availability = site.availability();
  }

  List<Stock> rank(Context ctx, List<Manifestation> editions) {
    return withOnlineShown(
        ReaderPreference.of(site, ctx)
            .rank(editions.stream().map(availability::recorded).toList()));
  }

  /** However many editions are on the shelf, a reader at home should see that one is online. */
  private static List<Stock> withOnlineShown(List<Stock> ranked) {
    List<Stock> shown = new ArrayList<>(ranked);
    IntStream.range(0, ranked.size())
        .filter(i -> !ranked.get(i).online().isEmpty())
        .limit(1)
        .filter(i -> i >= EDITIONS_SHOWN)
        .forEach(i -> shown.add(EDITIONS_SHOWN - 1, shown.remove(i)));
    return shown;
  }

  Panel recorded(Context ctx, List<Stock> ranked) {
    List<Manifestation> best = ranked.stream().limit(MOST_EDITIONS).map(Stock::edition).toList();
    String ids = new ReadingList(best.stream().map(Manifestation::id).toList()).text();
    String live = best.stream().noneMatch(availability::isLive) ? "" : link(ctx, ids, List.of());
    return panel(ranked, live, site.words(ctx), shortened(ctx, ranked));
  }

  /**
   * The panel as a page of its own, from which a script also takes it. With a page number, it is
   * the whole list of one edition, a page at a time.
   */
  void current(Context ctx, List<Manifestation> editions) {
    Wording words = site.words(ctx);
    Manifestation first = editions.get(0);
    String title = first.description().title().name();
    List<Stock> ranked =
        withOnlineShown(ReaderPreference.of(site, ctx).rank(availability.current(editions)));
    BiFunction<Stock, EditionStock, EditionStock> part = shortened(ctx, ranked);
    Pagination pages = Pagination.of(1, 1, number -> "");
    String asked = ctx.queryParam(PAGE);
    if (asked != null) {
      if (editions.size() > 1 || !asked.matches("[1-9][0-9]{0,8}")) {
        throw new BadRequestResponse(words.text("get-it.bad-page"));
      }
      int last = EditionStock.of(ranked.get(0), List.of(), site.urls(), words).pages();
      // The list grows and shrinks with the statuses, so a page that has gone becomes the last.
      int page = Math.min(Integer.parseInt(asked), last);
      part = (stock, whole) -> whole.page(page);
      pages = Pagination.of(page, last, number -> link(ctx, first.id(), List.of("" + number)));
    }
    ctx.header("Cache-Control", "no-store");
    site.render(
        ctx,
        new Page("obtain/copies", words.text("get-it.of", title))
            .style(ObtainRoutes.STYLE)
            .noIndex()
            .with("heading", title)
            .with("backHref", site.urls().of(first.id()))
            .with("pages", pages)
            .with("getIt", panel(ranked, "", words, part)));
  }

  private BiFunction<Stock, EditionStock, EditionStock> shortened(Context ctx, List<Stock> ranked) {
    boolean alone = ranked.stream().filter(stock -> !stock.isEmpty()).count() == 1;
    return (stock, whole) -> whole.shortened(alone, link(ctx, stock.edition().id(), List.of("1")));
  }

  private String link(Context ctx, String ids, List<String> page) {
    return site.urls()
        .with(
            site.urls().link(PATH, ReadingList.PARAMETER, ids),
            new TreeMap<>(
                Map.of(
                    ReaderPreference.BRANCH,
                    ctx.queryParams(ReaderPreference.BRANCH),
                    PAGE,
                    page)));
  }

  private Panel panel(
      List<Stock> ranked,
      String liveHref,
      Wording words,
      BiFunction<Stock, EditionStock, EditionStock> part) {
    boolean named = ranked.size() > 1;
    List<Stock> held = ranked.stream().filter(stock -> !stock.isEmpty()).toList();
    List<Stock> listed = held.subList(0, Math.min(held.size(), MOST_EDITIONS));
    List<EditionStock> editions =
        listed.stream()
            .map(
                stock ->
                    part.apply(
                        stock,
                        EditionStock.of(stock, availability.offers(stock), site.urls(), words)))
            .toList();
    int cut = Math.min(editions.size(), EDITIONS_SHOWN);
    List<Offer> elsewhere =
        availability.offers(ranked.get(0)).stream()
            .filter(offer -> offer.kind() != Offer.Kind.REQUEST)
            .toList();
    return new Panel(
        named,
        editions.subList(0, cut),
        editions.subList(cut, editions.size()),
        held.size() - listed.size(),
        elsewhere,
        freshness(ranked, words),
        liveHref);
  }

  private static String freshness(List<Stock> stocks, Wording words) {
    OptionalLong oldest =
        stocks.stream()
            .limit(MOST_EDITIONS)
            .filter(stock -> stock.freshness() != Stock.Freshness.LIVE)
            .flatMap(stock -> stock.copies().stream())
            .filter(copy -> copy.status() != Item.Status.UNKNOWN)
            .mapToLong(Item::statusAsOf)
            .filter(time -> time > 0)
            .min();
    String known =
        oldest.isPresent()
            ? words.text(
                "get-it.as-of",
                age(Instant.now().getEpochSecond() - oldest.getAsLong(), words.locale()))
            : "";
    if (stocks.stream().anyMatch(stock -> stock.freshness() == Stock.Freshness.UNREACHABLE)) {
      return (words.text("get-it.unreachable") + " " + known).strip();
    }
    return known.isEmpty()
            && stocks.stream().anyMatch(stock -> stock.freshness() == Stock.Freshness.LIVE)
        ? words.text("get-it.live")
        : known;
  }

  /** "3 hours ago". */
  static String age(long seconds, Locale locale) {
    Duration age = Duration.ofSeconds(Math.max(seconds, 60));
    RelativeDateTimeFormatter format = RelativeDateTimeFormatter.getInstance(locale);
    if (age.toHours() < 1) {
      return format.formatNumeric(
          (double) -age.toMinutes(), RelativeDateTimeFormatter.RelativeDateTimeUnit.MINUTE);
    }
    return age.toDays() < 2
        ? format.formatNumeric(
            (double) -age.toHours(), RelativeDateTimeFormatter.RelativeDateTimeUnit.HOUR)
        : format.formatNumeric(
            (double) -age.toDays(), RelativeDateTimeFormatter.RelativeDateTimeUnit.DAY);
  }
}
