package org.stemma.web.find;

import com.ibm.icu.text.AlphabeticIndex;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemma.search.BrowseList;
import org.stemma.search.BrowsePage;
import org.stemma.search.Shelf;
import org.stemma.web.Cover;
import org.stemma.web.CoverCard;
import org.stemma.web.Page;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** The A-Z lists and the virtual shelf. */
final class BrowsePages {
  /** A page of a list, and the words at which the reader asked to start. */
  record ListData(BrowseList list, String from, BrowsePage found) {}

  /** A stretch of the shelf, and the call number that the reader asked for. */
  record ShelfData(String at, Shelf shelf) {}

  /** A line of a list. Where it is a variant, {@code see} is the heading that its link leads to. */
  record Line(
      String heading,
      String detail,
      String href,
      String works,
      String see,
      List<SearchLinks.Anchor> seeAlso) {}

  /** An edition on the shelf, which may be the one at the call number asked for. */
  record Spot(CoverCard card, boolean here) {}

  private final Site site;
  private final Urls urls;
  private final List<String> letters;

  BrowsePages(Site site) {
    this.site = site;
    urls = site.urls();
    AlphabeticIndex<Void> index =
        new AlphabeticIndex<>(Locale.forLanguageTag(site.settings().text("search.alphabet")));
    letters =
        index.getBucketLabels().stream()
            .filter(label -> !label.equals(index.getUnderflowLabel()))
            .toList();
  }

  void list(Context ctx, ListData data) {
    BrowseList list = data.list();
    Wording words = site.words(ctx);
    String path = SearchLinks.path(list);
    String from = data.from();
    BrowsePage found = data.found();
    site.render(
        ctx,
        page("find/browse", words.label(list), path, found.previous(), found.next(), words)
            .with("from", from)
            .with("hint", words.text("find.browse.from." + list.code()))
            .with(
                "letters",
                letters.stream()
                    .map(
                        letter ->
                            new SearchLinks.Tab(
                                letter,
                                urls.link(path, "from", letter),
                                letter.equalsIgnoreCase(from)))
                    .toList())
            .with(
                "lines", found.entries().stream().map(entry -> line(list, entry, words)).toList()));
  }

  void shelf(Context ctx, ShelfData data) {
    Wording words = site.words(ctx);
    String at = data.at();
    Shelf shelf = data.shelf();
    List<Spot> spots =
        IntStream.range(0, shelf.entries().size())
            .mapToObj(
                i -> new Spot(card(shelf.entries().get(i)), !at.isEmpty() && i == shelf.here()))
            .toList();
    site.render(
        ctx,
        page(
                "find/shelf",
                words.text("find.shelf"),
                SearchLinks.SHELF,
                shelf.previous(),
                shelf.next(),
                words)
            .with("at", at)
            .with(
                "classes",
                Stream.concat(
                        "ABCDEFGHJKLMNPQRSTUVZ".chars().mapToObj(Character::toString),
                        IntStream.range(0, 10).mapToObj(n -> n + "00"))
                    .map(start -> new SearchLinks.Tab(start, urls.shelf(start), start.equals(at)))
                    .toList())
            .with("spots", spots));
  }

  private Page page(
      String template, String name, String path, String previous, String next, Wording words) {
    List<SearchLinks.Tab> tabs = new ArrayList<>();
    for (BrowseList list : BrowseList.values()) {
      tabs.add(
          new SearchLinks.Tab(
              words.label(list),
              urls.link(SearchLinks.path(list)),
              SearchLinks.path(list).equals(path)));
    }
    tabs.add(
        new SearchLinks.Tab(
            words.text("find.shelf"),
            urls.link(SearchLinks.SHELF),
            path.equals(SearchLinks.SHELF)));
    return new Page(template, name + " · " + words.text("find.browse"))
        .style("find.css")
        .with("tabs", tabs)
        .with("action", urls.link(path))
        .with("previous", previous.isEmpty() ? null : urls.link(path, "position", previous))
        .with("next", next.isEmpty() ? null : urls.link(path, "position", next));
  }

  private Line line(BrowseList list, BrowsePage.Entry entry, Wording words) {
    boolean counted = list != BrowseList.TITLES && entry.see().isEmpty() && entry.works() > 0;
    return new Line(
        entry.heading(),
        list == BrowseList.PEOPLE ? entry.detail().replace('-', '–') : entry.detail(),
        urls.of(entry.id()),
        counted ? words.text("count.works", entry.works()) : "",
        entry.see(),
        entry.seeAlso().stream()
            .map(other -> new SearchLinks.Anchor(other.filingName(), urls.of(other.id()), ""))
            .toList());
  }

  private CoverCard card(Shelf.Entry entry) {
    Cover cover = site.covers().of(entry.work(), entry.edition());
    return new CoverCard(
        urls.of(entry.edition().id()),
        entry.edition().title().name(),
        site.card(entry.work(), "").creator(),
        entry.callNumber(),
        cover);
  }
}
