package org.stemma.web.protocol;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.javalin.http.Context;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.index.EditionSummary;
import org.stemma.index.Facet;
import org.stemma.model.Credit;
import org.stemma.model.Manifestation;
import org.stemma.search.Hit;
import org.stemma.search.Listing;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.search.Sort;
import org.stemma.search.Span;
import org.stemma.search.StoredEdition;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** Any search as an Atom feed, with what was added last first unless another order is asked for. */
final class AtomFeed {
  static final String PATH = "/feed";
  static final String TYPE = "application/atom+xml";

  private final Site site;

  AtomFeed(Site site) {
    this.site = site;
  }

  void answer(Context ctx) {
    Wording words = site.words(ctx);
    boolean sorted = !requireNonNullElse(ctx.queryParam("sort"), "").isBlank();
    SearchState asked = SearchState.parse(ctx.queryParamMap());
    SearchState search = sorted ? asked : asked.withSort(Sort.ADDED).withPage(asked.page());
    // A feed of editions in some language would mislead if it named them in another.
    boolean anyLanguage = search.values(Facet.LANGUAGE).isEmpty();
    Slice<Hit> hits =
        site.catalogue().hits(anyLanguage ? search.withReaderTitles() : search, words.locale());
    Map<String, Manifestation> editions =
        site
            .catalogue()
            .editions(hits.items().stream().map(hit -> hit.edition().id()).distinct().toList())
            .stream()
            .map(StoredEdition::manifestation)
            .collect(toMap(Manifestation::id, edition -> edition));
    long updated =
        editions.values().stream()
            .mapToLong(Manifestation::changed)
            .max()
            .orElseGet(() -> Instant.now().getEpochSecond());

    Xml xml =
        Xml.document()
            .start(
                "feed",
                "xmlns",
                "http://www.w3.org/2005/Atom",
                "xmlns:opensearch",
                OpenSearch.NAMESPACE,
                "xml:lang",
                words.tag())
            .element("id", address(ctx, search.withPage(1)))
            .element(
                "title",
                search.query().isEmpty()
                    ? site.name(words)
                    : search.query() + " · " + site.name(words))
            .element("updated", Instant.ofEpochSecond(updated))
            .start("author")
            .element("name", site.name(words))
            .end();
    links(ctx, search, search.lastPage(hits.total()), xml);
    xml.element("opensearch:totalResults", hits.total())
        .element("opensearch:startIndex", (search.page() - 1) * search.size() + 1)
        .element("opensearch:itemsPerPage", search.size());
    for (Hit hit : hits.items()) {
      Manifestation edition = editions.get(hit.edition().id());
      entry(ctx, hit, search.listing(), edition == null ? updated : edition.changed(), xml);
    }
    xml.send(ctx, TYPE);
  }

  private void links(Context ctx, SearchState search, int lastPage, Xml xml) {
    Urls urls = site.urls();
    link(xml, "self", TYPE, address(ctx, search));
    link(xml, "alternate", "text/html", urls.absolute(ctx, urls.search(search)));
    link(xml, "search", OpenSearch.TYPE, urls.absolute(ctx, urls.link(OpenSearch.PATH)));
    if (search.page() > 1) {
      link(xml, "previous", TYPE, address(ctx, search.withPage(search.page() - 1)));
    }
    if (search.page() < lastPage) {
      link(xml, "next", TYPE, address(ctx, search.withPage(search.page() + 1)));
    }
  }

  private void entry(Context ctx, Hit hit, Listing listing, long updated, Xml xml) {
    Wording words = site.words(ctx);
    EditionSummary edition = hit.edition();
    String page =
        site.urls()
            .absolute(
                ctx,
                site.urls()
                    .of(
                        switch (listing) {
                          case WORK -> hit.work().id();
                          case VERSION -> edition.version().id();
                          case EDITION -> edition.id();
                        }));
    xml.start("entry")
        .element("id", page)
        .element("title", hit.title().stream().map(Span::text).collect(joining()))
        .element("updated", Instant.ofEpochSecond(updated));
    link(xml, "alternate", "text/html", page);
    hit.work().creators().stream()
        .map(Credit::agent)
        .distinct()
        .forEach(
            agent ->
                xml.start("author")
                    .element("name", agent.name())
                    .element("uri", site.urls().absolute(ctx, site.urls().of(agent.id())))
                    .end());
    edition
        .formats()
        .forEach(
            format ->
                xml.element("category", "", "term", format.code(), "label", words.label(format)));
    String facts =
        Wording.dotted(
            words.label(edition.formats().get(0)),
            edition.publisher(),
            words.years(edition.date()),
            hit.work().summary());
    xml.element("summary", facts).end();
  }

  /** A search leaves relevance unsaid, but a feed must say it. */
  private String address(Context ctx, SearchState search) {
    Map<String, List<String>> parameters = new LinkedHashMap<>(search.parameters());
    parameters.put("sort", List.of(search.sort().code()));
    return site.urls().absolute(ctx, site.urls().link(PATH, parameters));
  }

  private static void link(Xml xml, String relation, String type, String href) {
    xml.element("link", "", "rel", relation, "type", type, "href", href);
  }
}
