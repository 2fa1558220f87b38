package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.cli.Exports.binary;
import static org.stemma.cli.Exports.book;
import static org.stemma.cli.Exports.clusters;
import static org.stemma.cli.Exports.copy;
import static org.stemma.cli.Exports.output;
import static org.stemma.cli.Exports.record;
import static org.stemma.cli.Exports.shelf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.text.Resources;

class EveryNightTest extends Nights {
  private static final String HUNGER = book("1", "Hunger");
  private static final String PAN = book("2", "Pan");

  @Test
  void theSummaryCountsEachOutcomeAndImportingAgainChangesNothing() throws IOException {
    Path first = file(HUNGER, PAN);
    Commands.Result result = attempt(first);
    assertThat(result.out())
        .startsWith("Records: 2 read, 2 added, 0 changed, 0 unchanged, 0 rejected\n");
    assertThat(result.err()).containsPattern("Storing +2 .*/s");
    String clusters = clusters(library);
    List<Manifestation> before = shown();

    Commands.Result again = attempt(first);
    assertThat(again.out())
        .startsWith("Records: 2 read, 0 added, 0 changed, 2 unchanged, 0 rejected\n");
    assertThat(again.err()).doesNotContain("Indexing");
    assertThat(clusters(library)).isEqualTo(clusters);
    assertThat(shown()).isEqualTo(before);

    assertThat(take(file(book("1", "Hunger : a novel"), PAN, book("3", "Victoria"))))
        .startsWith("Records: 3 read, 1 added, 1 changed, 1 unchanged, 0 rejected\n")
        .doesNotContain("Warning");
    assertThat(shown().get(0).id()).isEqualTo(before.get(0).id());
    assertThat(titles().get(0)).contains("a novel");
  }

  @Test
  void aBadRecordIsReportedAndKeptAndTheRestGoOn() throws IOException {
    byte[] bad = "00099nam a2200037 a 4500no directory at all\u001d".getBytes(UTF_8);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Stream.of(binary(HUNGER), bad, binary(PAN)).forEach(bytes::writeBytes);
    Path file = file(bytes.toByteArray());

    Commands.Result result = attempt(file);
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out())
        .startsWith("Records: 3 read, 2 added, 0 changed, 0 unchanged, 1 rejected");
    String where = file + ", record 2 (byte " + binary(HUNGER).length + "): ";
    assertThat(result.err()).containsPattern(Pattern.quote("Rejected " + where) + "\\w+ \\w+");
    String reasons =
        result
            .out()
            .lines()
            .filter(line -> line.startsWith("Rejected records"))
            .findFirst()
            .orElseThrow()
            .split(": ", 2)[1];
    assertThat(Path.of(reasons)).content().contains(where);
    assertThat(Files.readAllBytes(Path.of(reasons.replaceFirst("txt$", "records")))).endsWith(bad);
    assertThat(titles()).containsExactly("Hunger", "Pan");

