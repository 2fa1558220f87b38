package org.stemma.cluster;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.cluster.Shelf.authority;
import static org.stemma.cluster.Shelf.book;
import static org.stemma.cluster.Shelf.deletion;
import static org.stemma.cluster.Shelf.novel;
import static org.stemma.cluster.Shelf.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.describe.MarcDescriber;
import org.stemma.model.Embodiment;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.RecordKey;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.Reading;
import org.stemma.store.Ids;
import org.stemma.store.RedirectTable;
import org.stemma.store.Store;
import org.stemma.testing.Mrk;

@Tag("slow")
class ChangesTest {
  private static final String LUND = "100 1_$aLund, Eva. | ";
  private static final List<String> NAMES =
      List.of(
          "Lund, Eva",
          "Lund, Eva,$d1900-1980",
          "Lund, Eva,$d1950-",
          "Lund, E.",
          "Holm, Per",
          "Vik, Ada");
  private static final List<String> TITLES =
      List.of(
          "The salt harbour",
          "Salt harbor",
          "Low water",
          "Low water :$bneap",
          "Salthavnen",
          "Poems",
          "Low water ;$bSalthavnen",
          "Tides.$n1");

  @TempDir Path folder;

  private static String any(List<String> values, Random random) {
    return values.get(random.nextInt(values.size()));
  }

