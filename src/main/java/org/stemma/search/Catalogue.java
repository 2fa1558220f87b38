package org.stemma.search;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;

/** The one door through which pages, the API and the protocols read the catalogue. */
public final class Catalogue {
  private final CatalogueQueries queries;

  /** Safe for many threads. */
  public Catalogue(SolrConnection solr, Settings settings) {
    queries =
        ServiceLoader.load(CatalogueQueries.Factory.class, Catalogue.class.getClassLoader())
            .findFirst()
            .orElseThrow()
            .open(solr, settings);
  }

  /** The search for works about an entity, in a genre, of a place or in a series. */
  public static SearchState about(EntityRef entity) {
    return SearchState.EMPTY.with(FacetTerms.about(entity.kind()), entity.id());
  }

  /** A page of results. The locale names languages and prefers editions. */
  public Results search(SearchState state, Locale reader) {
    return queries.search(state, reader);
  }

  /**
   * As {@link #search}, but for a reader who types casually, unless the state says how to match.
   */
  @Internal
  public Understood understand(SearchState state, Locale reader) {
    return queries.understand(state, reader);
  }

  /** Only the results, without facets or help: for feeds and shelves of covers. */
  public Slice<Hit> hits(SearchState state, Locale reader) {
    return queries.hits(state, reader);
  }

  /** Reads to any depth. The first cursor is empty; the state's page is ignored. */
  public CursorPage read(SearchState state, String cursor, Locale reader) {
    return queries.read(state, cursor, reader);
  }

  /** The values of one facet with words that begin as those of the text, commonest first. */
  public Slice<FacetValue> facet(
      SearchState state, Facet facet, String text, int offset, int limit, Locale reader) {
    return queries.facet(state, facet, text, offset, limit, reader);
  }

  /** Editions that match a tree, with their records. */
  public Slice<StoredEdition> editions(Query query, Sort sort, int offset, int limit) {
    return queries.editions(query, sort, offset, limit);
  }

  /** Works, people and subjects for what has been typed so far. */
  public Suggestions suggest(String typed) {
    return queries.suggest(typed);
  }

  /**
   * An A-Z list from some letters, or from a position that another page gave. Either may be empty.
   */
  public BrowsePage browse(BrowseList list, String from, String position, int size) {
    return queries.browse(list, from, position, size);
  }

  /** The shelf around a call number, or from a position that another stretch gave. */
  public Shelf shelf(String callNumber, String position, int size) {
    return queries.shelf(callNumber, position, size);
  }

  /** Material for the home page. */
  public Showcase showcase(Locale reader) {
    return queries.showcase(reader);
  }

  /** A work with all its editions. Where the id was merged away, the work has another. */
  public Optional<WorkBlock> work(String id) {
    return queries.work(id);
  }

  /** The work that has a version. See {@link #currentId} for merged versions. */
  public Optional<WorkBlock> workOfExpression(String id) {
    return queries.workOfExpression(id);
  }

  /** The id that a merged work, version or entity now has; any other id is its own. */
  public String currentId(String id) {
    return queries.currentId(id);
  }

  /**
   * The same search with each merged id replaced by its successor. Every method here that takes a
   * search does this itself; a page needs it to make links from the search.
   */
  @Internal
  public SearchState current(SearchState state) {
    return queries.current(state);
  }

  /** The ids of a work's editions that pass the edition filters of a search. */
  public Set<String> editionsPassing(String workId, SearchState state) {
    return queries.editionsPassing(workId, state);
  }

  /** Works by the ids asked for, in that order, following merges and leaving out the unknown. */
  public Map<String, WorkSummary> summaries(Collection<String> ids) {
    return queries.summaries(ids);
  }

  /** The works of a list of work and edition ids, in its order, each once. */
  public List<WorkSummary> worksOf(List<String> ids) {
    return queries.worksOf(ids);
  }

  /** An edition with its record. */
  public Optional<StoredEdition> edition(String id) {
    return queries.edition(id);
  }

  /** Editions in the order asked for, leaving out the unknown. */
  public List<StoredEdition> editions(Collection<String> ids) {
    return queries.editions(ids);
  }

  /** Editions with an ISBN of 10 or 13 digits, however it is hyphenated. */
  public List<StoredEdition> byIsbn(String isbn) {
    return queries.byIsbn(isbn);
  }

  /** Editions whose record has an identifier, in one source or, if that is empty, in any. */
  public List<StoredEdition> byRecordId(String source, String recordId) {
    return queries.byRecordId(source, recordId);
  }

  /** An entity. Where the id was merged away, the entity has another. */
  public Optional<Entity> entity(String id) {
    return queries.entity(id);
  }

  /** Entities by the ids asked for, following merges and leaving out the unknown. */
  public Map<String, Entity> entities(Collection<String> ids) {
    return queries.entities(ids);
  }

  /** Other entities of the same name. */
  public List<EntityCount> namesakes(EntityRef entity) {
    return queries.namesakes(entity);
  }

  /** An agent's works under each of its roles, in the order of {@link Role}. */
  public List<RoleWorks> worksByRole(String agentId, int perRole) {
    return queries.worksByRole(agentId, perRole);
  }

  /** The foremost works of {@link #about}. */
  public Slice<WorkSummary> worksAbout(EntityRef entity, int limit) {
    return queries.worksAbout(entity, limit);
  }

  /** The agents who share the most works with one. */
  public List<EntityCount> collaborators(String agentId, int limit) {
    return queries.collaborators(agentId, limit);
  }

  /** A series in the order of its numbering. */
  public Slice<SeriesPart> series(String seriesId, int offset, int limit) {
    return queries.series(seriesId, offset, limit);
  }

  /** The numbered parts that follow a work, among the first 2,000 of a series. */
  public List<SeriesPart> nextInSeries(String seriesId, String workId, int limit) {
    return queries.nextInSeries(seriesId, workId, limit);
  }

  /** Works that share the most subjects and genres with one. */
  public List<WorkSummary> similar(Work work, int limit) {
    return queries.similar(work, limit);
  }

  /** Other works by a work's first creator. */
  public List<WorkSummary> moreByCreator(Work work, int limit) {
    return queries.moreByCreator(work, limit);
  }

  /**
   * Editions and deletions in order of id, after an id or from the start; the total is of those
   * left.
   */
  public Slice<EditionChange> changes(ChangeSelection selection, String afterId, int limit) {
    return queries.changes(selection, afterId, limit);
  }

  /** An edition, or its deletion. */
  public Optional<EditionChange> change(String editionId) {
    return queries.change(editionId);
  }

  /** The names of the imports that editions came from. */
  public List<String> sources() {
    return queries.sources();
  }

  /** Ids of works in order, for sitemaps. */
  public Slice<String> workIds(int offset, int limit) {
    return queries.workIds(offset, limit);
  }

  /** Entities that some edition names, in order of id, for sitemaps. */
  public Slice<EntityRef> entityRefs(int offset, int limit) {
    return queries.entityRefs(offset, limit);
  }

  /** Those of the entities that some work leads to. */
  @Internal
  public List<EntityRef> withWorks(List<EntityRef> entities) {
    return queries.withWorks(entities);
  }

  /** Whether searches can be answered. */
  public boolean isHealthy() {
    return queries.isHealthy();
  }
}
