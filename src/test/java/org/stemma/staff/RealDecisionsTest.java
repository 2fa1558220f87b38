package org.stemma.staff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cluster.Decision;
import org.stemma.cluster.Tally;
import org.stemma.model.Manifestation;
import org.stemma.testing.SharedData;

/** Decisions about real records, whose works hang together in ways that made-up ones do not. */
class RealDecisionsTest {
  @Test
  void splittingOffAnyEditionOfANovelMovesNoOther(@TempDir Path folder) {
    Desk desk = new Desk(folder).take(SharedData.path("catalogue/fosse.mrc.gz"));
    Map<String, String> first = desk.works();
    String novel =
        Tally.ranked(first.values().stream()).stream()
            .filter(
                id -> desk.workbench.dossier(id).orElseThrow().name().startsWith("Eg er ein annan"))
            .findFirst()
            .orElseThrow();
    // Those with a title for the work are the ones that tie the others together.
    List<String> picks =
        ((Dossier.OfWork) desk.workbench.dossier(novel).orElseThrow())
            .block().manifestations().stream()
                .filter(edition -> edition.description().titles().size() > 1)
                .map(Manifestation::id)
                .limit(4)
                .toList();
    assertThat(picks).isNotEmpty();
    for (String pick : picks) {
      long split = desk.decide(Decision.Action.SPLIT, novel, List.of(pick), "");
      Map<String, String> changed = new TreeMap<>(desk.works());
      changed.entrySet().removeAll(first.entrySet());
      assertThat(changed.keySet())
          .containsExactlyElementsOf(
              desk.workbench.entry(split).orElseThrow().decision().subjects());
      desk.undo(split);
    }
    assertThat(desk.works()).isEqualTo(first);
  }

  @Test
  void theFirstOfTwoMergesIsUndoneAlone(@TempDir Path folder) {
    Desk desk = new Desk(folder).take(SharedData.path("catalogue/christie.mrc.gz"));
    Map<String, String> first = desk.works();
    List<String> works = Tally.ranked(first.values().stream());
    String a = works.get(0);
    String b = works.get(5);
    String c = works.get(9);
    long one = desk.decide(Decision.Action.MERGE, b, List.of(), a);
    long other = desk.decide(Decision.Action.MERGE, c, List.of(), a);
    desk.undo(one);
    assertThat(Stream.of(a, b, c).map(desk::opened)).containsExactly(a, b, a);
    desk.undo(other);
    assertThat(Stream.of(a, b, c).map(desk::opened)).containsExactly(a, b, c);
    assertThat(desk.works()).isEqualTo(first);
  }
}
