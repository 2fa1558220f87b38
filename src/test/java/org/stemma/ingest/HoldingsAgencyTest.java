package org.stemma.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.testing.TestLibrary;

class HoldingsAgencyTest {
  private static String edition(String agency, String title) {
    return "=001  7\n=003  " + agency + "\n=245  00$a" + title + "\n\n";
  }

  @Test
  void holdingsGoWithTheEditionOfTheirOwnAgencyWheneverItComes(@TempDir Path folder) {
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add(
          edition("North", "Tide tables")
              + "=LDR  00000nx  a2200000   4500\n=001  h1\n=003  South\n=004  7\n=852  \\\\$bQuay$pB1\n");
      library.add(edition("South", "Charts of the skerries"));
      Map<String, Integer> copies = new HashMap<>();
      library
          .library()
          .snapshot(
              store -> {
                new StoreWalk(store)
                    .works(
                        block ->
                            copies.put(
                                block.work().title().name(),
                                block.manifestations().get(0).items().size()));
                return copies;
              });
      assertThat(copies).isEqualTo(Map.of("Tide tables", 0, "Charts of the skerries", 1));
      assertThat(Comparison.of(library.library()).agrees()).isTrue();
    }
  }
}