  private static String randomRecord(String number, Random random) {
    Supplier<String> title = () -> any(TITLES, random).split(" [:;]|\\.")[0];
    if (number.startsWith("n")) {
      return authority(
          number,
          random.nextBoolean()
              ? "100 1_$a"
                  + any(NAMES, random)
                  + " | "
                  + any(List.of("400", "500"), random)
                  + " 1_$a"
                  + any(NAMES, random)
              : "100 1_$aLund, Eva.$t" + title.get() + " | 400 1_$aLund, Eva.$t" + title.get());
    }
    String fields =
        (random.nextInt(6) > 0 ? "100 1_$a" + any(NAMES, random) + " | " : "")
            + "245 10$a"
            + any(TITLES, random)
            + " | 260 __$bGull,$c"
            + (1960 + random.nextInt(4));
    for (String extra :
        List.of(
            "240 10$a" + title.get(),
            "020 __$a9780306406157",
            "700 12$a" + any(NAMES, random) + "$t" + title.get(),
            "600 10$a" + any(NAMES, random) + "$t" + title.get(),
            "775 08$t" + title.get() + "$wr" + random.nextInt(14),
            "700 1_$a" + any(NAMES, random),
            "505 0_$a" + title.get() + " -- " + title.get(),
            "758 __$1http://example.org/w" + random.nextInt(2))) {
      fields += random.nextInt(6) == 0 ? " | " + extra : "";
    }
    return record(
        random.nextInt(8) == 0 ? "gm" : "am",
        number,
        any(List.of("eng", "nor"), random),
        '1',
        fields);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anySequenceOfUpdatesEndsAsOneFreshImportInAnyOrderDoes(int seed) {
    Random random = new Random(seed);
    Shelf updated = new Shelf(folder.resolve("updated"));
    Map<String, String> current = new TreeMap<>();
    for (int night = 0; night < 7; night++) {
      List<String> changes = new ArrayList<>();
      for (int i = random.nextInt(7); i >= 0; i--) {
        String number = random.nextInt(8) == 0 ? "n" + random.nextInt(3) : "r" + random.nextInt(14);
        boolean deleting = random.nextInt(5) == 0;
        changes.add(deleting ? deletion(number) : randomRecord(number, random));
        current.compute(number, (key, old) -> deleting ? null : changes.get(changes.size() - 1));
        updated.add(changes.get(changes.size() - 1));
      }
    }
    List<String> records = new ArrayList<>(current.values());
    Collections.shuffle(records, random);
    assertThat(updated.shape())
        .isNotEmpty()
        .isEqualTo(new Shelf(folder.resolve("fresh")).add(records.toArray(String[]::new)).shape());
    assertThat(updated.<Long>inStore(store -> store.works().count()))
        .isEqualTo(updated.blocks().size());
  }

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  @Test
  void idsSurviveACorrectedTitleAndName() {
    Shelf shelf = new Shelf(folder).add(novel("a", "eng", LUND + "245 10$aLwo wtaer"));
    Embodiment before = shelf.editions().get("a").embodiments().get(0);
    Embodiment after =
        shelf
            .add(novel("a", "eng", "100 1_$aLund, Eva,$d1900-1980. | 245 10$aLow water"))
            .editions()
            .get("a")
            .embodiments()
            .get(0);
    assertThat(after)
        .extracting(
            Embodiment::workId,
            Embodiment::expressionId,
            Embodiment::manifestationId,
            Embodiment::workTitle)
        .containsExactly(
            before.workId(), before.expressionId(), before.manifestationId(), "Low water");
  }

  @Test
  void aMergedIdRedirectsAndComesBackWithItsWork() {
    String alone = novel("c", "spa", LUND + "245 10$aBajamar");
    Shelf shelf =
        new Shelf(folder)
            .add(
                novel("a", "eng", LUND + "245 10$aLow water"),
                novel("b", "eng", LUND + "245 10$aLow water"),
                alone);
    String kept = shelf.work("a").id();
    String merged = shelf.work("c").id();
    Function<Store, Optional<String>> redirect =
        store -> store.redirects().get(Ids.number(merged)).map(RedirectTable.Redirect::to);
    assertThat(
            shelf
                .add(novel("c", "spa", LUND + "240 10$aLow water | 245 10$aBajamar"))
                .work("c")
                .id())
        .isEqualTo(kept);
    assertThat(shelf.inStore(redirect)).contains(kept);
    assertThat(shelf.add(alone).work("c").id()).isEqualTo(merged);
    assertThat(shelf.inStore(redirect)).isEmpty();
  }

  @Test
  void staffDecisionsSurviveAReimportAndTheLaterWins() {
    Function<String, String[]> records =
        note ->
            Stream.of("a Low water", "b Low water", "c Low water", "d Bajamar")
                .map(
                    book ->
                        novel(
                            book.substring(0, 1),
                            "eng",
                            LUND + "245 10$a" + book.substring(2) + " | 500 __$a" + note))
                .toArray(String[]::new);
    Shelf shelf =
        new Shelf(folder)
            .add(records.apply("One"))
            .decide(Decision.Action.MERGE, List.of("d"), List.of("a", "b", "c"))
            .decide(Decision.Action.SPLIT, List.of("b"), List.of());
    assertThat(shelf.add(records.apply("Two")).works()).containsExactly("a c d", "b");
    assertThat(shelf.decide(Decision.Action.KEEP_APART, List.of("d"), List.of("a")).works())
        .containsExactly("a c", "b", "d");
  }

  @Test
  void fiftyThousandRecordsOfOneBodyFallIntoBlocksByTitle() {
    Entity body =
        new Entity(
            new EntityRef("a1", Heading.Kind.BODY, "Parliament", "Parliament", ""),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            true);
    Claims claims = new Claims(new Vocabulary(folder), heading -> body);
    MarcDescriber describer = new MarcDescriber(Settings.defaults(), new DataFolder(folder));
    String records =
        IntStream.range(0, 50_000)
            .mapToObj(
                i -> book("r" + i, "eng", "110 2_$aParliament. | 245 10$aHearing on bill " + i / 2))
            .collect(joining());
    List<Claim> all =
        Mrk.readings(records).stream()
            .map(Reading.Taken.class::cast)
            .flatMap(
                taken ->
                    claims
                        .of(
                            new RecordKey("main", "", taken.id()),
                            describer.describe(taken.record()))
                        .stream())
            .toList();
    assertThat(Blocks.of(all, new Decisions(List.of())).stream().map(List::size).distinct())
        .containsExactly(2);
  }
}
