package org.stemma.web.protocol;

import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.EntityRef;
import org.stemma.search.Slice;
import org.stemma.text.Resources;
import org.stemma.web.Site;
import org.stemma.web.Urls;

/** Leads crawlers to each work and entity once, and keeps them out of searches. */
final class Sitemaps {
  static final String PATH = "/sitemap.xml";

  /** A sitemap may list only what is under its own folder, so the parts lie beside the index. */
  static final String PARTS = "/sitemap-";

  private static final int PER_FILE = 10_000;
  private static final String NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";
  private static final Pattern NAME = Pattern.compile("(works|entities)-([1-9]\\d{0,4})\\.xml");

  private final Site site;

  Sitemaps(Site site) {
    this.site = site;
  }

  void robots(Context ctx) {
    Urls urls = site.urls();
    String rules =
        Resources.lines("web/protocol/not-for-crawlers.txt").stream()
            .map(path -> "Disallow: " + urls.link(path) + "\n")
            .collect(joining());
    ctx.contentType("text/plain; charset=utf-8")
        .result(
            "User-agent: *\n" + rules + "\nSitemap: " + urls.absolute(ctx, urls.link(PATH)) + "\n");
  }

  void index(Context ctx) {
    Xml xml = Xml.document().start("sitemapindex", "xmlns", NAMESPACE);
    for (String kind : List.of("works", "entities")) {
      long files = Math.max(1, (ids(kind, 0, 0).total() + PER_FILE - 1) / PER_FILE);
      for (int file = 1; file <= files; file++) {
        xml.start("sitemap")
            .element(
                "loc",
                site.urls().absolute(ctx, site.urls().link(PARTS + kind + "-" + file + ".xml")))
            .end();
      }
    }
    xml.send(ctx, "application/xml");
  }

  void part(Context ctx) {
    Matcher name = NAME.matcher(ctx.pathParam("name"));
    if (!name.matches()) {
      throw new NotFoundResponse();
    }
    int offset = (Integer.parseInt(name.group(2)) - 1) * PER_FILE;
    Slice<String> slice = ids(name.group(1), offset, PER_FILE);
    List<String> ids = slice.items();
    if (offset >= slice.total() && offset > 0) {
      throw new NotFoundResponse();
    }
    Xml xml = Xml.document().start("urlset", "xmlns", NAMESPACE);
    ids.forEach(
        id -> xml.start("url").element("loc", site.urls().absolute(ctx, site.urls().of(id))).end());
    xml.send(ctx, "application/xml");
  }

  private Slice<String> ids(String kind, int offset, int limit) {
    if (kind.equals("works")) {
      return site.catalogue().workIds(offset, limit);
    }
    Slice<EntityRef> entities = site.catalogue().entityRefs(offset, limit);
    return new Slice<>(
        entities.total(),
        site.catalogue().withWorks(entities.items()).stream().map(EntityRef::id).toList());
  }
}
