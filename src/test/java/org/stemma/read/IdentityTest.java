package org.stemma.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stemma.source.Position;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.source.Syntax;
import org.stemma.testing.Mrk;

class IdentityTest {
  private static final String BOOK =
      "=100  1\\$aIbsen, Henrik\n=245  10$aBrand\n=260  \\\\$c1866\n";

  @Test
  void aDerivedIdSurvivesChangesToCopiesButNotToTheEdition() {
    String id = Mrk.taken(BOOK + "=952  \\\\$p1$70").id();
    assertThat(Mrk.taken("=005  20260101\n" + BOOK + "=650  \\0$aPriests\n=952  \\\\$p2$71").id())
        .isEqualTo(id);
    assertThat(Mrk.taken(BOOK.replace("1866", "1885")).id()).isNotEqualTo(id);
  }

  @Test
  void aSystemNumberStandsInForA001() {
    assertThat(Mrk.taken(BOOK + "=999  \\\\$c42$d42").id()).isEqualTo("42");
    assertThat(Mrk.taken(BOOK + "=907  \\\\$a.b1234567x").id()).isEqualTo(".b1234567x");
    assertThat(Mrk.taken(BOOK + "=999  \\\\$aPT8890$c1$i3001").id()).startsWith("auto-");
  }

  @Test
  void theLeaderSaysKindAndDeletion() {
    assertThat(Mrk.taken("=LDR  00000ny  a2200000   4500\n=001  h\n=003  X").kind())
        .isEqualTo(RecordKind.HOLDINGS);
    assertThat(Mrk.readings("=LDR  00000dam a2200000   4500\n=001  7\n=003  X"))
        .containsExactly(
            new Reading.Deleted(
                new Position("test.mrk", 1, "line 1"), RecordKind.BIBLIOGRAPHIC, "X", "7"));
  }

  @Test
  void theFlavourIsDetectedUnlessGiven() {
    String unimarc = "=001  1\n=003  http://example.org/1\n=200  1\\$aBrand";
    assertThat(Mrk.source(unimarc).syntax()).isEqualTo(Syntax.UNIMARC);
    assertThat(Mrk.taken(unimarc).agency()).isEmpty();
    assertThat(Mrk.source("=019  \\\\$bl\n=100  \\0$aIbsen, Henrik$jn.\n=245  10$aBrand").syntax())
        .isEqualTo(Syntax.NORMARC);
    assertThat(
            Read.of(BOOK.getBytes(UTF_8), ReadOptions.of(null, null, "NORMARC", null))
                .taken()
                .get(0)
                .record()
                .syntax())
        .isEqualTo(Syntax.NORMARC);
  }

  @Test
  void aListOfIdsGivesDeletions() {
    List<Reading> readings = new ArrayList<>();
    IdList.readFrom(
        new ByteArrayInputStream(
            "Record ID\r\n\r\n 001 \r\n\"(OCoLC)77\",\r\n# gone\r\n"
                .getBytes(StandardCharsets.UTF_16)),
        "ids",
        readings::add);
    assertThat(readings)
        .containsExactly(
            new Reading.Deleted(new Position("ids", 1, "line 3"), null, null, "001"),
            new Reading.Deleted(new Position("ids", 2, "line 4"), null, "OCoLC", "77"));
  }
}
