package org.stemma.web.obtain;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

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
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemma.availability.Availability;
import org.stemma.availability.Offer;
import org.stemma.availability.Stock;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.web.Obtainable;
import org.stemma.web.Page;
import org.stemma.web.Pagination;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** Builds the "Get it" panel: first from the catalogue alone, and then from the library system. */
final class GetIt {
  static final String PATH = "/copies";

  /** The work or version that the reader wants, where an edition has others in it too. */
  private static final String OF = "of";

  private static final String PAGE = "page";
  private static final int MOST_EDITIONS = 25;
  private static final int EDITIONS_SHOWN = 3;

  /**
   * @param named whether there are several editions, so that each must be named
   * @param more the editions that are folded away
   * @param unlisted how many further editions the library holds
   * @param freshness how current the statuses are, in words, or empty
   * @param liveHref where the same panel has live statuses, or empty
   * @param noneInLanguage a notice that only editions in other languages are held, or empty
   * @param lookIn the book to ask for, where no copy is listed
   */
  record Panel(
      boolean named,
      List<EditionStock> editions,
      List<EditionStock> more,
      long unlisted,
      List<Offer> elsewhere,
      String freshness,
      String liveHref,
      String noneInLanguage,
      @Nullable LookIn lookIn) {}

  private final Site site;
  private final Availability availability;

  GetIt(Site site) {
    this.site = site;
    availability = site.availability();
  }

  List<Stock> rank(Context ctx, Obtainable shown) {
    return rank(ctx, shown.editions().stream().map(availability::recorded).toList(), shown.id());
  }

  private List<Stock> rank(Context ctx, List<Stock> stocks, String sought) {
    ReaderPreference reader = ReaderPreference.of(site, ctx);
    List<Stock> ranked = Stock.distinct(reader.rank(stocks, sought));
    return withOnlineShown(ranked, reader);
  }

  /**
   * However many editions are on the shelf, a reader at home should see that one is online, if it
   * is in a language that suits as well as theirs.
   */
  private static List<Stock> withOnlineShown(List<Stock> ranked, ReaderPreference reader) {
    List<Stock> held = ranked.stream().filter(stock -> !stock.isEmpty()).toList();
    List<Stock> shown = new ArrayList<>(ranked);
    IntStream.range(0, held.size())
        .filter(i -> !held.get(i).online().isEmpty())
        .limit(1)
        .filter(i -> i >= EDITIONS_SHOWN)
        .filter(
            i -> reader.isForeign(held.get(i)) == reader.isForeign(held.get(EDITIONS_SHOWN - 1)))
        .forEach(
            i ->
                shown.add(
                    ranked.indexOf(held.get(EDITIONS_SHOWN - 1)),
                    shown.remove(ranked.indexOf(held.get(i)))));
    return shown;
  }

  Panel recorded(Context ctx, List<Stock> ranked, String sought) {
    // Editions with nothing recorded must not crowd those that are shown out of the question.
    Set<String> asked =
        ranked.stream()
            .sorted(comparing(Stock::isEmpty))
            .limit(MOST_EDITIONS)
            .map(stock -> stock.edition().id())
            .collect(toSet());
    List<Manifestation> best =
        ranked.stream()
            .map(Stock::edition)
            .filter(edition -> asked.contains(edition.id()))
            .toList();
    String ids = new ReadingList(best.stream().map(Manifestation::id).toList()).text();
    boolean contained = best.stream().anyMatch(edition -> edition.asContent(sought).isPresent());
    String live =
        best.stream().noneMatch(availability::isLive)
            ? ""
            : site.urls()
                .with(
                    link(ctx, ids, List.of()), Map.of(OF, contained ? List.of(sought) : List.of()));
    return panel(ranked, sought, live, site.words(ctx), shortened(ctx, ranked));
  }

  /**
   * The panel as a page of its own, from which a script also takes it. With a page number, it is
   * the whole list of one edition, a page at a time.
   */
  void current(Context ctx, List<Manifestation> editions) {
    Wording words = site.words(ctx);
    Manifestation first = editions.get(0);
    String title = first.description().title().name();
    String sought = requireNonNullElse(ctx.queryParam(OF), "");
    List<Stock> ranked = rank(ctx, availability.current(editions), sought);
    BiFunction<Stock, EditionStock, EditionStock> part = shortened(ctx, ranked);
    Pagination pages = Pagination.of(1, 1, number -> "");
    String asked = ctx.queryParam(PAGE);
    if (asked != null) {
      if (editions.size() > 1 || !asked.matches("[1-9][0-9]{0,8}")) {
        throw new BadRequestResponse(words.text("get-it.bad-page"));
      }
      int last = EditionStock.of(ranked.get(0), sought, List.of(), site.urls(), words).pages();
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
            .with("getIt", panel(ranked, sought, "", words, part)));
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
      String sought,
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
                        EditionStock.of(
                            stock, sought, availability.offers(stock), site.urls(), words)))
            .toList();
    int cut = Math.min(editions.size(), EDITIONS_SHOWN);
    List<Offer> elsewhere =
        availability.offers(ranked.get(0)).stream()
            .filter(offer -> offer.kind() != Offer.Kind.REQUEST)
            .toList();
    ReaderPreference reader = ReaderPreference.of(words);
    boolean onlyForeign =
        !held.isEmpty() && reader.isForeign(held.get(0)) && !reader.isForeign(ranked.get(0));
    return new Panel(
        named,
        editions.subList(0, cut),
        editions.subList(cut, editions.size()),
        held.size() - listed.size(),
        elsewhere,
        freshness(ranked.stream().sorted(comparing(Stock::isEmpty)).toList(), words),
        liveHref,
        onlyForeign ? words.text("get-it.none-in", words.language(words.marcLanguage())) : "",
        held.isEmpty()
            ? LookIn.of(ranked.get(0).edition(), sought, site.urls()).orElse(null)
            : null);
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
