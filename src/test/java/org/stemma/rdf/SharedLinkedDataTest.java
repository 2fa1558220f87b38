package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.testing.SharedData;

class SharedLinkedDataTest {
  @ParameterizedTest
  @CsvSource({
    "crm-yale-british-art.nt.gz, 718",
    "crm-crystal-bridges.nt.gz, 1691",
    "linked-art, 20",
    "frbroo-doremus.ttl.gz, 238",
    "lrmoo-sappho-works.ttl.gz, 683"
  })
  void everyObjectAndEditionIsTaken(String file, int count) {
    Imported imported = Imported.of(SharedData.path("linked-data/" + file));
    assertThat(imported.rejections()).isEmpty();
    assertThat(
            imported.all(Reading.Taken.class).stream()
                .filter(t -> t.kind() == RecordKind.BIBLIOGRAPHIC)
                .map(Reading.Taken::id))
        .doesNotHaveDuplicates()
        .hasSize(count);
  }
}
