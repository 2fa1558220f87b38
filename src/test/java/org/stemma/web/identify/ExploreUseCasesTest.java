package org.stemma.web.identify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The use cases of IFLA LRM's table 6.1 for the task Explore. */
class ExploreUseCasesTest {
  private final Reader reader = new Reader();

  @Test
  void theSubjectsNarrowerThanOne() {
    reader
        .searches("marine mammals")
        .follows(".offers a", "Marine mammals")
        .follows(".facts a", "Whales");

    assertThat(reader.fact("Narrower subjects")).isEqualTo("Blue whale Sperm whale");
    assertThat(reader.fact("Broader subjects")).isEqualTo("Marine mammals");
  }

  @Test
  void theWorksDerivedFromOne() {
    reader.opens(Reader.work("dame-aux-camelias")).follows(".tools a", "Relationship map");
    assertThat(reader.sees(".wide .relation")).contains("Adapted as");

    reader.follows(".wide .node a", "Adapted as");
    assertThat(reader.reads(".byline")).isEqualTo("Music by Giuseppe Verdi");
    assertThat(reader.reads("#related")).contains("Adaptation of", "La dame aux camélias");
  }

  @Test
  void theWorksOfAnAgentByRole() {
    reader.opens(Reader.creator("meyer-ibsen"));

    assertThat(reader.sees("#as-author .work-card > a")).containsExactly("Ibsen");
    assertThat(reader.sees("#as-translator .work-card > a"))
        .contains("Peer Gynt")
        .doesNotContain("Ibsen");
    assertThat(reader.reads("#collaborators")).contains("Henrik Ibsen");
  }

  @Test
  void theVariantNamesOfASubject() {
    reader.searches("cachalot").follows(".offers a", "Sperm whale");

    assertThat(reader.sees("#names bdi")).containsExactly("Cachalot", "Physeter macrocephalus");
  }

  @Test
  void theNamesOfAPersonInDifferentContexts() {
    reader.opens(Reader.creator("seven-storey-mountain"));

    assertThat(reader.sees("#names li"))
        .containsExactly("Louis (Father) Name in religion", "Thomas James Merton Official name");
  }

  @Test
  void theNamesOfABodyInDifferentLanguages() {
    reader.opens(Reader.creator("world-health-report"));

    assertThat(reader.sees("#names li"))
        .contains("Organisation mondiale de la santé French", "世界卫生组织 Chinese");
  }

  @Test
  void theClassNumberThatCorrespondsToAHeading() {
    reader.searches("cetaceans").follows(".offers a", "Whales");
    assertThat(reader.fact("Classification"))
        .contains("QL737.C4 Library of Congress", "599.5 Dewey");

    assertThat(reader.follows(".facts a", "599.5").results()).contains("Big blue whale");
  }
}
