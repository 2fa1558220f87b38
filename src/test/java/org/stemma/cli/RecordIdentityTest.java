package org.stemma.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.cli.Exports.book;
import static org.stemma.cli.Exports.clusters;
import static org.stemma.cli.Exports.copy;
import static org.stemma.cli.Exports.output;
import static org.stemma.cli.Exports.record;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stemma.model.Manifestation;

class RecordIdentityTest extends Nights {
  private static final String NOVEL = book("1", "Growth of the soil");
  private static final String MANUAL = book("1", "Discrete distributions");

  @Test
  void theSameNumberFromAnotherSourceOrAgencyIsAnotherRecord() throws IOException {
    output(library, "import", "--source", "elsewhere", file(MANUAL));
    assertThat(take(file(NOVEL, book("1", "Pan", "=003  NO"))))
        .contains("2 added")
        .doesNotContain("Warning");
    assertThat(clusters(library)).contains("elsewhere\t1\t");
  }

  @Test
  void aRecordWithNoNumberIsKnownAgain() throws IOException {
    take(file(book("1", "Pan", copy("one")).replace("=001  1\n", "")));
    assertThat(take(file(book("1", "Pan", copy("two")).replace("=001  1\n", ""))))
        .contains("0 added, 1 changed");
    assertThat(barcodes()).containsExactly("two");
  }

  @Test
  void aLaterImportReplacesAnUnrelatedRecordAndWarns() throws IOException {
    take(file(NOVEL));
    assertThat(take(file(MANUAL)))
        .contains("1 changed", "Warning: 1 record was replaced", "Growth of the soil", "--source");
    assertThat(titles()).containsExactly("Discrete distributions");
  }

  @Test
  void withinAFileTheLaterStateWinsAndAcrossFilesARelatedOneDoes() throws IOException {
    assertThat(take(file(MANUAL, NOVEL))).contains("1 added", "1 repeated", "--source");
    assertThat(take(file(NOVEL), file(book("1", "The growth of the soyl"))))
        .contains("1 changed", "1 repeated")
        .doesNotContain("Warning");
    assertThat(titles()).containsExactly("The growth of the soyl");
  }

  @Test
  void unrelatedRecordsWithOneNumberInTwoFilesAreBothKeptNightAfterNight() throws IOException {
    Path novel = file(NOVEL);
    Path manual = file(MANUAL);
    assertThat(take(novel, manual)).contains("2 read, 2 added", "Both are kept", "--source");
    List<Manifestation> first = shown();
    assertThat(titles()).containsExactly("Growth of the soil", "Discrete distributions");

    assertThat(take("--replace", manual, novel, manual))
        .contains("0 added, 0 changed, 2 unchanged, 1 repeated");
    assertThat(take(novel)).contains("1 unchanged").doesNotContain("Warning");
    assertThat(take(manual)).contains("1 unchanged").doesNotContain("Warning");
    assertThat(shown()).isEqualTo(first);

    assertThat(take(file(book("1", "Growth of the soil and other novels"))))
        .contains("1 changed")
        .doesNotContain("Warning");
    assertThat(titles())
        .containsExactly("Growth of the soil and other novels", "Discrete distributions");
    assertThat(take("--delete", file("1\n")))
        .contains("Deleted too, as they have the same number (1)");
    assertThat(titles()).isEmpty();
  }

  @Test
  void theirKeysDoNotDependOnTheOrderOfTheFiles() throws IOException {
    take(file(NOVEL), file(MANUAL));
    Map<String, String> agencies = agencies();
    nameASource();
    take(file(MANUAL), file(NOVEL));
    assertThat(agencies()).hasSize(2).isEqualTo(agencies);
  }

  @Test
  void aStoredRecordKeepsItsIdWhenAnUnrelatedOneJoinsIt() throws IOException {
    take(file(book("1", "History of the Norwegian novel")));
    Manifestation before = shown().get(0);
    assertThat(
            take(
                file(book("1", "A history of coastal shipping")),
                file(book("1", "History of the Norwegian novel"))))
        .contains("1 added, 0 changed, 1 unchanged");
    assertThat(shown()).hasSize(2).contains(before);
  }

  private static String koha(int number, String title, String barcode) {
    return book("1", title, copy(barcode), "=999  \\\\$c" + number + "$d" + number);
  }

  @Test
  void recordsThatTheirSystemNumbersApartAreTwoWhateverTheirTitles() throws IOException {
    assertThat(take(file(koha(7, "Pan", "seven"), koha(8, "Pan", "eight"))))
        .contains("2 added")
        .doesNotContain("Warning");
    assertThat(take(file(koha(9, "Pan", "nine")))).contains("1 added");
    assertThat(take(file(koha(8, "Victoria", "eight")))).contains("0 added, 1 changed");
    assertThat(titles()).containsExactly("Pan", "Victoria", "Pan");
    take(file(koha(7, "Pan", "seven").replace("00000nam", "00000dam")));
    assertThat(barcodes()).containsExactly("eight", "nine");
  }

  @Test
  void theRecordThatOnceReplacedItsNamesakeKeepsItsId() throws IOException {
    take(file(koha(8, "Pan", "later")));
    Manifestation stored = shown().get(0);
    assertThat(take(file(koha(7, "Pan", "earlier"), koha(8, "Pan", "later"))))
        .contains("1 added, 0 changed, 1 unchanged");
    assertThat(shown().get(0).id()).isEqualTo(stored.id());
    assertThat(barcodes()).containsExactly("later", "earlier");
  }

  @Test
  void aCompleteExportMayRenumberItsRecords() throws IOException {
    take(file(koha(7, "Pan", "old")));
    assertThat(take("--replace", file(koha(70, "Pan", "new")))).contains("0 added, 1 changed");
  }

  @Test
  void aRepeatWithMoreCopiesAddsThem() throws IOException {
    Path export =
        file(
            book("1", "Pan", copy("first")),
            book("1", "Pan", copy("second")),
            book("1", "Pan", copy("first")));
    assertThat(take(export)).contains("3 read, 1 added", "2 repeated");
    assertThat(take(export)).contains("1 unchanged");
    assertThat(barcodes()).containsExactlyInAnyOrder("first", "second");
  }

  @Test
  void holdingsJoinTheirRecordInEitherOrderAcrossImports() throws IOException {
    assertThat(take(file(holdings("nx ", "h1", "1", "early"))))
        .contains("Holdings records waiting for their bibliographic record: 1");
    assertThat(take(file(NOVEL))).doesNotContain("waiting");
    take(file(holdings("nx ", "h2", "1", "late")));
    assertThat(barcodes()).containsExactly("early", "late");

    take(
        file(
            holdings("dx ", "h1", "1", "early"),
            holdings("cx ", "h2", "2", "late"),
            book("2", "Pan")));
    assertThat(shown()).extracting(edition -> edition.items().size()).containsExactly(0, 1);
  }

  private static String holdings(String codes, String id, String edition, String barcode) {
    return record(codes, id, "=004  " + edition, "=852  0\\$bMAIN$hPT8950$p" + barcode);
  }

  private Map<String, String> agencies() {
    return shown().stream().collect(toMap(Nights::title, edition -> edition.record().agency()));
  }
}
