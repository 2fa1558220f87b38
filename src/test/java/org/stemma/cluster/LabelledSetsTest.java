package org.stemma.cluster;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.testing.SharedData;

/** B-cubed precision and recall on the labelled author sets, as the mean of the sets. */
@Tag("slow")
class LabelledSetsTest {
  private record Placed(String label, Set<String> found) {}

  @Test
  void precisionAndRecallReachTheirTargets(@TempDir Path folder) throws IOException {
    Path labels = SharedData.path("clustering/labels.tsv");
    Map<String, List<String[]>> sets =
        Tally.by(
            Files.readAllLines(labels).stream().skip(1).map(line -> line.split("\t")).toList(),
            row -> row[0]);
    Shelf shelf =
        new Shelf(folder)
            .add(
                sets.keySet().stream().map(set -> labels.resolveSibling(set + ".xml.gz")).toList());
    List<List<Placed>> placed =
        sets.values().stream()
            .map(
                rows ->
                    rows.stream()
                        .map(row -> new Placed(row[2], worksOf(shelf.editions().get(row[1]))))
                        .toList())
            .toList();
    assertThat(
            placed.stream()
                .mapToDouble(set -> agreement(set, Placed::found))
                .average()
                .orElseThrow())
        .as("precision")
        .isGreaterThanOrEqualTo(0.995);
    assertThat(
            placed.stream()
                .mapToDouble(set -> agreement(set, Placed::label))
                .average()
                .orElseThrow())
        .as("recall")
        .isGreaterThanOrEqualTo(0.93);
  }

  private static Set<String> worksOf(Manifestation edition) {
    Embodiment.Role role = edition.embodiments().get(0).role();
    return edition.embodiments().stream()
        .filter(e -> e.role() == role)
        .map(Embodiment::workId)
        .collect(toSet());
  }

  /** For each record, the share of its group on one side that is with it on the other too. */
  private static double agreement(List<Placed> set, Function<Placed, Object> side) {
    Map<Placed, List<Placed>> both = Tally.by(set, placed -> placed);
    Map<Object, List<Placed>> groups = Tally.by(set, side);
    return set.stream()
        .mapToDouble(
            placed -> (double) both.get(placed).size() / groups.get(side.apply(placed)).size())
        .average()
        .orElseThrow();
  }
}
