package org.stemma.cluster;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.model.Credit;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Role;
import org.stemma.model.SeriesPlace;
import org.stemma.testing.SharedData;

/** The T42 pattern tests of the BIB-R benchmark. docs/clustering.md says where Stemma differs. */
@Tag("slow")
class PatternTest {
  private static final Map<String, Path> FILES = new TreeMap<>();

  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    try (var tar =
        new org.apache.commons.compress.archivers.tar.TarArchiveInputStream(
            new GZIPInputStream(Files.newInputStream(SharedData.path("clustering/t42.tar.gz"))))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        String name = Path.of(entry.getName()).getFileName().toString();
        if (entry.isFile()) {
          FILES.put(name, Files.write(folder.resolve(name), tar.readAllBytes()));
        }
      }
    }
  }

  private static Shelf shelf(String test, String flavour) throws IOException {
    return new Shelf(Files.createTempDirectory(folder, test))
        .add(List.of(FILES.get(test + "-" + flavour + ".xml")));
  }

  @Test
  void eachCoreRecordIsAWorkOfItsOwn() throws IOException {
    assertThat(shelf("core-basic", "marc21").blocks())
        .hasSize(17)
        .allMatch(block -> block.manifestations().size() == 1);
  }

  @Test
  void augmentationsAreCreditsOfTheEdition() throws IOException {
    Shelf shelf = shelf("aug-basic", "marc21");
    assertThat(shelf.works()).containsExactly("10", "23", "26", "7");
    assertThat(shelf.editions().get("10").credits())
        .extracting(Credit::role)
        .containsExactly(Role.AUTHOR, Role.INTRODUCER);
    assertThat(shelf.editions().get("26").credits())
        .extracting(Credit::role)
        .containsExactly(Role.AUTHOR, Role.ILLUSTRATOR);
    assertThat(shelf.links("7")).containsExactly("related ?Philomena");
  }

  @Test
  void translationsAreVersionsAndAdaptationsAreLinkedWorks() throws IOException {
    Shelf shelf = shelf("der-basic", "marc21");
    assertThat(shelf.blocks()).hasSize(13);
    assertThat(Stream.of("4", "22", "6", "2").map(number -> shelf.work(number).title().name()))
        .containsExactly(
            "Treasure Island", "Of Mice and men", "The Adventures of Tom Sawyer", "War horse");
    assertThat(shelf.work("27").relationships())
        .extracting(Relationship::relation, Relationship::targetId)
        .containsExactly(tuple(Relation.ADAPTATION_OF, shelf.work("25").id()));
    assertThat(shelf.work("32").relationships())
        .extracting(Relationship::relation, Relationship::targetId)
        .containsExactly(tuple(Relation.ADAPTATION_OF, shelf.work("30").id()));
    for (String adaptation : List.of("28", "29")) {
      assertThat(shelf.work(adaptation).relationships())
          .extracting(Relationship::relation, Relationship::title, Relationship::creator)
          .containsExactly(tuple(Relation.ADAPTATION_OF, "Les miserables", "Victor Hugo"));
    }
  }

  @Test
  void aggregatesHoldTheirPartsAndPartsNameTheirWholes() throws IOException {
    Shelf shelf = shelf("agg-basic", "marc21");
    assertThat(shelf.contents("7"))
        .containsExactly(
            "Cliges", "Le Chevalier de la Charrette", "Le Chevalier au Lion", "Le Conte du Graal");
    assertThat(Stream.of("10", "11").map(number -> shelf.work(number).title().full()))
        .containsExactly("Essais: Book I", "Essais: Book II");
    assertThat(shelf.links("10")).containsExactly("part-of ?Essais");
    assertThat(shelf.links("39")).containsExactly("part-of ?Abhangigkeiten");
    assertThat(shelf.work("12").series())
        .isNotEmpty()
        .extracting(SeriesPlace::series)
        .isEqualTo(shelf.work("13").series().stream().map(SeriesPlace::series).toList());
    assertThat(shelf.work("35").relationships())
        .extracting(Relationship::targetId)
        .containsExactlyInAnyOrder(shelf.work("36").id(), shelf.work("37").id());
  }

  @Test
  void complementsStayApartAndASerialFollowsItsForerunner() throws IOException {
    Shelf shelf = shelf("comp-basic", "marc21");
    assertThat(shelf.works()).containsExactly("16", "17", "33", "34", "41", "42");
    assertThat(shelf.links("33")).containsExactly("follows Infection control");
    assertThat(shelf.links("41"))
        .containsExactly("part-of ?A study in continual improvement")
        .isEqualTo(shelf.links("42"));
  }

  static Stream<String> twins() {
    return FILES.keySet().stream()
        .filter(name -> name.endsWith("-unimarc.xml") && !name.contains("record-id"))
        .map(name -> name.replace("-unimarc.xml", ""))
        .filter(test -> FILES.containsKey(test + "-marc21.xml"));
  }

  /** Some twins have records that the other lacks, so only those in both are compared. */
  @ParameterizedTest
  @MethodSource("twins")
  void marc21AndUnimarcTwinsGiveTheSameWorks(String test) throws IOException {
    Shelf marc21 = shelf(test, "marc21");
    Shelf unimarc = shelf(test, "unimarc");
    Function<Shelf, List<String>> works =
        shelf ->
            shelf.blocks().stream()
                .map(
                    block ->
                        block.manifestations().stream()
                            .map(edition -> edition.record().id())
                            .filter(marc21.editions()::containsKey)
                            .filter(unimarc.editions()::containsKey)
                            .sorted()
                            .collect(joining(" ")))
                .filter(records -> !records.isEmpty())
                .sorted()
                .toList();
    assertThat(works.apply(unimarc)).isNotEmpty().isEqualTo(works.apply(marc21));
  }
}
