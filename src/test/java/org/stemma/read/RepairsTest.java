package org.stemma.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.marc.MarcRecord;
import org.stemma.read.text.InputLimits;
import org.stemma.source.Position;
import org.stemma.source.Reading;

class RepairsTest {
  private final String binary = new String(Serialisation.MARC.file(Books.three()), UTF_8);

  @Test
  void wrongLengthsAreCorrected() {
    Read read = Read.of("00999" + binary.substring(5).replaceFirst("2450010", "2450008"));
    assertThat(read.records()).isEqualTo(Books.three());
    assertThat(read.repairs())
        .containsExactly("corrected the lengths in the directory", "corrected the record length");
  }

  @Test
  void lineBreaksBetweenRecordsAreSkipped() {
    Read read = Read.of(binary.replace("\u001d", "\u001d\r\n"));
    assertThat(read.records()).isEqualTo(Books.three());
    assertThat(read.remarks()).containsExactly("skipped line breaks or padding between records");
  }

  @Test
  void missingAndStrayTerminatorsCostNothing() {
    assertThat(Read.of(binary.replace("\u001d", "")).records()).isEqualTo(Books.three());
    assertThat(Read.of(binary.replace("\u001d", "\n")).records()).isEqualTo(Books.three());
    assertThat(Read.of(binary.replace("Brand", "Br\u001dnd")).titles())
        .startsWith("Brnd")
        .hasSize(3);
  }

  @Test
  void aRejectedRecordHasItsPlaceAndBytes() {
    int second = binary.indexOf('\u001d') + 1;
    String piece = binary.substring(second, second + 55);
    Read read =
        Read.of(
            binary.substring(0, second) + piece + Serialisation.MARC.text(Books.three().get(2)));
    Reading.Rejected rejected = read.only(Reading.Rejected.class).get(0);
    assertThat(read.ids()).containsExactly("1", "3");
    assertThat(rejected.position()).isEqualTo(new Position("input", 2, "byte " + second));
    assertThat(rejected.raw()).asString(UTF_8).isEqualTo(piece);
  }

  @Test
  void anOversizedRecordIsWrittenAndReadWhole() throws IOException {
    List<MarcRecord> records =
        List.of(Books.titled("1", "long ".repeat(30_000) + "end"), Books.titled("2", "Brand"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Iso2709Writer writer = new Iso2709Writer(out)) {
      writer.write(records.get(0));
      writer.write(records.get(1));
      assertThat(writer.oversized()).isEqualTo(1);
    }
    Read read = Read.of(out.toByteArray());
    assertThat(read.records()).isEqualTo(records);
    assertThat(read.repairs()).containsExactly("read a record longer than 99,999 bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=008  850320s1985|=008  850320s1985\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\|padded a short 008",
        "=LDR  00898nam a22002291 4500|=LDR  00000nam a22000001  4500|mended a leader of the wrong length",
        "=LDR  99999nz a2299999n 4500|=LDR  00000nz  a2200000n  4500|mended a leader of the wrong length",
        "=040  \\\\$dEL$$dIUL|=040  \\\\$dEL{dollar}$dIUL|removed a stray character before a subfield code",
        "=500  \\\\Plain text|=500  \\\\$aPlain text|put text with no subfield code in $a",
        "=500  $aNo indicators|=500  \\\\$aNo indicators|mended an indicator",
        "=500  \\\\$aOne$ two|=500  \\\\$aOne two|kept text with no subfield code in the subfield before it, or in $a"
      })
  void aFaultIsMendedAndNamed(String given, String mended, String repair) {
    Read read = Read.of(given.replace("$$d", "${dollar}d") + "\n=001  1\n");
    assertThat(read.mrk().lines()).contains(mended);
    assertThat(read.repairs()).contains(repair);
  }

  @ParameterizedTest
  @EnumSource(Serialisation.class)
  void aRecordPastTheLimitCostsNoOther(Serialisation format) {
    List<MarcRecord> records =
        List.of(
            Books.titled("1", "Brand"),
            Books.titled("2", "x".repeat(InputLimits.RECORD_BYTES + 9)),
            Books.titled("3", "Sult"));
    Read read = Read.of(format.file(records));
    assertThat(read.ids()).containsExactly("1", "3");
    assertThat(read.causes()).containsExactly(InputLimits.RECORD_TOO_LARGE);
  }

  @ParameterizedTest
  @EnumSource(
      value = Serialisation.class,
      names = {"MRK", "ALEPH"})
  void blanksAtTheEndOfEveryLineAreNotData(Serialisation format) {
    assertThat(
            Read.of(new String(format.file(Books.three()), UTF_8).replace("\n", " \n")).records())
        .isEqualTo(Books.three());
  }

  @Test
  void alephJoinsLongFieldsAndDeletes() {
    Read read =
        Read.of(
            """
        000000001 LDR   L 00000nam^a2200000^^^4500
        000000001 5050  L $$aOne, two,
        000000001 5050  L $$9^^$$athree
        000000002 FMT   L BK
        000000002 DEL   L $$aY
        """);
    assertThat(read.ids()).containsExactly("000000001");
    assertThat(read.mrk()).contains("=505  0\\$aOne, two, three\n");
    assertThat(read.deleted()).containsExactly("000000002");
  }

  @Test
  void jsonMayBeWrappedAndHaveOtherKeys() {
    String record = Serialisation.JSON.text(Books.three().get(0));
    Read read =
        Read.of(
            "{\"records\": [{\"id\": 7, "
                + record.substring(1)
                + ", {\"content\": "
                + record
                + "}], \"total\": 2}");
    assertThat(read.all()).hasSize(2);
    assertThat(read.titles()).containsExactly("Brand", "Brand");
  }

  @Test
  void jsonNestedPastTheLimitIsRejected() {
    Read read =
        Read.of(
            "{\"leader\":\"00000nam\",\"fields\":"
                + "[".repeat(100_000)
                + "\n"
                + Serialisation.JSON.text(Books.three().get(0)));
    assertThat(read.causes()).singleElement().asString().contains("nesting depth");
    assertThat(read.ids()).containsExactly("1");
  }
}
