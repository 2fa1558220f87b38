package org.stemma.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.describe.Described.DEFAULT;
import static org.stemma.describe.Described.book;
import static org.stemma.describe.Described.source;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.source.SourceRecord;

class StaffDataTest {
  private static final String TITLE = "=245  10$aEbb";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=852  \\\\$bMAIN$xSECRET",
        "=876  \\\\$p1$cSECRET$eSECRET$xSECRET",
        "=876  \\\\$p1$jOn loan to SECRET",
        "=876  \\\\$p1$jRepair by SECRET",
        "=876  \\\\$p1$jSECRET",
        "=866  \\0$av.1$xSECRET",
        "=856  40$uhttps://example.org$xSECRET",
        "=541  \\\\$aSECRET",
        "=561  0\\$aSECRET",
        "=583  0\\$aSECRET",
        "=583  1\\$aKept$xSECRET",
        "=590  0\\$aSECRET",
        "=599  \\\\$aSECRET",
        "=955  \\\\$aSECRET",
        "=CAT  \\\\$aSECRET",
        "=952  \\\\$aMAIN$p1$xSECRET$eSECRET",
        "=952  \\\\$01$aMAIN$pSECRET",
        "=999  \\\\$i1$lFIC$o.STAFF. SECRET",
        "=945  \\\\$lmfic$i1$nSECRET",
        "=880  \\\\$6852-01$bMAIN$xSECRET",
        "=561  0\\$6880-01$aA gift\n=880  \\\\$6561-01$aSECRET",
        "=852  \\\\$bMAIN$pSECRET\n=876  \\\\$pSECRET$jWithdrawn"
      })
  void staffDataReachesNeitherTheDescriptionNorThePublicRecord(String field) {
    SourceRecord record = source(TITLE, field);
    assertThat(DEFAULT.display(record)).contains("SECRET");
    assertThat(DEFAULT.describe(record).toString()).doesNotContain("SECRET");
    assertThat(DEFAULT.display(DEFAULT.publicCopy(record)))
        .contains("Ebb")
        .doesNotContain("SECRET");
  }

  @Test
  void whatIsPublicStays() {
    SourceRecord record =
        source(
            "=001  1",
            TITLE,
            "=561  1\\$aA gift",
            "=590  \\\\$aSigned",
            "=852  \\\\$aXx$bMAIN$hF$zAsk",
            "=876  \\\\$p1$jOn loan");
    assertThat(DEFAULT.publicCopy(record).content()).isEqualTo(record.content());
  }

  @Test
  void theSettingsHideAndShowFurtherFields() {
    SourceRecord record =
        source(TITLE, "=590  \\\\$aSECRET", "=852  \\\\$bMAIN$zSECRET", "=970  \\\\$aLocal");
    MarcDescriber strict = Described.with("records.private", "59X, 852$z");
    assertThat(strict.describe(record) + strict.display(strict.publicCopy(record)))
        .contains("MAIN")
        .doesNotContain("SECRET");
    assertThat(DEFAULT.display(Described.with("records.public", "970").publicCopy(record)))
        .contains("Local");
  }

  @Test
  void aSuppressedRecordIsMarked() {
    assertThat(book("=942  \\\\$cBK$n1").suppressed()).isTrue();
    assertThat(book("=STA  \\\\$aSUPPRESSED").suppressed()).isTrue();
    assertThat(book("=942  \\\\$cBK$n0").suppressed()).isFalse();
  }
}
