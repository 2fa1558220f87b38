package org.stemma.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.stemma.index.DocumentType;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;
import org.stemma.index.Fields;
import org.stemma.marc.Field;
import org.stemma.marc.StoredMarc;
import org.stemma.search.Catalogue;
import org.stemma.search.ChangeSelection;
import org.stemma.search.DateFacet;
import org.stemma.search.EditionChange;
import org.stemma.search.Filter;
import org.stemma.search.SearchState;
import org.stemma.search.StoredEdition;
import org.stemma.search.YearRange;
import org.stemma.solr.SolrConnection;

/**
 * The baselines for searching: an index of plain records in the same Solr, with the facet values of
 * Stemma's own index, searched as it is or grouped by work.
 */
record PlainRecords(SolrConnection solr) {
  static final String CONFIGURATION = "org/stemma/benchmark/conf";

  private static final int BATCH = 200;
  private static final int VALUES_SHOWN = 10;
  private static final String WORK = "work";
  private static final List<String> FACET_FIELDS =
      Arrays.stream(Facet.values()).map(FacetTerms::field).distinct().toList();

  /** Adds a document for each edition. The last batch is indexed while the next is read. */
  void fill(Catalogue catalogue, SolrConnection works) {
    CompletableFuture<?> adding = CompletableFuture.completedFuture(null);
    List<EditionChange> batch = catalogue.changes(ChangeSelection.ALL, "", BATCH).items();
    while (!batch.isEmpty()) {
      List<StoredEdition> editions =
          batch.stream().flatMap(change -> change.edition().stream()).toList();
      adding.join();
      adding = CompletableFuture.runAsync(() -> solr.add(documents(editions, works)));
      batch =
          catalogue.changes(ChangeSelection.ALL, batch.get(batch.size() - 1).id(), BATCH).items();
    }
    adding.join();
  }

  /** Returns the number of records found. */
  long search(SearchState search) {
    String facets =
        FACET_FIELDS.stream()
            .map(field -> Report.text("%s:{type:terms,field:%1$s,limit:%d}", field, limit(field)))
            .collect(joining(",", "{", "}"));
    return solr.query(request(search).set("json.facet", facets)).getResults().getNumFound();
  }

  /** Returns the number of works found. */
  long searchGrouped(SearchState search) {
    ModifiableSolrParams request =
        request(search)
            .set("group", true)
            .set("group.field", WORK)
            .set("group.ngroups", true)
            .set("group.facet", true)
            .set("facet", true)
            .set("facet.mincount", 1);
    FACET_FIELDS.forEach(
        field ->
            request.add("facet.field", field).set("f." + field + ".facet.limit", limit(field)));
    return solr.query(request).getGroupResponse().getValues().get(0).getNGroups();
  }

  private static int limit(String field) {
    return field.equals(FacetTerms.WORK_CODES) || field.equals(FacetTerms.EDITION_CODES)
        ? -1
        : VALUES_SHOWN;
  }

  private static ModifiableSolrParams request(SearchState search) {
    ModifiableSolrParams request =
        new ModifiableSolrParams().set("q", search.query()).set("rows", search.size());
    for (Filter filter : search.filters()) {
      request.add(
          "fq",
          "{!term f="
              + FacetTerms.field(filter.facet())
              + "}"
              + FacetTerms.term(filter.facet(), filter.value()));
    }
    YearRange years = search.range(DateFacet.PUBLISHED);
    if (!years.isAny()) {
      request.add(
          "fq",
          Fields.PUBLISHED
              + ":["
              + Objects.toString(years.from(), "*")
              + " TO "
              + Objects.toString(years.to(), "*")
              + "]");
    }
    return request;
  }

  private static List<SolrInputDocument> documents(
      List<StoredEdition> editions, SolrConnection works) {
    Map<String, StoredEdition> byId =
        editions.stream()
            .collect(toMap(edition -> edition.manifestation().id(), edition -> edition));
    ModifiableSolrParams request =
        new ModifiableSolrParams()
            .set("q", "{!terms cache=false f=" + Fields.KEY + "}" + String.join(",", byId.keySet()))
            .set("fq", DocumentType.HOME.query())
            .set("fl", String.join(",", FACET_FIELDS), Fields.EDITION_NUMBER, Fields.PUBLISHED)
            .set("rows", BATCH);
    List<SolrInputDocument> documents = new ArrayList<>();
    for (SolrDocument indexed : works.query(request).getResults()) {
      String id = "m" + indexed.remove(Fields.EDITION_NUMBER);
      StoredEdition edition = requireNonNull(byId.get(id));
      SolrInputDocument document = new SolrInputDocument("id", id, WORK, edition.work().id());
      indexed.forEach(document::setField);
      edition
          .record()
          .ifPresent(
              record ->
                  StoredMarc.decode(record.content())
                      .fields()
                      .forEach(field -> addText(document, field)));
      documents.add(document);
    }
    return documents;
  }

  private static void addText(SolrInputDocument document, Field field) {
    String name =
        switch (field.tag().charAt(0)) {
          case '1', '7' -> "names";
          case '2' -> field.tag().startsWith("24") ? "title" : "notes";
          case '4', '5' -> "notes";
          case '6' -> "subjects";
          default -> "";
        };
    if (!name.isEmpty()) {
      document.addField(name, String.join(" ", field.all("abcdnptvxyz")));
    }
  }
}
