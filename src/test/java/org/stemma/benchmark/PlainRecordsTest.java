package org.stemma.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.stemma.index.Facet;
import org.stemma.search.Catalogue;
import org.stemma.search.ChangeSelection;
import org.stemma.search.Listing;
import org.stemma.search.SearchState;
import org.stemma.solr.SharedNode;
import org.stemma.solr.SolrIndexes;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class PlainRecordsTest {
  @Test
  void theBaselinesHoldEveryEditionWithTheSameFacetValues() {
    TestLibrary sample = SampleSite.library();
    Catalogue catalogue = sample.catalogue();
    SolrIndexes indexes = SharedNode.withConfiguration(PlainRecords.CONFIGURATION);
    indexes.rebuild(
        empty -> new PlainRecords(empty).fill(catalogue, sample.library().indexes().live()));
    PlainRecords plain = new PlainRecords(indexes.live());

    SearchState largePrint = SearchState.EMPTY.choose(Facet.FORMAT, "large-print");
    assertThat(plain.search(SearchState.EMPTY))
        .isEqualTo(catalogue.changes(ChangeSelection.ALL, "", 1).total());
    assertThat(plain.search(largePrint))
        .isPositive()
        .isEqualTo(
            catalogue.search(largePrint.withListing(Listing.EDITION), Locale.ENGLISH).total());
    assertThat(plain.searchGrouped(SearchState.of("homer odyssey")))
        .isPositive()
        .isLessThan(plain.search(SearchState.of("homer odyssey")));
  }
}
