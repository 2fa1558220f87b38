package org.stemma.web.identify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void marksOnlyTheWordsThatAnotherEditionLacks() {
    Comparison comparison =
        Comparison.of(
            List.of(
                facts("Published", "New York: Viking, 1996"),
                facts("Published", "New York: Penguin Books, 2006")));

    assertThat(comparison.differing().get(0).cells())
        .extracting(ComparisonTest::marked)
        .containsExactly("New York: [Viking, 1996]", "New York: [Penguin Books, 2006]");
  }

  @Test
  void caseAndPunctuationMakeNoDifference() {
    Comparison comparison =
        Comparison.of(List.of(facts("Title", "Moby-Dick"), facts("Title", "Moby dick.")));

    assertThat(comparison.differing()).isEmpty();
    assertThat(comparison.shared()).extracting(Comparison.Row::label).containsExactly("Title");
  }

  @Test
  void aLabelThatOneEditionLacksKeepsItsPlaceAndAnEmptyCell() {
    List<Fact> plain = new FactList().add("Title", "A").add("Extent", "1 p.").facts();
    List<Fact> illustrated =
        new FactList().add("Title", "B").add("Illustrator", "C").add("Extent", "2 p.").facts();

    List<Comparison.Row> rows = Comparison.of(List.of(plain, illustrated)).differing();

    assertThat(rows)
        .extracting(Comparison.Row::label)
        .containsExactly("Title", "Illustrator", "Extent");
    assertThat(rows.get(1).cells()).extracting(ComparisonTest::marked).containsExactly("", "[C]");
  }

  @Property(seed = "6", tries = 200)
  void markingLosesNoText(@ForAll String one, @ForAll String other) {
    Comparison comparison =
        Comparison.of(List.of(facts("Note", "a" + one), facts("Note", "b" + other)));

    assertThat(comparison.differing().get(0).cells())
        .extracting(
            cell -> cell.lines().get(0).stream().map(Comparison.Run::text).collect(joining()))
        .containsExactly("a" + one, "b" + other);
  }

  private static List<Fact> facts(String label, String value) {
    return new FactList().add(label, value).facts();
  }

  private static String marked(Comparison.Cell cell) {
    return cell.lines().stream()
        .flatMap(List::stream)
        .map(run -> run.marked() ? "[" + run.text() + "]" : run.text())
        .collect(joining());
  }
}
