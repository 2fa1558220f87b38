package org.stemma.web.identify.edition;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.FactList;

class EditionComparisonTest {
  @Test
  void marksOnlyTheWordsThatAnotherEditionLacks() {
    EditionComparison comparison =
        EditionComparison.of(
            List.of(
                facts("Published", "New York: Viking, 1996"),
                facts("Published", "New York: Penguin Books, 2006")));

    assertThat(comparison.differing().get(0).cells())
        .extracting(EditionComparisonTest::marked)
        .containsExactly("New York: [Viking, 1996]", "New York: [Penguin Books, 2006]");
  }

  @Test
  void caseAndPunctuationMakeNoDifference() {
    EditionComparison comparison =
        EditionComparison.of(List.of(facts("Title", "Moby-Dick"), facts("Title", "Moby dick.")));

    assertThat(comparison.differing()).isEmpty();
    assertThat(comparison.shared())
        .extracting(EditionComparison.Row::label)
        .containsExactly("Title");
  }

  @Test
  void aLabelThatOneEditionLacksKeepsItsPlaceAndAnEmptyCell() {
    List<Fact> plain = new FactList().add("Title", "A").add("Extent", "1 p.").facts();
    List<Fact> illustrated =
        new FactList().add("Title", "B").add("Illustrator", "C").add("Extent", "2 p.").facts();

    List<EditionComparison.Row> rows =
        EditionComparison.of(List.of(plain, illustrated)).differing();

    assertThat(rows)
        .extracting(EditionComparison.Row::label)
        .containsExactly("Title", "Illustrator", "Extent");
    assertThat(rows.get(1).cells())
        .extracting(EditionComparisonTest::marked)
        .containsExactly("", "[C]");
  }

  @Property(seed = "6", tries = 200)
  void markingLosesNoText(@ForAll String one, @ForAll String other) {
    EditionComparison comparison =
        EditionComparison.of(List.of(facts("Note", "a" + one), facts("Note", "b" + other)));

    assertThat(comparison.differing().get(0).cells())
        .extracting(
            cell ->
                cell.lines().get(0).stream().map(EditionComparison.Run::text).collect(joining()))
        .containsExactly("a" + one, "b" + other);
  }

  private static List<Fact> facts(String label, String value) {
    return new FactList().add(label, value).facts();
  }

  private static String marked(EditionComparison.Cell cell) {
    return cell.lines().stream()
        .flatMap(List::stream)
        .map(run -> run.marked() ? "[" + run.text() + "]" : run.text())
        .collect(joining());
  }
}
