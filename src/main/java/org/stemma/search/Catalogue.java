package org.stemma.search;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.solr.common.SolrException;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;
import org.stemma.index.FilingOrder;
import org.stemma.index.Keys;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.StemmaException;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.settings.Labels;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;

/** The one door through which pages, the API and the protocols read the catalogue. */
public final class Catalogue {
  private final SolrConnection solr;
  private final EntityFinder entities;
  private final Works works;
  private final Editions editions;
  private final Redirects redirects;
  private final Searches searches;
  private final FacetList facets;
  private final Suggester suggester;
  private final Browsing browsing;
  private final Connections connections;
  private final Showcases showcases;

  /** Safe for many threads. */
  public Catalogue(SolrConnection solr, Settings settings) {
    this.solr = solr;
    Labels labels = new Labels(settings);
    entities = new EntityFinder(solr);
    works = new Works(solr, entities);
    editions = new Editions(solr, works);
    redirects = new Redirects(solr);
    searches = new Searches(solr, entities, works, labels);
    facets = new FacetList(solr, entities, labels);
    FilingOrder order = new FilingOrder(settings);
    suggester = new Suggester(solr, entities, order);
    browsing = new Browsing(solr, entities, works, order);
    connections = new Connections(solr, entities, works);
    showcases = new Showcases(solr, entities, labels);
  }

  /** A page of results. The locale names languages and prefers editions. */
  public Results search(SearchState state, Locale reader) {
    return searches.search(current(state), reader);
  }

  /** Only the results, without facets or help: for feeds and shelves of covers. */
  public Slice<Hit> hits(SearchState state, Locale reader) {
    return searches.hits(current(state), reader);
  }

  /** Reads to any depth. The first cursor is empty; the state's page is ignored. */
  public CursorPage read(SearchState state, String cursor, Locale reader) {
    return searches.read(current(state), cursor, reader);
  }

  /** The values of one facet with words that begin as those of the text, commonest first. */
  public Slice<FacetValue> facet(
      SearchState state, Facet facet, String text, int offset, int limit, Locale reader) {
    return facets.list(
        Search.of(current(state), entities), facet, text, new Paging(offset, limit), reader);
  }

  /** Editions that match a tree, with their records. */
  public Slice<StoredEdition> editions(Query query, Sort sort, int offset, int limit) {
    return editions.matching(query, sort, new Paging(offset, limit));
  }

  /** Works, people and subjects for what has been typed so far. */
  public Suggestions suggest(String typed) {
    return suggester.suggest(typed);
  }

  /**
   * An A-Z list from some letters, or from a position that another page gave. Either may be empty.
   */
  public BrowsePage browse(BrowseList list, String from, String position, int size) {
    return browsing.browse(list, from, position, size);
  }

  /** The shelf around a call number, or from a position that another stretch gave. */
  public Shelf shelf(String callNumber, String position, int size) {
    return browsing.shelf(callNumber, position, size);
  }

  /** Material for the home page. */
  public Showcase showcase(Locale reader) {
    return showcases.of(reader);
  }

  /** A work with all its editions. Where the id was merged away, the work has another. */
  public Optional<WorkBlock> work(String id) {
    return works.block(id).or(() -> redirects.successor(id).flatMap(works::block));
  }

  /** The work that has a version. See {@link #currentId} for merged versions. */
  public Optional<WorkBlock> workOfExpression(String id) {
    return works
        .idOfVersion(id)
        .or(() -> redirects.successor(id).flatMap(works::idOfVersion))
        .flatMap(works::block);
  }

  /** The id that a merged work, version or entity now has; any other id is its own. */
  public String currentId(String id) {
    return redirects.successor(id).orElse(id);
  }

  /**
   * The same search with each merged id replaced by its successor. Every method here that takes a
   * search does this itself; a page needs it to make links from the search.
   */
  @Internal
  public SearchState current(SearchState state) {
    return redirects.current(state);
  }

  /** The ids of a work's editions that pass the edition filters of a search. */
  public Set<String> editionsPassing(String workId, SearchState state) {
    return works.editionsPassing(workId, current(state.editionFilters()));
  }

  /** Works by the ids asked for, in that order, following merges and leaving out the unknown. */
  public Map<String, WorkSummary> summaries(Collection<String> ids) {
    Map<String, WorkSummary> summaries = new LinkedHashMap<>();
    redirects.following(ids, works::cards).forEach((id, card) -> summaries.put(id, card.summary()));
    return summaries;
  }

