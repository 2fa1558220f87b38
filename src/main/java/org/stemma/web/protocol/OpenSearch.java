package org.stemma.web.protocol;

import io.javalin.http.Context;
import org.stemma.search.SearchState;
import org.stemma.search.Sort;
import org.stemma.web.Page;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** Lets browsers and portals add the catalogue as a search engine (OpenSearch 1.1). */
final class OpenSearch {
  static final String PATH = "/opensearch.xml";
  static final String NAMESPACE = "http://a9.com/-/spec/opensearch/1.1/";
  static final String TYPE = "application/opensearchdescription+xml";
  private static final int LONGEST_SHORT_NAME = 16;

  private final Site site;

  OpenSearch(Site site) {
    this.site = site;
  }

  /** Links every page to the description, and a page of results to its feed. */
  void advertise(Context ctx, Page page) {
    page.link("search", site.urls().link(PATH), TYPE, shortName(ctx));
    page.subject(SearchState.class)
        .ifPresent(
            search ->
                page.link(
                    "alternate",
                    site.urls().link(AtomFeed.PATH, search.withSort(Sort.RELEVANCE).parameters()),
                    AtomFeed.TYPE,
                    page.title()));
  }

  void describe(Context ctx) {
    Urls urls = site.urls();
    Wording words = site.words(ctx);
    String terms = "?q={searchTerms}&page={startPage?}";
    Xml.document()
        .start("OpenSearchDescription", "xmlns", NAMESPACE)
        .element("ShortName", shortName(ctx))
        .element("Description", site.name(words) + ": " + words.text("search.label"))
        .element("InputEncoding", "UTF-8")
        .element("Image", urls.absolute(ctx, urls.link("/favicon.ico")), "type", "image/svg+xml")
        .element(
            "Url", "", "type", "text/html", "template", urls.absolute(ctx, urls.search()) + terms)
        .element(
            "Url",
            "",
            "type",
            AtomFeed.TYPE,
            "template",
            urls.absolute(ctx, urls.link(AtomFeed.PATH)) + terms + "&size={count?}&sort=relevance")
        .element(
            "Url", "", "type", TYPE, "rel", "self", "template", urls.absolute(ctx, urls.link(PATH)))
        .send(ctx, TYPE);
  }

  /** As many whole words of the library's name as the specification has room for. */
  private String shortName(Context ctx) {
    String name = site.name(site.words(ctx));
    if (name.length() <= LONGEST_SHORT_NAME) {
      return name;
    }
    int space = name.lastIndexOf(' ', LONGEST_SHORT_NAME);
    return name.substring(0, space > 0 ? space : LONGEST_SHORT_NAME);
  }
}
