package org.stemma.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.stemma.marc.MarcRecord;

@Tag("slow")
class DamagePropertiesTest {
  private static final int RECORDS = 5;
  private static final byte[] MEANINGFUL =
      "\u001d\u001e\u001f\u001b\n\r\0<>/&\"{}[]\\$= 09!-".getBytes(UTF_8);

  @Property(tries = 300, seed = "1")
  void everySerialisationGivesTheSameRecords(@ForAll Serialisation format, @ForAll long seed) {
    List<MarcRecord> records = Books.awkward(new Random(seed), RECORDS);
    Read read = Read.of(format.file(records));
    assertThat(read.records()).isEqualTo(records);
    assertThat(read.all()).hasSize(RECORDS);
    assertThat(read.repairs()).isEmpty();
  }

  @Property(tries = 1500, seed = "2")
  void truncationKeepsEveryWholeRecordAndReportsACutOne(
      @ForAll Serialisation format, @ForAll long seed) {
    Random random = new Random(seed);
    List<MarcRecord> records = Books.awkward(random, RECORDS);
    int victim = random.nextInt(RECORDS);
    int cut = random.nextInt(format.start(records, victim) + 1, format.end(records, victim) - 1);
    Read read = Read.of(Arrays.copyOf(format.file(records), cut), format.forced());
    assertThat(read.records()).containsAll(records.subList(0, victim));
    assertThat(read.taken().size() + read.causes().size()).isGreaterThan(victim);
    if (format != Serialisation.MRK && format != Serialisation.ALEPH) {
      assertThat(read.taken()).hasSize(victim);
    }
  }

  @Property(tries = 6000, seed = "3")
  void damageWithinOneRecordCostsNoOther(@ForAll Serialisation format, @ForAll long seed) {
    Random random = new Random(seed);
    List<MarcRecord> records = Books.awkward(random, RECORDS);
    int victim = random.nextInt(RECORDS);
    // The last byte of an Aleph record is the line break that starts the next.
    int end = format.end(records, victim) - (format == Serialisation.ALEPH ? 1 : 0);
    int from = random.nextInt(format.start(records, victim), end);
    int to = Math.min(end, from + random.nextInt(20));
    byte[] file = format.file(records);
    ByteArrayOutputStream damaged = new ByteArrayOutputStream();
    damaged.write(file, 0, from);
    damaged.writeBytes(noise(random, random.nextInt(6)));
    damaged.write(file, to, file.length - to);

    Read read = Read.of(damaged.toByteArray());
    List<MarcRecord> others = new ArrayList<>(records);
    others.remove(victim);
    assertThat(read.records()).as(damaged.toString(UTF_8)).containsAll(others);
    assertThat(read.all().size() - read.remarks().size())
        .as(damaged.toString(UTF_8))
        .isGreaterThanOrEqualTo(RECORDS);
  }

  @Property(tries = 1500, seed = "4")
  void whateverIsTakenFromNoiseCanBeExportedAndReadAgain(
      @ForAll Serialisation format, @ForAll long seed) {
    Random random = new Random(seed);
    byte[] file = format.file(Books.awkward(random, RECORDS));
    for (byte b : noise(random, 12)) {
      file[random.nextInt(file.length)] = b;
    }
    List<MarcRecord> taken = Read.of(file, format.forced()).records();
    assertThat(Read.of(Serialisation.written(MarcXmlWriter::new, taken)).records())
        .isEqualTo(taken);
  }

  @Property(tries = 400, seed = "5")
  void aCutArchiveIsReportedAndGivesOnlyWholeRecords(
      @ForAll Serialisation format, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<MarcRecord> records = Books.awkward(random, 30);
    byte[] packed = PackingTest.gzip(format.file(records));
    Read read = Read.of(Arrays.copyOf(packed, random.nextInt(2, packed.length)), format.forced());
    assertThat(read.causes()).anyMatch(cause -> cause.contains("the archive is damaged"));
    assertThat(read.records()).isEqualTo(records.subList(0, read.taken().size()));
  }

  @Property(tries = 500, seed = "6")
  void damageWithinOneRowCostsNoOther(@ForAll long seed) {
    Random random = new Random(seed);
    String before = "Title,Author,Year,ISBN,Due\nBrand,\"Ibsen, Henrik\",1866,,\n";
    byte[] row = "\"Sult, en roman\",Knut Hamsun,1890,0-19-283387-1,2026-01-31".getBytes(UTF_8);
    for (byte b : noise(random, 3)) {
      row[random.nextInt(row.length)] = b;
    }
    String after = "\nGengangere,Henrik Ibsen,1881,,\nKransen,\"Undset, Sigrid\",1920,,\n";
    Read read = Read.of((before + new String(row, ISO_8859_1) + after).getBytes(ISO_8859_1));
    assertThat(read.titles()).contains("Brand", "Gengangere", "Kransen");
    assertThat(read.taken().size() + read.causes().size()).isGreaterThanOrEqualTo(4);
  }

  private static byte[] noise(Random random, int length) {
    byte[] noise = new byte[length];
    for (int i = 0; i < length; i++) {
      noise[i] =
          random.nextBoolean()
              ? (byte) random.nextInt(256)
              : MEANINGFUL[random.nextInt(MEANINGFUL.length)];
    }
    return noise;
  }
}
