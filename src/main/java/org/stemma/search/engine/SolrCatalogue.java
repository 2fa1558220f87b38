package org.stemma.search.engine;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.solr.common.SolrException;
import org.stemma.id.PublicId;
import org.stemma.index.DocumentType;
import org.stemma.index.Facet;
import org.stemma.index.FilingOrder;
import org.stemma.index.Keys;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.StemmaException;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.search.BrowseList;
import org.stemma.search.BrowsePage;
import org.stemma.search.CatalogueQueries;
import org.stemma.search.ChangeSelection;
import org.stemma.search.CursorPage;
import org.stemma.search.EditionChange;
import org.stemma.search.EntityCount;
import org.stemma.search.FacetValue;
import org.stemma.search.Hit;
import org.stemma.search.Query;
import org.stemma.search.Results;
import org.stemma.search.RoleWorks;
import org.stemma.search.SearchState;
import org.stemma.search.SeriesPart;
import org.stemma.search.Shelf;
import org.stemma.search.Showcase;
import org.stemma.search.Slice;
import org.stemma.search.Sort;
import org.stemma.search.StoredEdition;
import org.stemma.search.Suggestions;
import org.stemma.search.Understood;
import org.stemma.search.browse.Browsing;
import org.stemma.search.browse.Connections;
import org.stemma.search.browse.Showcases;
import org.stemma.search.browse.Suggester;
import org.stemma.search.facets.FacetList;
import org.stemma.search.lookup.EntityFinder;
import org.stemma.search.lookup.Redirects;
import org.stemma.search.lookup.WorkFinder;
import org.stemma.search.query.CompiledSearch;
import org.stemma.search.query.KnownItem;
import org.stemma.search.request.Paging;
import org.stemma.search.request.SolrRequest;
import org.stemma.settings.Labels;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;

/**
 * Answers each of the catalogue's questions from Solr, by handing it to the part whose job it is.
 */
final class SolrCatalogue implements CatalogueQueries {
  private final SolrConnection solr;
  private final EntityFinder entities;
  private final WorkFinder works;
  private final EditionFinder editions;
  private final Redirects redirects;
  private final SearchRunner searches;
  private final FacetList facets;
  private final Suggester suggester;
  private final Browsing browsing;
  private final Connections connections;
  private final Showcases showcases;

  /** Safe for many threads. */
  SolrCatalogue(SolrConnection solr, Settings settings) {
    this.solr = solr;
    Labels labels = new Labels(settings);
    entities = new EntityFinder(solr);
    works = new WorkFinder(solr, entities);
    editions = new EditionFinder(solr, works);
    redirects = new Redirects(solr);
    searches = new SearchRunner(solr, entities, works, labels);
    facets = new FacetList(solr, entities, labels);
    FilingOrder order = new FilingOrder(settings);
    suggester = new Suggester(solr, entities, order);
    browsing = new Browsing(solr, entities, works, order);
    connections = new Connections(solr, entities, works);
    showcases = new Showcases(solr, entities, labels);
  }

  @Override
  public Results search(SearchState state, Locale reader) {
    return searches.search(current(state), reader);
  }

  @Override
  public Understood understand(SearchState state, Locale reader) {
    return new Interpreter(solr, searches).understand(current(state), reader);
  }

  @Override
  public Slice<Hit> hits(SearchState state, Locale reader) {
    return searches.hits(current(state), reader);
  }

  @Override
  public CursorPage read(SearchState state, String cursor, Locale reader) {
    return searches.read(current(state), cursor, reader);
  }

  @Override
  public Slice<FacetValue> facet(
      SearchState state, Facet facet, String text, int offset, int limit, Locale reader) {
    return facets.list(
        CompiledSearch.of(current(state), entities),
        facet,
        text,
        new Paging(offset, limit),
        reader);
  }

  @Override
  public Slice<StoredEdition> editions(Query query, Sort sort, int offset, int limit) {
    return editions.matching(query, sort, new Paging(offset, limit));
  }

  @Override
  public Suggestions suggest(String typed) {
    return suggester.suggest(typed);
  }

  @Override
  public BrowsePage browse(BrowseList list, String from, String position, int size) {
    return browsing.browse(list, from, position, size);
  }

  @Override
  public Shelf shelf(String callNumber, String position, int size) {
    return browsing.shelf(callNumber, position, size);
  }

  @Override
  public Showcase showcase(Locale reader) {
    return showcases.of(reader);
  }

