package org.stemma.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.settings.DataFolder;

class SolrCloudTest {
  @Test
  @Timeout(300)
  void noSearchFailsDuringARebuildOrWhenANodeDies(@TempDir Path folder) throws Exception {
    try (Cloud cloud = new Cloud(folder);
        SolrIndexes indexes = SolrIndexes.open(new DataFolder(folder), cloud.settings())) {
      indexes.rebuild(new Layout(2, 2), Documents.numbered(30));
      assertThat(
              Searchers.answersDuring(
                  () -> indexes.rebuild(Documents.numbered(50)),
                  () -> Documents.count(indexes.live())))
          .containsOnly(30L, 50L);
      assertThat(Searchers.answersDuring(cloud::killNode, () -> Documents.count(indexes.live())))
          .containsOnly(50L);
    }
  }
}
