package org.stemma.web.identify.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MapLayoutTest {
  @Property(seed = "100", tries = 60)
  void nothingOverlapsOrLeavesTheDrawingWithAHundredNeighboursAndMore(@ForAll long seed) {
    MapNode centre = tree(new Random(seed), 0);

    for (MapDrawing drawing : List.of(WideLayout.of(centre), NarrowLayout.of(centre))) {
      assertThat(drawing.boxes()).hasSize(size(centre)).hasSizeGreaterThan(100);
      List<Rectangle> taken = new ArrayList<>();
      drawing
          .boxes()
          .forEach(
              box ->
                  taken.add(new Rectangle(box.x(), box.y(), box.width(), MapDrawing.BOX_HEIGHT)));
      drawing
          .labels()
          .forEach(
              label ->
                  taken.add(
                      new Rectangle(label.x(), label.y(), label.width(), MapDrawing.LABEL_HEIGHT)));
      Rectangle whole = new Rectangle(drawing.left(), -4, drawing.width(), drawing.height());
      assertThat(taken)
          .allMatch(whole::contains)
          .allMatch(one -> taken.stream().filter(one::intersects).count() == 1);
    }
  }

  @Test
  void aTallMapBeginsWithItsCentreInView() {
    assertThat(WideLayout.of(tree(new Random(1), 0)).boxes().get(0).y()).isLessThan(300);
  }

  @Test
  void aLongTitleIsCutInTheBoxButWholeInItsDescription() {
    String title = "A commentary, critical and explanatory, on the Norwegian text of Peer Gynt";
    MapDrawing.Box box =
        new MapDrawing.Box(
            MapNode.leaf("w1", MapNode.Kind.WORK, title, "1917", "/works/w1"),
            "Discussed in",
            0,
            0,
            272,
            false);

    assertThat(box.title()).isEqualTo("A commentary, critical and…");
    assertThat(box.description()).isEqualTo("Discussed in: " + title + ", 1917");
  }

  private static MapNode tree(Random random, int depth) {
    MapNode node = MapNode.leaf("w1", MapNode.Kind.WORK, "Title", "", "/works/w1");
    if (depth > 0 && (depth > 3 || random.nextInt(25) > 0)) {
      return node;
    }
    List<MapNode.Branch> branches = new ArrayList<>();
    for (int left = depth == 0 ? 100 : random.nextInt(12); left > 0; ) {
      int size = 1 + random.nextInt(left);
      branches.add(
          new MapNode.Branch(
              "Adapted as",
              random.nextBoolean(),
              Stream.generate(() -> tree(random, depth + 1)).limit(size).toList()));
      left -= size;
    }
    return node.opened("", branches);
  }

  private static int size(MapNode node) {
    return 1
        + node.branches().stream()
            .flatMap(branch -> branch.nodes().stream())
            .mapToInt(MapLayoutTest::size)
            .sum();
  }
}
