package org.stemma.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.StemmaException;
import org.stemma.source.Reading;

class PackingTest {
  private final byte[] marc = Serialisation.MARC.file(Books.three());

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (String name : new TreeSet<>(entries.keySet())) {
        out.putNextEntry(new ZipEntry(name));
        out.write(entries.get(name));
      }
    }
    return packed.toByteArray();
  }

  @Test
  void aZipMayHoldAnyFormatsAndClutter() throws IOException {
    Read read =
        Read.of(
            zip(
                Map.of(
                    "a.mrc.gz",
                    gzip(marc),
                    "b/c.csv",
                    "Title\nSult".getBytes(UTF_8),
                    "__MACOSX/._a",
                    new byte[9],
                    "README.txt",
                    "Hello".getBytes(UTF_8),
                    "d.bin",
                    "What?".getBytes(UTF_8))));
    assertThat(read.titles()).containsExactly("Brand", "Når vi døde vågner", "Vildanden", "Sult");
    assertThat(read.taken().get(3).position().file()).isEqualTo("input!b/c.csv");
    assertThat(read.only(Reading.Rejected.class))
        .extracting(rejected -> rejected.position().file())
        .containsExactly("input!d.bin");
  }

  @Test
  void aFolderIsReadInOrderOfNames(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("b")).resolve("later"), "=001  4\n=245  00$aSult");
    Files.write(folder.resolve("a"), marc);
    Files.writeString(folder.resolve(".DS_Store"), "x");
    Read read = Read.of(folder);
    assertThat(read.ids()).containsExactly("1", "2", "3", "4");
    assertThat(read.all()).hasSize(4);
  }

  @Test
  void joinedGzipFilesAreAllRead() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.writeBytes(gzip(marc));
    joined.writeBytes(gzip(marc));
    assertThat(Read.of(joined.toByteArray()).ids()).hasSize(6);
  }

  @Test
  void aZipCutAnywhereInItsEntriesIsReported() throws IOException {
    byte[] packed = zip(Map.of("a.mrc", marc, "b.mrc", marc));
    int directory = new String(packed, ISO_8859_1).indexOf("PK\1\2");
    for (int cut = 4; cut < directory; cut++) {
      assertThat(Read.of(Arrays.copyOf(packed, cut), Serialisation.MARC.forced()).causes())
          .as("cut at " + cut)
          .isNotEmpty();
    }
  }

  @Test
  void nestingHasALimit() throws IOException {
    byte[] deepest = gzip(gzip(gzip(gzip(marc))));
    assertThat(Read.of(deepest).ids()).hasSize(3);
    assertThat(Read.of(gzip(deepest)).causes())
        .containsExactly("archives are nested more than 4 deep");
  }

  @Test
  void unpackedSizeHasALimit() throws IOException {
    byte[] member = gzip(new byte[8 << 20]);
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    IntStream.range(0, 200).forEach(i -> bomb.writeBytes(member));
    assertThatThrownBy(() -> Read.of(gzip(bomb.toByteArray()), Serialisation.MARCXML.forced()))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining("250 times its size");
  }

  @Test
  void whatHoldsNoRecordsIsNamed(@TempDir Path folder) throws IOException {
    assertThat(Read.of("").remarks()).containsExactly("the file is empty");
    assertThat(Read.of(zip(Map.of("[Content_Types].xml", marc))).causes())
        .singleElement()
        .asString()
        .contains("save it as CSV");
    assertThatThrownBy(() -> Read.of("Dear reader"))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining("input: it is not MARC");
    assertThatThrownBy(() -> Read.of(folder.resolve("gone")))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining("no such file");
  }
}
