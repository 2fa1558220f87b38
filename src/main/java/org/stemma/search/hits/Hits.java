package org.stemma.search.hits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.solr.common.SolrDocument;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.EditionCard;
import org.stemma.index.Facet;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.index.ReaderTitle;
import org.stemma.search.Hit;
import org.stemma.search.Listing;
import org.stemma.search.lookup.WorkFinder;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.request.Filters;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.StoredValues;
import org.stemma.solr.SolrConnection;

/** Turns the documents of a page into results, with one more request at most. */
@Internal
public final class Hits {
  private static final int TYPED_FILTER = 2_000_000;
  private static final int WORD_OF_THE_SEARCH = 500_000;
  private static final int READERS_LANGUAGE = 250_000;

  /**
   * A translation may be called by just the words typed, which the reader's own edition has too.
   */
  private static final int WHOLE_TITLE = 40_000;

  private static final int MOST_MARKS = 200;

  private final SolrConnection solr;
  private final WorkFinder works;

  public Hits(SolrConnection solr, WorkFinder works) {
    this.solr = solr;
    this.works = works;
  }

  public SolrRequest request(CompiledSearch search, int offset, Locale reader) {
    return search
        .select(new SolrRequest(solr), titles(search, reader))
        .rows(offset, search.state().size(), Fields.ID, Fields.WORK_CARD, Fields.EDITION_CARD);
  }

  public List<Hit> of(CompiledSearch search, List<SolrDocument> page, Locale reader) {
    Listing listing = search.state().listing();
    Locale titles = titles(search, reader);
    if (listing != Listing.WORK) {
      return works.withWorks(page).stream()
          .map(
              pair ->
                  Explanation.hit(search.sought(), listing, pair.work(), pair.edition(), titles))
          .toList();
    }
    List<String> several =
        page.stream()
            .filter(d -> !d.containsKey(Fields.EDITION_CARD))
            .map(StoredValues::id)
            .toList();
    Map<String, EditionCard> best = bestEditions(search, several, reader);
    List<Hit> hits = new ArrayList<>();
    for (SolrDocument work : page) {
      EditionCard edition =
          work.containsKey(Fields.EDITION_CARD)
              ? StoredValues.edition(work)
              : best.get(StoredValues.id(work));
      // The work may have changed between the two requests.
      if (edition != null) {
        hits.add(
            Explanation.hit(search.sought(), listing, StoredValues.work(work), edition, titles));
      }
    }
    return hits;
  }

  private Map<String, EditionCard> bestEditions(
      CompiledSearch search, List<String> ids, Locale reader) {
    Map<String, EditionCard> best = new HashMap<>();
    if (ids.isEmpty()) {
      return best;
    }
    List<String> bonuses = new ArrayList<>(List.of(SolrSyntax.valueOf(Fields.MERIT)));
    search
        .clause()
        .texts()
        .flatMap(text -> text.marks().stream())
        .flatMap(Collection::stream)
        .distinct()
        .limit(MOST_MARKS)
        .forEach(
            m ->
                bonuses.add(
                    SolrSyntax.worth(
                        Keys.isTitle(m) ? WHOLE_TITLE : WORD_OF_THE_SEARCH,
                        SolrSyntax.term(Fields.OWN, m))));
    search
        .clause()
        .properties()
        .forEach(typed -> bonuses.add(SolrSyntax.worth(TYPED_FILTER, "(" + typed + ")")));
    bonuses.add(SolrSyntax.worth(READERS_LANGUAGE, inLanguageOf(reader)));
    SolrRequest request =
        new SolrRequest(solr)
            .query(
                SolrSyntax.preferring(SolrSyntax.worth(0, DocumentType.EDITION.query()), bonuses))
            .among(Fields.ROOT, ids)
            .firstOfEach(Fields.ROOT, "score desc")
            .rows(0, ids.size(), Fields.EDITION_CARD);
    new Filters(search.state().editionFilters()).onEditions().forEach(request::filter);
    request.documents().stream()
        .map(StoredValues::edition)
        .forEach(card -> best.put(card.summary().workId(), card));
    return best;
  }

  private static String inLanguageOf(Locale reader) {

    return SolrSyntax.any(
        ReaderTitle.languages(reader).stream()
            .map(each -> Filters.having(Facet.LANGUAGE, each))
            .toList());
  }

  /** The language to name works in. The root locale has none, and so gives their own titles. */
  private static Locale titles(CompiledSearch search, Locale reader) {
    return search.state().hasReaderTitles() ? reader : Locale.ROOT;
  }
}
