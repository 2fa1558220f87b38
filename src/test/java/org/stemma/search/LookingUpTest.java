package org.stemma.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.search.Classics.CATALOGUE;
import static org.stemma.search.Classics.STACKS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stemma.index.Facet;
import org.stemma.index.IndexContents;
import org.stemma.index.IndexStamp;
import org.stemma.index.IndexWriter;
import org.stemma.model.Format;
import org.stemma.model.Item;
import org.stemma.model.RecordKey;
import org.stemma.model.WorkBlock;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;
import org.stemma.testing.TestSolr;

class LookingUpTest {
  @Test
  void givesBackEveryBlockAsItWasPut() {
    for (WorkDraft work : STACKS.works) {
      WorkBlock read = CATALOGUE.work(work.id).orElseThrow();
      assertThat(read.work()).isEqualTo(work.build());
      assertThat(read.manifestations())
          .containsExactlyInAnyOrderElementsOf(STACKS.block(work).manifestations());
      work.credits.forEach(credit -> assertThat(read.entities()).containsKey(credit.agent().id()));
    }
  }

  @Test
  void findsEditionsByIdIsbnAndRecord() {
    StoredEdition third = CATALOGUE.edition("m3").orElseThrow();
    assertThat(third.record().orElseThrow().content()).asString(UTF_8).isEqualTo("m3");
    assertThat(third.work().id()).isEqualTo("w1");
    assertThat(ids(CATALOGUE.byIsbn("0-14-044167-0"))).containsExactly("m3");
    assertThat(ids(CATALOGUE.byRecordId("main", "rec-m4"))).containsExactly("m4");
    assertThat(CATALOGUE.byRecordId("other", "rec-m4")).isEmpty();
    assertThat(ids(CATALOGUE.editions(List.of("m5", "m999", "m1")))).containsExactly("m5", "m1");
    assertThat(CATALOGUE.sources()).containsExactly("main");
  }

  @Test
  void tellsWhichEditionsPassTheFilters() {
    SearchState state = SearchState.of("ignored").with(Facet.BRANCH, "hill");
    assertThat(CATALOGUE.editionsPassing("w1", state)).containsOnly("m2", "m10");
    assertThat(CATALOGUE.editionsPassing("w1", state.with(Facet.AVAILABILITY, "available")))
        .containsOnly("m10");
  }

  @Test
  void holdsATreeAgainstEachEdition() {
    Query query =
        new Query.And(
            List.of(
                new Query.Phrase(SearchField.TITLE, "peer gynt"),
                new Query.Words(SearchField.PERSON, "ibs*"),
                new Query.Not(new Query.Has(Facet.LANGUAGE, "fre"))));
    assertThat(ids(CATALOGUE.editions(query, Sort.OLDEST, 0, 9).items()))
        .containsExactly("m1", "m2");
  }

  @Test
  void followsChangesMergesAndDeletions() {
    Stacks stacks = new Stacks();
    WorkDraft kept = stacks.work("Kept");
    WorkDraft merged = stacks.work("Merged");
    kept.edition();
    kept.edition().in("fre");
    merged.edition();
    merged.edition();
    SolrConnection solr = TestSolr.fresh();
    Catalogue catalogue = stacks.index(solr, Settings.defaults());
    try (IndexWriter writer = new IndexWriter(solr, Settings.defaults())) {
      EditionDraft withdrawn = stacks.editions.remove(1);
      stacks.put(writer, kept);
      writer.editionDeleted("m2", new RecordKey("main", "", "rec-m2"), 50);
      writer.redirect("w9", "w2");
      writer.redirect("w2", "w1");
      writer.redirect("x2000", "x1000");
      writer.deleteWork("w2");
      writer.commit();

      assertThat(catalogue.work("w9").orElseThrow().work().id()).isEqualTo("w1");
      assertThat(catalogue.workOfExpression("x2000").orElseThrow().work().id()).isEqualTo("w1");
      assertThat(catalogue.summaries(List.of("w7", "w2"))).containsOnlyKeys("w2");
      assertThat(catalogue.edition("m3")).isEmpty();
      assertThat(catalogue.changes(ChangeSelection.ALL, "", 9).items())
          .extracting(EditionChange::id, change -> change.edition().isPresent())
          .containsExactly(tuple("m1", true), tuple("m2", false));
      assertThat(catalogue.changes(ChangeSelection.ALL, "m1", 9).total()).isEqualTo(1);
      ChangeSelection early = new ChangeSelection(0, 49, "main", Optional.of(Format.BOOK));
      assertThat(catalogue.changes(early, "", 9).total()).isEqualTo(1);

      stacks.editions.add(withdrawn);
      stacks.put(writer, kept);
      stacks.put(writer, merged);
      writer.commit();

      assertThat(catalogue.currentId("w9")).isEqualTo("w2");
      assertThat(catalogue.change("m2").orElseThrow().edition()).isPresent();
      assertThat(catalogue.changes(ChangeSelection.ALL, "", 9).total()).isEqualTo(4);
      assertThat(catalogue.workIds(0, 9).items()).containsExactly("w1", "w2");
    }
  }

  @Test
  void keepsAStampAndADigestOfEachBlock() {
    Stacks stacks = new Stacks();
    WorkDraft work = stacks.work("Counted");
    EditionDraft edition = work.edition();
    SolrConnection solr = TestSolr.fresh();
    IndexContents contents = new IndexContents(solr);
    assertThat(contents.stamp()).isEmpty();
    try (IndexWriter writer = new IndexWriter(solr, Settings.defaults())) {
      stacks.put(writer, work);
      writer.stamp("first");
      writer.commit();
    }
    IndexStamp stamp = contents.stamp().orElseThrow();
    assertThat(stamp.note()).isEqualTo("first");
    assertThat(stamp.isCurrent(Settings.defaults())).isTrue();
    assertThat(stamp.isCurrent(Settings.defaults().with("search.alphabet", "nb"))).isFalse();
    Map<String, Long> digests = new HashMap<>();
    contents.digests(digests::put);
    assertThat(digests).isEqualTo(Map.of("w1", IndexContents.digest(stacks.block(work))));
    edition.copy("main", Item.Status.ON_LOAN);
    assertThat(digests.get("w1")).isNotEqualTo(IndexContents.digest(stacks.block(work)));
  }

  private static List<String> ids(List<StoredEdition> editions) {
    return editions.stream().map(edition -> edition.manifestation().id()).toList();
  }
}
