package org.stemma.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.testing.TestSolr;

class SolrIndexesTest {
  private final SolrIndexes indexes = TestSolr.indexes();

  @Test
  void anIndexThatWasNeverBuiltIsAwayAndHasNoName() {
    assertThat(indexes.liveName()).isEmpty();
    assertThatThrownBy(() -> Documents.count(indexes.live())).isInstanceOf(SolrAwayException.class);
  }

  @Test
  void searchesDuringARebuildSeeTheOldIndexOrTheNew() throws Exception {
    String first = indexes.rebuild(Documents.numbered(3));
    assertThat(indexes.liveName()).contains(first);

    Set<Long> counts =
        Searchers.answersDuring(
            () -> indexes.rebuild(Documents.numbered(5)), () -> Documents.count(indexes.live()));

    assertThat(counts).containsExactlyInAnyOrder(3L, 5L);
    assertThat(indexes.liveName()).isPresent().get().isNotEqualTo(first);
  }

  @Test
  void aFailedRebuildLeavesTheLiveIndex() {
    String first = indexes.rebuild(Documents.numbered(3));

    assertThatThrownBy(
            () ->
                indexes.rebuild(
                    Documents.numbered(9)
                        .andThen(
                            solr -> {
                              throw new StemmaException("Disk full");
                            })))
        .hasMessage("Disk full");

    assertThat(indexes.liveName()).contains(first);
    assertThat(Documents.count(indexes.live())).isEqualTo(3);
    assertThat(indexes.live().requests()).isEqualTo(1);
  }

  @Test
  void aSingleNodeRefusesShards() {
    assertThatThrownBy(() -> indexes.rebuild(new Layout(2, 2), solr -> {}))
        .hasMessageContaining("need SolrCloud");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "guess"})
  void theNodeRefusesThoseWithoutItsSecret(String password) {
    Settings settings =
        TestSolr.settings()
            .with("solr.password", password)
            .with("solr.user", password.isEmpty() ? "" : "stemma");
    assertThatThrownBy(
            () -> SolrIndexes.open(new DataFolder(Path.of("unused")), settings).liveName())
        .isInstanceOf(SolrAwayException.class)
        .hasMessageContaining("refused access");
  }
}