    assertThat(attempt("--input-format", "marc", file(bad)).status()).isEqualTo(1);
  }

  @Test
  void recordsAreDeletedByLeaderByAlephAndByAListAndComeBackWithTheirIds() throws IOException {
    Path all =
        file(
            HUNGER,
            PAN,
            book("000000003", "Victoria"),
            book("4", "Mysteries", "=003  NO"),
            book("4", "Dreamers", "=003  SE"));
    take(all);
    List<String> ids = shown().stream().map(Manifestation::id).toList();

    assertThat(take(file(record("dam", "1", "=245  10$aHunger")))).contains("1 read", "1 deleted");
    assertThat(
            take(
                file(
                    "000000003 FMT   L BK\n000000003 LDR   L 00000nam^a2200000^a^4500\n000000003 DEL   L $$aY\n")))
        .contains("1 deleted");
    assertThat(take("--delete", file("id\n2\n(SE)4\n99\n")))
        .contains("3 read", "2 deleted", "1 already gone");
    assertThat(titles()).containsExactly("Mysteries");

    assertThat(take(all)).contains("4 added");
    assertThat(shown()).extracting(Manifestation::id).isEqualTo(ids);
  }

  @Test
  void aListDeletesAHarvestedRecordByItsNumber() throws IOException {
    take(
        file(
            """
        <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords><record>
        <header><identifier>oai:library.example:77</identifier></header><metadata>
        <record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 a 4500</leader>
        <controlfield tag="001">1</controlfield>
        <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Hunger</subfield></datafield>
        </record></metadata></record></ListRecords></OAI-PMH>
        """));
    assertThat(take("--delete", file("1\n"))).contains("1 deleted");
    assertThat(titles()).isEmpty();
  }

  @Test
  void aSuppressedRecordIsStoredButNotShown() throws IOException {
    take(file(HUNGER));
    assertThat(take(file(book("1", "Hunger", "=942  \\\\$n1"))))
        .contains("1 changed", "Suppressed, so stored but not shown (1)");
    assertThat(titles()).isEmpty();
    assertThat(output(library, "export", "--format", "marcxml", "--source", source))
        .contains("Hunger");
    take(file(HUNGER));
    assertThat(titles()).containsExactly("Hunger");
  }

  @Test
  void replaceRemovesAFifthOfItsOwnSourceAndMoreOnlyByForce() throws IOException {
    output(library, "import", "--source", "bystander", file(PAN));
    take(file(shelf(10)));

    Commands.Result refused = attempt("--replace", file(shelf(7), HUNGER));
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("3 of the 10", "--force");
    assertThat(attempt("--replace", file("")).status()).isEqualTo(1);
    assertThat(titles()).hasSize(10);

    assertThat(take("--replace", file(shelf(8)))).contains("Removed, as not in this export: 2");
    assertThat(take("--replace", "--force", file(shelf(1))))
        .contains("Removed, as not in this export: 7");
    assertThat(titles()).hasSize(1);
    assertThat(clusters(library)).contains("bystander\t2\t");
  }

  @Test
  void replaceKeepsWhatCameDamagedAndRefusesAFileThatWasCutShort() throws IOException {
    take(file(shelf(20)));
    Commands.Result damaged =
        attempt("--replace", file(shelf(20).replace("=001  b4\n", "=001  b4\n=2$a\n")));
    assertThat(damaged.status()).as(damaged.out()).isEqualTo(3);
    assertThat(damaged.out()).contains("Rejected, so kept as it was (1)");

    Commands.Result cut =
        attempt(
            "--replace", file(Arrays.copyOf(binary(shelf(20)), binary(shelf(18)).length + 200)));
    assertThat(cut.status()).isEqualTo(1);
    assertThat(cut.err()).contains("needs a complete export");
    assertThat(titles()).hasSize(20);
  }

  @Test
  void aDryRunSaysWhatTheRealOneDoesAndChangesNothing() throws IOException {
    take(file(shelf(10)));
    List<Manifestation> before = shown();
    Object[] arguments = {
      "--replace", file(shelf(9).replace("$c1900", "$c1899"), HUNGER), "--delete", file("b8\n")
    };

    String dry = take(Stream.concat(Stream.of("--dry-run"), Stream.of(arguments)).toArray());
    assertThat(dry)
        .startsWith("Dry run")
        .contains("1 added, 1 changed, 7 unchanged, 1 repeated, 1 deleted", "export: 1");
    assertThat(shown()).isEqualTo(before);
    assertThat(take(arguments))
        .startsWith(dry.substring(dry.indexOf("Records"), dry.indexOf("Catalogue")));
  }

  @Test
  void aDryRunLeavesNoCatalogueWhereThereWasNoneButReadsTheSettings() throws IOException {
    Path fresh = folder.resolve("fresh");
    Path objects = file(Resources.text("org/stemma/sample/objects.ttl"));
    assertThat(take("--dry-run", "--data", fresh, file(shelf(3)))).contains("3 added");
    assertThat(take("--dry-run", "--data", fresh, objects)).startsWith("Dry run");
    assertThat(fresh).doesNotExist();

    Path settings = Files.createDirectory(fresh).resolve("stemma.conf");
    Files.writeString(settings, "status.LOST = mislaid\n");
    assertThat(attempt("--dry-run", "--data", fresh, file(shelf(3))).err()).contains("mislaid");
    assertThat(fresh.toFile().list()).containsExactly("stemma.conf");
  }

  @Test
  void theStatusOfCopiesIsRefreshedFromASpreadsheet() throws IOException {
    Path export = file(book("1", "Hunger", copy("lent"), copy("stays")));
    take(export);
    Path statuses =
        file("Barcode,Status,Due\nlent,On loan,2099-01-02\nstays,Available,\nstray,Lost,\n");
    assertThat(output(library, "status", statuses))
        .contains("1 changed, 1 unchanged, 1 not in the catalogue", "stray");
    assertThat(output(library, "status", statuses)).contains("0 changed, 2 unchanged");
    assertThat(shown().get(0).items())
        .extracting(item -> item.status().code(), Item::due)
        .containsExactly(tuple("on-loan", "2099-01-02"), tuple("available", ""));
    assertThat(take(export)).contains("1 unchanged");
    assertThat(shown().get(0).items())
        .extracting(item -> item.status().code(), Item::due)
        .containsExactly(tuple("available", ""), tuple("available", ""));
  }

  @Test
  void standardInputAndFoldersAreRead() throws IOException {
    assertThat(
            Commands.run(library.environment(), binary(HUNGER), "import", "--source", source, "-")
                .out())
        .contains("1 added");
    Path drop = Files.createDirectory(folder.resolve("drop"));
    Files.writeString(drop.resolve("tonight"), PAN);
    take(drop);
    assertThat(titles()).containsExactly("Hunger", "Pan");
  }
}
