package org.stemma.web.obtain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.cite.Citation;
import org.stemma.cite.CitationFormat;
import org.stemma.cite.CitationStyle;
import org.stemma.cite.ContextObject;
import org.stemma.model.Coded;
import org.stemma.model.Manifestation;
import org.stemma.web.Page;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** Citations of some works and editions, as a page in each style or as a file. */
final class CitationPage {
  static final String PATH = "/cite";

  /** The edition in which to cite the works, if it has them. */
  static final String IN = "in";

  /** The list that was asked for, and the edition to cite for each of its ids. */
  record Data(ReadingList list, List<Cited> cited) {}

  /** An edition, and the id of the work or edition for which it is cited. */
  record Cited(Manifestation edition, String sought) {
    Citation citation() {
      return Citation.of(edition, sought);
    }
  }

  record Download(CitationFormat format, String href) {}

  record Bibliography(CitationStyle style, List<String> html) {}

  private final Site site;

  CitationPage(Site site) {
    this.site = site;
  }

  static List<Download> downloads(Urls urls, ReadingList list) {
    return downloads(urls, list, List.of());
  }

  private static List<Download> downloads(Urls urls, ReadingList list, List<String> in) {
    return Stream.of(CitationFormat.values())
        .map(
            format ->
                new Download(
                    format,
                    urls.with(
                        urls.link(
                            PATH, ReadingList.PARAMETER, list.text(), "format", format.code()),
                        Map.of(IN, in))))
        .toList();
  }

  void show(Context ctx, Data data) {
    Wording words = site.words(ctx);
    List<Citation> citations = data.cited().stream().map(Cited::citation).toList();
    String format = ctx.queryParam("format");
    if (format == null) {
      site.render(ctx, page(data, citations, words));
    } else {
      download(ctx, format, citations, words);
    }
  }

  private Page page(Data data, List<Citation> citations, Wording words) {
    ReadingList list = data.list();
    String first = data.cited().get(0).edition().id();
    Citation only = citations.size() == 1 ? citations.get(0) : null;
    return new Page(
            "obtain/cite",
            only == null
                ? words.text("cite.many", citations.size())
                : words.text("cite.one", only.title()))
        .style(ObtainRoutes.STYLE)
        .script(ObtainRoutes.SCRIPT)
        .noIndex()
        .with("only", only)
        .with("ofWorks", !list.works().isEmpty())
        .with(
            "backHref",
            only == null
                ? site.urls().link(ReadingListPages.PATH, ReadingList.PARAMETER, list.text())
                : site.urls().of(first))
        .with(
            "bibliographies",
            Stream.of(CitationStyle.values())
                .map(style -> new Bibliography(style, style.html(citations, words.locale())))
                .toList())
        .with("coins", citations.stream().map(ContextObject::of).toList())
        .with(
            "downloads",
            downloads(
                site.urls(),
                new ReadingList(citations.stream().map(Citation::id).toList()),
                only == null || only.id().equals(first) ? List.of() : List.of(first)));
  }

  private static void download(Context ctx, String code, List<Citation> citations, Wording words) {
    CitationFormat format =
        Coded.parse(CitationFormat.class, code)
            .orElseThrow(
                () ->
                    new BadRequestResponse(
                        words.text(
                            "cite.no-format",
                            Stream.of(CitationFormat.values())
                                .map(CitationFormat::code)
                                .collect(joining(", ")))));
    String name = citations.size() == 1 ? citations.get(0).id() : "reading-list";
    ctx.header(
            "Content-Disposition",
            "attachment; filename=\"" + name + "." + format.extension() + "\"")
        .contentType(format.mediaType() + "; charset=utf-8")
        .result(format.write(citations).getBytes(UTF_8));
  }
}
