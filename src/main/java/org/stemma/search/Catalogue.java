package org.stemma.search;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stemma.index.Facet;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.settings.Settings;

/** The one door through which pages, the API and the protocols read the catalogue. */
@SuppressWarnings("DoNotCallSuggester")
public final class Catalogue {
  /** Safe for many threads. */
  public Catalogue(Object solr, Settings settings) {
    throw new UnsupportedOperationException();
  }

  /** A page of results. The locale names languages and prefers editions. */
  public Results search(SearchState state, Locale reader) {
    throw new UnsupportedOperationException();
  }

  /** Only the results, without facets or help: for feeds and shelves of covers. */
  public Slice<Hit> hits(SearchState state, Locale reader) {
    throw new UnsupportedOperationException();
  }

  /** Reads to any depth. The first cursor is empty; the state's page is ignored. */
  public CursorPage read(SearchState state, String cursor, Locale reader) {
    throw new UnsupportedOperationException();
  }

  /** The values of one facet with words that begin as those of the text, commonest first. */
  public Slice<FacetValue> facet(
      SearchState state, Facet facet, String text, int offset, int limit, Locale reader) {
    throw new UnsupportedOperationException();
  }

  /** Editions that match a tree, with their records. */
  public Slice<StoredEdition> editions(Query query, Sort sort, int offset, int limit) {
    throw new UnsupportedOperationException();
  }

  /** Works, people and subjects for what has been typed so far. */
  public Suggestions suggest(String typed) {
    throw new UnsupportedOperationException();
  }

  /**
   * An A-Z list from some letters, or from a position that another page gave. Either may be empty.
   */
  public BrowsePage browse(BrowseList list, String from, String position, int size) {
    throw new UnsupportedOperationException();
  }

  /** The shelf around a call number, or from a position that another stretch gave. */
  public Shelf shelf(String callNumber, String position, int size) {
    throw new UnsupportedOperationException();
  }

  /** Material for the home page. */
  public Showcase showcase(Locale reader) {
    throw new UnsupportedOperationException();
  }

  /** A work with all its editions. Where the id was merged away, the work has another. */
  public Optional<WorkBlock> work(String id) {
    throw new UnsupportedOperationException();
  }

  /** The work that has a version. See {@link #currentId} for merged versions. */
  public Optional<WorkBlock> workOfExpression(String id) {
    throw new UnsupportedOperationException();
  }

  /** The id that a merged work, version or entity now has; any other id is its own. */
  public String currentId(String id) {
    throw new UnsupportedOperationException();
  }

  /** The ids of a work's editions that pass the edition filters of a search. */
  public Set<String> editionsPassing(String workId, SearchState state) {
    throw new UnsupportedOperationException();
  }

  /** Works by the ids asked for, in that order, following merges and leaving out the unknown. */
  public Map<String, WorkSummary> summaries(Collection<String> ids) {
    throw new UnsupportedOperationException();
  }

  /** An edition with its record. */
  public Optional<StoredEdition> edition(String id) {
    throw new UnsupportedOperationException();
  }

  /** Editions in the order asked for, leaving out the unknown. */
  public List<StoredEdition> editions(Collection<String> ids) {
    throw new UnsupportedOperationException();
  }

  /** Editions with an ISBN of 10 or 13 digits, however it is hyphenated. */
  public List<StoredEdition> byIsbn(String isbn) {
    throw new UnsupportedOperationException();
  }

  /** Editions whose record has an identifier, in one source or, if that is empty, in any. */
  public List<StoredEdition> byRecordId(String source, String recordId) {
    throw new UnsupportedOperationException();
  }

  /** An entity. Where the id was merged away, the entity has another. */
  public Optional<Entity> entity(String id) {
    throw new UnsupportedOperationException();
  }

  /** Entities by the ids asked for, following merges and leaving out the unknown. */
  public Map<String, Entity> entities(Collection<String> ids) {
    throw new UnsupportedOperationException();
  }

  /** Other entities of the same name. */
  public List<EntityCount> namesakes(EntityRef entity) {
    throw new UnsupportedOperationException();
  }

  /** An agent's works under each of its roles, in the order of {@link Role}. */
  public List<RoleWorks> worksByRole(String agentId, int perRole) {
    throw new UnsupportedOperationException();
  }

  /** The search for works about an entity, in a genre, of a place or in a series. */
  public static SearchState about(EntityRef entity) {
    throw new UnsupportedOperationException();
  }

  /** The foremost works of {@link #about}. */
  public Slice<WorkSummary> worksAbout(EntityRef entity, int limit) {
    throw new UnsupportedOperationException();
  }

  /** The agents who share the most works with one. */
  public List<EntityCount> collaborators(String agentId, int limit) {
    throw new UnsupportedOperationException();
  }

  /** A series in the order of its numbering. */
  public Slice<SeriesPart> series(String seriesId, int offset, int limit) {
    throw new UnsupportedOperationException();
  }

  /** Works that share the most subjects and genres with one. */
  public List<WorkSummary> similar(Work work, int limit) {
    throw new UnsupportedOperationException();
  }

  /** Other works by a work's first creator. */
  public List<WorkSummary> moreByCreator(Work work, int limit) {
    throw new UnsupportedOperationException();
  }

  /**
   * Editions and deletions in order of id, after an id or from the start; the total is of those
   * left.
   */
  public Slice<EditionChange> changes(ChangeSelection selection, String afterId, int limit) {
    throw new UnsupportedOperationException();
  }

  /** An edition, or its deletion. */
  public Optional<EditionChange> change(String editionId) {
    throw new UnsupportedOperationException();
  }

  /** The names of the imports that editions came from. */
  public List<String> sources() {
    throw new UnsupportedOperationException();
  }

  /** Ids of works in order, for sitemaps. */
  public Slice<String> workIds(int offset, int limit) {
    throw new UnsupportedOperationException();
  }

  /** Entities that some edition names, in order of id, for sitemaps. */
  public Slice<EntityRef> entityRefs(int offset, int limit) {
    throw new UnsupportedOperationException();
  }

  /** Whether searches can be answered. */
  public boolean isHealthy() {
    throw new UnsupportedOperationException();
  }
}