  @Override
  public Optional<WorkBlock> work(String id) {
    return works.block(id).or(() -> redirects.successor(id).flatMap(works::block));
  }

  @Override
  public Optional<WorkBlock> workOfExpression(String id) {
    return works
        .idOfVersion(id)
        .or(() -> redirects.successor(id).flatMap(works::idOfVersion))
        .flatMap(works::block);
  }

  @Override
  public String currentId(String id) {
    return redirects.successor(id).orElse(id);
  }

  @Override
  public SearchState current(SearchState state) {
    return redirects.current(state);
  }

  @Override
  public Set<String> editionsPassing(String workId, SearchState state) {
    return works.editionsPassing(workId, current(state.editionFilters()));
  }

  @Override
  public Map<String, WorkSummary> summaries(Collection<String> ids) {
    Map<String, WorkSummary> summaries = new LinkedHashMap<>();
    redirects.following(ids, works::cards).forEach((id, card) -> summaries.put(id, card.summary()));
    return summaries;
  }

  @Override
  public List<WorkSummary> worksOf(List<String> ids) {
    Map<String, WorkSummary> found =
        summaries(ids.stream().filter(id -> PublicId.is(PublicId.WORK, id)).toList());
    editions(ids.stream().filter(id -> PublicId.is(PublicId.EDITION, id)).toList())
        .forEach(edition -> found.put(edition.manifestation().id(), edition.work()));
    return ids.stream().map(found::get).filter(Objects::nonNull).distinct().toList();
  }

  @Override
  public Optional<StoredEdition> edition(String id) {
    return editions(List.of(id)).stream().findFirst();
  }

  @Override
  public List<StoredEdition> editions(Collection<String> ids) {
    return editions.byIds(ids);
  }

  @Override
  public List<StoredEdition> byIsbn(String isbn) {
    return editions.byKeys(Keys.isbn(KnownItem.asIsbn13(isbn)));
  }

  @Override
  public List<StoredEdition> byRecordId(String source, String recordId) {
    return source.isEmpty()
        ? editions.byKeys(Keys.record(recordId))
        : editions.byKeys(Keys.record(recordId), Keys.source(source));
  }

  @Override
  public Optional<Entity> entity(String id) {
    return Optional.ofNullable(entities(List.of(id)).get(id));
  }

  @Override
  public Map<String, Entity> entities(Collection<String> ids) {
    return redirects.following(ids, entities::whole);
  }

  @Override
  public List<EntityCount> namesakes(EntityRef entity) {
    return entities.namesakes(entity);
  }

  @Override
  public List<RoleWorks> worksByRole(String agentId, int perRole) {
    return connections.byRole(agentId, perRole);
  }

  @Override
  public Slice<WorkSummary> worksAbout(EntityRef entity, int limit) {
    return connections.about(entity, limit);
  }

  @Override
  public List<EntityCount> collaborators(String agentId, int limit) {
    return connections.collaborators(agentId, limit);
  }

  @Override
  public Slice<SeriesPart> series(String seriesId, int offset, int limit) {
    return connections.series(seriesId, offset, limit);
  }

  @Override
  public List<SeriesPart> nextInSeries(String seriesId, String workId, int limit) {
    return connections.nextInSeries(seriesId, workId, limit);
  }

  @Override
  public List<WorkSummary> similar(Work work, int limit) {
    return connections.similar(work, limit);
  }

  @Override
  public List<WorkSummary> moreByCreator(Work work, int limit) {
    return connections.moreByCreator(work, limit);
  }

  @Override
  public Slice<EditionChange> changes(ChangeSelection selection, String afterId, int limit) {
    return editions.changes(selection, afterId, limit);
  }

  @Override
  public Optional<EditionChange> change(String editionId) {
    return editions.change(editionId);
  }

  @Override
  public List<String> sources() {
    return editions.sources();
  }

  @Override
  public Slice<String> workIds(int offset, int limit) {
    return works.ids(offset, limit);
  }

  @Override
  public Slice<EntityRef> entityRefs(int offset, int limit) {
    return entities.used(offset, limit);
  }

  @Override
  public List<EntityRef> withWorks(List<EntityRef> refs) {
    return entities.withWorks(refs).stream().map(EntityCount::entity).toList();
  }

  @Override
  public boolean isHealthy() {
    try {
      new SolrRequest(solr).query(DocumentType.STAMP.query()).send();
      return true;
    } catch (StemmaException | SolrException e) {
      return false;
    }
  }
}
