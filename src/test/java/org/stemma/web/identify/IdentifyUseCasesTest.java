package org.stemma.web.identify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The use cases of IFLA LRM's table 6.1 for the task Identify. */
class IdentifyUseCasesTest {
  private final Reader reader = new Reader();

  @Test
  void aWorkWhoseEditionHasAnotherTitle() {
    reader.searches("they do it with mirrors").follows(".hit h2 a", "They do it with mirrors");

    assertThat(reader.sees(".edition-rows .entry-title"))
        .containsExactlyInAnyOrder(
            "They do it with mirrors", "Murder with mirrors", "Murder with mirrors");
  }

  @Test
  void aWorkAmongOthersOfTheSameTitle() {
    reader.searches("invisible man");

    assertThat(reader.sees(".hit .byline"))
        .satisfiesExactlyInAnyOrder(
            one -> assertThat(one).contains("Ralph Ellison", "1952"),
            other -> assertThat(other).contains("H. G. Wells", "1897"));
  }

  @Test
  void aPersonAmongNamesakes() {
    reader.searches("winston churchill").follows(".offers a", "1871");

    assertThat(reader.sees(".work-card > a")).containsExactly("The crisis");
    assertThat(reader.reads("#namesakes")).contains("1874–1965", "British prime minister");
  }

  @Test
  void aPersonWhoHasOtherNames() {
    reader.searches("Samuel Clemens").follows(".offers a", "Mark Twain");

    assertThat(reader.reads("#names")).contains("Samuel Langhorne Clemens Real name");
  }

  @Test
  void aPlaceKnownInSeveralLanguages() {
    reader.searches("Florenz").follows(".offers a", "Florence");

    assertThat(reader.reads("#names"))
        .contains("Firenze (Italy) Italian", "Florenz (Italy) German");
  }

  @Test
  void aBookForChildrenAndNotForStudents() {
    reader.searches("whales gibbons").follows(".hit h2 a", "Whales");

    assertThat(reader.reads(".masthead .eyebrow")).contains("Children");
    assertThat(reader.fact("Audience")).contains("Ages 4-8");
  }

  @Test
  void aScoreAndNotARecording() {
    reader.opens(Reader.work("grieg-concerto-score"));

    assertThat(reader.sees(".version"))
        .satisfiesExactlyInAnyOrder(
            score ->
                assertThat(score).contains("Notated music", "Score").doesNotContain("recording"),
            recording -> assertThat(recording).contains("Leif Ove Andsnes", "Music recording"));
  }

  @Test
  void aSubjectThatHasHomonyms() {
    reader.searches("quicksilver").follows(".offers a", "Mercury");
    assertThat(reader.reads(".summary")).contains("chemical element");

    reader.follows("#namesakes a", "Mercury (Planet)");
    assertThat(reader.sees("#about .work-card-creator")).containsExactly("Robert G. Strom");
  }

  @Test
  void theClassNumberOfASubject() {
    reader.searches("sperm whale").follows(".offers a", "Sperm whale");

    assertThat(reader.fact("Classification")).isEqualTo("599.547 Dewey");
  }
}
