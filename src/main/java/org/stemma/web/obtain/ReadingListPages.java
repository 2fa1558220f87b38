package org.stemma.web.obtain;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import org.stemma.index.WorkSummary;
import org.stemma.search.StoredEdition;
import org.stemma.web.Page;
import org.stemma.web.ReturnPath;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** The reader's own list, a list shared as a link, and the form that changes the former. */
final class ReadingListPages {
  static final String PATH = "/list";

  /** A list, whether it came in a link rather than the cookie, and what its ids stand for. */
  record Data(
      ReadingList list,
      boolean shared,
      Map<String, WorkSummary> works,
      Map<String, LookIn> books,
      List<StoredEdition> editions) {}

  private final Site site;
  private final ReadingListEntries entries;

  ReadingListPages(Site site, ReadingListEntries entries) {
    this.site = site;
    this.entries = entries;
  }

  void show(Context ctx, Data data) {
    Wording words = site.words(ctx);
    Urls urls = site.urls();
    boolean shared = data.shared();
    ReadingList list = data.list();
    List<ReadingListEntries.Entry> found = entries.of(data, words);
    ReadingList present =
        new ReadingList(found.stream().map(ReadingListEntries.Entry::id).toList());
    ctx.header("Cache-Control", "private, no-cache");
    site.render(
        ctx,
        new Page("obtain/list", words.text(shared ? "list.shared" : "list.mine"))
            .style(ObtainRoutes.STYLE)
            .script(ObtainRoutes.SCRIPT)
            .noIndex()
            .with("shared", shared)
            .with("entries", found)
            .with("most", ReadingList.MOST)
            .with("present", present)
            .with("all", list)
            .with("gone", list.without(present))
            .with("action", urls.link(PATH))
            .with(
                "shareLink",
                urls.absolute(ctx, urls.link(PATH, ReadingList.PARAMETER, present.text())))
            .with("citeHref", urls.link(CitationPage.PATH, ReadingList.PARAMETER, present.text()))
            .with("downloads", CitationPage.downloads(urls, present)));
  }

  void change(Context ctx) {
    Wording words = site.words(ctx);
    if (ListCookie.isFromAnotherSite(ctx, site.urls())) {
      throw new BadRequestResponse(words.text("list.elsewhere"));
    }
    ReadingList list =
        ListCookie.read(ctx)
            .with(ReadingList.parse(ctx.formParam("add")))
            .without(ReadingList.parse(ctx.formParam("remove")));
    if (list.isTooLong()) {
      throw new ConflictResponse(words.text("list.full", ReadingList.MOST));
    }
    ListCookie.write(ctx, site.urls(), list);
    ctx.header("Cache-Control", "no-store")
        .redirect(
            site.urls().link(ReturnPath.checked(ctx.formParam("back"), PATH)),
            HttpStatus.SEE_OTHER);
  }
}
