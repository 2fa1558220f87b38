package org.stemma.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.source.Syntax;
import org.stemma.testing.SharedData;

@Tag("slow")
class RealFilesTest {
  static Stream<Arguments> files() throws IOException {
    return Files.readAllLines(SharedData.path("SOURCES.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(cells -> cells[0].matches("(formats|authorities|catalogue)/.*"))
        .map(cells -> Arguments.of(cells[0], Integer.parseInt(cells[1]), cells[2]));
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyRecordIsAccountedForInItsFlavour(String file, int count, String kind) {
    Read read = Read.of(SharedData.path(file));
    assertThat(read.all().size() - read.remarks().size()).isEqualTo(count);
    // The last record of that file really is cut short.
    assertThat(read.causes()).hasSize(file.equals("formats/holdings.mrc") ? 1 : 0);
    Syntax flavour =
        kind.contains("unimarc")
            ? Syntax.UNIMARC
            : kind.contains("normarc") ? Syntax.NORMARC : Syntax.MARC21;
    // Two files gathered from many libraries have some UNIMARC among their MARC 21.
    int others = file.matches(".*(damaged|pride-and-prejudice).*") ? 17 : 0;
    assertThat(
            read.taken().stream()
                .filter(taken -> taken.record().syntax() != flavour)
                .map(Reading.Taken::id))
        .hasSize(others);
    if (kind.endsWith("auth")) {
      assertThat(read.taken()).allMatch(taken -> taken.kind() == RecordKind.AUTHORITY);
    }
  }

  @Test
  void marc8AndUtf8TwinsGiveTheSameText() {
    List<String> marc8 =
        Read.of(SharedData.path("formats/twin-marc8.mrc.gz")).mrk().lines().toList();
    List<String> utf8 = Read.of(SharedData.path("formats/twin-utf8.mrc.gz")).mrk().lines().toList();
    assertThat(marc8).hasSameSizeAs(utf8);
    assertThat(
            IntStream.range(0, utf8.size())
                .filter(i -> !marc8.get(i).equals(utf8.get(i)))
                .mapToObj(i -> marc8.get(i) + "\n" + utf8.get(i)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "formats/oversized.mrc",
        "formats/damaged.mrc.gz",
        "formats/aleph.seq",
        "formats/marcedit.mrk.gz",
        "formats/unimarc-hugo.xml",
        "formats/normarc.mrc",
        "catalogue/pennstate.mrc.gz"
      })
  void everyExportGivesBackEveryField(String file) {
    Read first = Read.of(SharedData.path(file));
    for (Serialisation.Opener writer :
        List.<Serialisation.Opener>of(MarcXmlWriter::new, Iso2709Writer::new, MrkWriter::new)) {
      Read again = Read.of(Serialisation.written(writer, first.records()));
      assertThat(again.ids()).isEqualTo(first.ids());
      assertThat(
              IntStream.range(0, first.ids().size())
                  .filter(
                      i ->
                          !Arrays.equals(
                              first.taken().get(i).record().content(),
                              again.taken().get(i).record().content()))
                  .mapToObj(first.ids()::get))
          .isEmpty();
    }
  }
}
