package org.stemma.search;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;

/**
 * The queries behind {@link Catalogue}, where each method is documented. Their implementation in
 * {@code search.engine} uses this package's types, so naming it here would make a cycle. It is
 * found as a Java service instead.
 */
@Internal
public interface CatalogueQueries {
  /** Opens the queries of one index. */
  interface Factory {
    CatalogueQueries open(SolrConnection solr, Settings settings);
  }

  Results search(SearchState state, Locale reader);

  Understood understand(SearchState state, Locale reader);

  Slice<Hit> hits(SearchState state, Locale reader);

  CursorPage read(SearchState state, String cursor, Locale reader);

  Slice<FacetValue> facet(
      SearchState state, Facet facet, String text, int offset, int limit, Locale reader);

  Slice<StoredEdition> editions(Query query, Sort sort, int offset, int limit);

  Suggestions suggest(String typed);

  BrowsePage browse(BrowseList list, String from, String position, int size);

  Shelf shelf(String callNumber, String position, int size);

  Showcase showcase(Locale reader);

  Optional<WorkBlock> work(String id);

  Optional<WorkBlock> workOfExpression(String id);

  String currentId(String id);

  SearchState current(SearchState state);

  Set<String> editionsPassing(String workId, SearchState state);

  Map<String, WorkSummary> summaries(Collection<String> ids);

  List<WorkSummary> worksOf(List<String> ids);

  Optional<StoredEdition> edition(String id);

  List<StoredEdition> editions(Collection<String> ids);

  List<StoredEdition> byIsbn(String isbn);

  List<StoredEdition> byRecordId(String source, String recordId);

  Optional<Entity> entity(String id);

  Map<String, Entity> entities(Collection<String> ids);

  List<EntityCount> namesakes(EntityRef entity);

  List<RoleWorks> worksByRole(String agentId, int perRole);

  Slice<WorkSummary> worksAbout(EntityRef entity, int limit);

  List<EntityCount> collaborators(String agentId, int limit);

  Slice<SeriesPart> series(String seriesId, int offset, int limit);

  List<SeriesPart> nextInSeries(String seriesId, String workId, int limit);

  List<WorkSummary> similar(Work work, int limit);

  List<WorkSummary> moreByCreator(Work work, int limit);

  Slice<EditionChange> changes(ChangeSelection selection, String afterId, int limit);

  Optional<EditionChange> change(String editionId);

  List<String> sources();

  Slice<String> workIds(int offset, int limit);

  Slice<EntityRef> entityRefs(int offset, int limit);

  List<EntityRef> withWorks(List<EntityRef> entities);

  boolean isHealthy();
}
