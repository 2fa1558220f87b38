package org.stemma.web.obtain;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import org.stemma.web.Page;
import org.stemma.web.ReturnPath;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** The reader's own list, a list shared as a link, and the form that changes the former. */
final class ReadingListPages {
  static final String PATH = "/list";

  private final Site site;
  private final Entries entries;

  ReadingListPages(Site site, Entries entries) {
    this.site = site;
    this.entries = entries;
  }

  void show(Context ctx) {
    Wording words = site.words(ctx);
    Urls urls = site.urls();
    boolean shared = ctx.queryParam(ReadingList.PARAMETER) != null;
    ReadingList list = shared ? ReadingList.asked(ctx, words) : ListCookie.read(ctx);
    List<Entries.Entry> found = entries.of(list, words);
    ReadingList present = new ReadingList(found.stream().map(Entries.Entry::id).toList());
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