  /** The works of a list of work and edition ids, in its order, each once. */
  public List<WorkSummary> worksOf(List<String> ids) {
    Map<String, WorkSummary> found =
        summaries(ids.stream().filter(id -> id.startsWith("w")).toList());
    editions(ids.stream().filter(id -> id.startsWith("m")).toList())
        .forEach(edition -> found.put(edition.manifestation().id(), edition.work()));
    return ids.stream().map(found::get).filter(Objects::nonNull).distinct().toList();
  }

  /** An edition with its record. */
  public Optional<StoredEdition> edition(String id) {
    return editions(List.of(id)).stream().findFirst();
  }

  /** Editions in the order asked for, leaving out the unknown. */
  public List<StoredEdition> editions(Collection<String> ids) {
    return editions.byIds(ids);
  }

  /** Editions with an ISBN of 10 or 13 digits, however it is hyphenated. */
  public List<StoredEdition> byIsbn(String isbn) {
    return editions.byKeys(Keys.isbn(KnownItem.asIsbn13(isbn)));
  }

  /** Editions whose record has an identifier, in one source or, if that is empty, in any. */
  public List<StoredEdition> byRecordId(String source, String recordId) {
    return source.isEmpty()
        ? editions.byKeys(Keys.record(recordId))
        : editions.byKeys(Keys.record(recordId), Keys.source(source));
  }

  /** An entity. Where the id was merged away, the entity has another. */
  public Optional<Entity> entity(String id) {
    return Optional.ofNullable(entities(List.of(id)).get(id));
  }

  /** Entities by the ids asked for, following merges and leaving out the unknown. */
  public Map<String, Entity> entities(Collection<String> ids) {
    return redirects.following(ids, entities::whole);
  }

  /** Other entities of the same name. */
  public List<EntityCount> namesakes(EntityRef entity) {
    return entities.namesakes(entity);
  }

  /** An agent's works under each of its roles, in the order of {@link Role}. */
  public List<RoleWorks> worksByRole(String agentId, int perRole) {
    return connections.byRole(agentId, perRole);
  }

  /** The search for works about an entity, in a genre, of a place or in a series. */
  public static SearchState about(EntityRef entity) {
    return SearchState.EMPTY.with(FacetTerms.about(entity.kind()), entity.id());
  }

  /** The foremost works of {@link #about}. */
  public Slice<WorkSummary> worksAbout(EntityRef entity, int limit) {
    return connections.about(entity, limit);
  }

  /** The agents who share the most works with one. */
  public List<EntityCount> collaborators(String agentId, int limit) {
    return connections.collaborators(agentId, limit);
  }

  /** A series in the order of its numbering. */
  public Slice<SeriesPart> series(String seriesId, int offset, int limit) {
    return connections.series(seriesId, offset, limit);
  }

  /** The numbered parts that follow a work, among the first 2,000 of a series. */
  public List<SeriesPart> nextInSeries(String seriesId, String workId, int limit) {
    return connections.nextInSeries(seriesId, workId, limit);
  }

  /** Works that share the most subjects and genres with one. */
  public List<WorkSummary> similar(Work work, int limit) {
    return connections.similar(work, limit);
  }

  /** Other works by a work's first creator. */
  public List<WorkSummary> moreByCreator(Work work, int limit) {
    return connections.moreByCreator(work, limit);
  }

  /**
   * Editions and deletions in order of id, after an id or from the start; the total is of those
   * left.
   */
  public Slice<EditionChange> changes(ChangeSelection selection, String afterId, int limit) {
    return editions.changes(selection, afterId, limit);
  }

  /** An edition, or its deletion. */
  public Optional<EditionChange> change(String editionId) {
    return editions.change(editionId);
  }

  /** The names of the imports that editions came from. */
  public List<String> sources() {
    return editions.sources();
  }

  /** Ids of works in order, for sitemaps. */
  public Slice<String> workIds(int offset, int limit) {
    return works.ids(offset, limit);
  }

  /** Entities that some edition names, in order of id, for sitemaps. */
  public Slice<EntityRef> entityRefs(int offset, int limit) {
    return entities.used(offset, limit);
  }

  /** Whether searches can be answered. */
  public boolean isHealthy() {
    try {
      new Request(solr).query(DocumentType.STAMP.query()).send();
      return true;
    } catch (StemmaException | SolrException e) {
      return false;
    }
  }
}
