package org.stemma.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Name;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Codec;
import org.stemma.model.EditionDescription;
import org.stemma.model.Entity;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.StatusReport;
import org.stemma.model.WorkAuthorityDescription;

/** Packed values are read by position, so a moved part would garble every existing store. */
class PackedLayoutTest {
  private final SortedSet<String> current =
      Codec.layout(
          EditionDescription.class,
          HoldingsDescription.class,
          AuthorityDescription.class,
          WorkAuthorityDescription.class,
          Name.class,
          Entity.class,
          Claim.class,
          StoredWork.class,
          StatusReport.class);

  @Test
  void storedTypesOnlyGainPartsAtTheirEnds() throws IOException {
    assertThat(recorded())
        .isNotEmpty()
        .allSatisfy(
            line -> assertThat(current).anyMatch(now -> (now + " ").startsWith(line + " "), line));
  }

  @Test
  void everyStoredPartIsOnRecord() throws IOException {
    assertThat(recorded()).as("lines to append to packed-layout.txt").containsAll(current);
  }

  private List<String> recorded() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("packed-layout.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }
}
