package org.stemma.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cli.Commands;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class KnownItemsTest {
  @Test
  void findsTheWorksOfTheSample() {
    Commands.Result result = SampleSite.library().run("known-items", "--picks", "40");

    assertThat(result.out().lines().filter(line -> line.contains("% of 40 |")))
        .hasSize(3)
        .allMatch(line -> line.endsWith("| yes |"));
  }

  @Test
  void reportsWorksThatTheirTitlesCannotTellApart(@TempDir Path folder) {
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add(
          """
          =001  1
          =100  1\\$aAsh, Ann
          =245  10$aMemories

          =001  2
          =100  1\\$aBirch, Bo
          =245  10$aMemories
          """);

      Commands.Result result = library.run("known-items");

      assertThat(result.out()).contains("| Full title: first | 50.0% of 2 | 95% | **no** |");
      assertThat(result.out()).contains("fits as well, and wins | 0.0% |");
      assertThat(result.err()).containsOnlyOnce(": Memories");
    }
  }

  @Test
  void countsTheSearchesThatFitTwoWorksOfOneAuthor(@TempDir Path folder) {
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add(
          """
        =001  1
        =100  1\\$aAsh, Ann
        =245  10$aCrab survey.$nNo. 1

        =001  2
        =100  1\\$aAsh, Ann
        =245  10$aCrab survey.$nNo. 2
        """);

      assertThat(library.run("known-items").out())
          .contains("| Title words and surname: first | 50.0% of 2 | 95% | **no** |")
          .contains("fits as well, and wins | 50.0% |");
    }
  }
}
