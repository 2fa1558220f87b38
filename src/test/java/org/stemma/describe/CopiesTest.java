package org.stemma.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.describe.Described.DEFAULT;
import static org.stemma.describe.Described.book;
import static org.stemma.describe.Described.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.Item;
import org.stemma.model.SerialHolding;
import org.stemma.model.StemmaException;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.source.Reading;
import org.stemma.source.SourceRecord;

class CopiesTest {
  private static final String TITLE = "=245  10$aEbb";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=952  \\\\$00$10$70$aHOME$bMAIN$cFIC$oF LEE$p31|AVAILABLE",
        "=952  \\\\$aMAIN$cFIC$oF LEE$p31$q2031-01-02|ON_LOAN",
        "=952  \\\\$11$aMAIN$cFIC$oF LEE$p31|MISSING",
        "=952  \\\\$7-1$aMAIN$cFIC$oF LEE$p31|ON_ORDER",
        "=999  \\\\$aF LEE$i31$kFIC$lFIC$mMAIN|AVAILABLE",
        "=949  \\\\$aF LEE$i31$kCHECKEDOUT$lFIC$mMAIN|ON_LOAN",
        "=949  \\\\$aF LEE$i31$lFIC$mMAIN|UNKNOWN",
        "=852  4\\$aorg$bHOME$bMAIN$cFIC$jF LEE$p31$sIn transit$xvisible|IN_TRANSIT",
        "=852  \\\\$bMAIN$cFIC$hF$iLEE$p31|UNKNOWN"
      })
  void theProfileIsChosenFromTheField(String field, Item.Status status) {
    assertThat(book(field).items())
        .extracting(Item::branch, Item::location, Item::callNumber, Item::barcode, Item::status)
        .containsExactly(tuple("MAIN", "FIC", "F LEE", "31", status));
  }

  @Test
  void sierraAndAlmaStatusesAreUnderstood() {
    assertThat(
            book(
                    "=945  \\\\$lmfic$i1$s-",
                    "=945  \\\\$lmfic$i2$s-$k01-02-31",
                    "=945  \\\\$lmfic$i3$sq",
                    "=945  \\\\$lmfic$i4$s-$on")
                .items())
        .extracting(Item::status, Item::due)
        .containsExactly(
            tuple(Item.Status.AVAILABLE, ""),
            tuple(Item.Status.ON_LOAN, "2031-01-02"),
            tuple(Item.Status.UNKNOWN, ""));
    assertThat(
            book("=AVA  \\\\$bMAIN$cStacks$eavailable", "=AVA  \\\\$bMAIN$echeck_holdings").items())
        .extracting(Item::status)
        .containsExactly(Item.Status.AVAILABLE, Item.Status.UNKNOWN);
  }

  @Test
  void anotherUseOfTheSameTagIsNoCopy() {
    assertThat(book("=952  \\\\$aDCLC123$bA library", "=999  \\\\$c7$d7").items()).isEmpty();
  }

  @Test
  void itemFieldsFindTheirLocation() {
    assertThat(
            book(
                    "=852  \\\\$bMAIN$p1",
                    "=852  \\\\$bEAST$p2",
                    "=876  \\\\$p2$jOn loan$k2031-01-02",
                    "=876  \\\\$p1$jAvailable")
                .items())
        .extracting(Item::branch, Item::status)
        .containsExactly(tuple("MAIN", Item.Status.AVAILABLE), tuple("EAST", Item.Status.ON_LOAN));
    assertThat(book("=852  \\\\$bMAIN", "=852  \\\\$bEAST", "=876  \\\\$jLost").items())
        .extracting(Item::branch, Item::status)
        .containsExactly(tuple("MAIN", Item.Status.UNKNOWN), tuple("EAST", Item.Status.MISSING));
  }

  @Test
  void everyRowOfASpreadsheetIsACopy(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("books.csv"),
            "Title,Author,Shelf mark,Status\nEbb,Ann Lee,,\nEbb,Ann Lee,F LEE,Lost\nEbb,Ann Lee,F LEE,Available\n");
    List<SourceRecord> rows = new ArrayList<>();
    new Inputs(ReadOptions.DEFAULTS, List.of())
        .read(
            file,
            reading -> {
              if (reading instanceof Reading.Taken taken) {
                rows.add(taken.record());
              }
            });
    SourceRecord joined =
        rows.stream()
            .reduce((first, repeat) -> DEFAULT.withCopiesOf(first, repeat).orElseThrow())
            .orElseThrow();
    assertThat(((EditionDescription) DEFAULT.describe(joined)).items())
        .extracting(Item::callNumber, Item::status)
        .containsExactlyInAnyOrder(
            tuple("", Item.Status.UNKNOWN),
            tuple("F LEE", Item.Status.MISSING),
            tuple("F LEE", Item.Status.AVAILABLE));
  }

  @Test
  void aHoldingsRecordGivesRunsFromCaptionsAndText() {
    HoldingsDescription holdings =
        (HoldingsDescription)
            DEFAULT.describe(
                source(
                    "=LDR  00000ny  a2200000 n 4500",
                    "=001  h1",
                    "=004  b1",
                    "=852  0\\$bMAIN$hQ1",
                    "=853  20$81$av.$bno.$i(year)$j(month)",
                    "=863  40$81.1$a1-40$b1-12$i1950-1989$j01-12",
                    "=863  40$81.2$a42-$i1991-",
                    "=868  \\0$80$av.1-40$zBound in"));
    assertThat(holdings.editionRecord()).isEqualTo("b1");
    assertThat(holdings.items()).isEmpty();
    assertThat(holdings.holdings())
        .containsExactly(
            new SerialHolding(
                "MAIN",
                "",
                "Q1",
                List.of(
                    "v.1:no.1 (1950:Jan.)-v.40:no.12 (1989:Dec.)",
                    "v.42 (1991)-",
                    "Indexes: v.1-40"),
                "Bound in"));
  }

  @Test
  void aLibraryAddsAProfileAndIsToldOfAMistake() {
    Description description =
        Described.with("copies.ours", "966; branch m; barcode b; on-loan s=2; otherwise available")
            .describe(source(TITLE, "=966  \\\\$mMAIN$b1$s2", "=966  \\\\$mMAIN$b2"));
    assertThat(((EditionDescription) description).items())
        .extracting(Item::status)
        .containsExactly(Item.Status.ON_LOAN, Item.Status.AVAILABLE);
    assertThatThrownBy(() -> Described.with("copies.ours", "966; brunch m"))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining("copies.ours")
        .hasMessageContaining("brunch");
  }

  @Test
  void aRepeatAddsItsCopiesAndACorrectionDoesNot() {
    SourceRecord first = source("=001  1", TITLE, "=952  \\\\$aMAIN$p1");
    SourceRecord joined =
        DEFAULT.withCopiesOf(first, source("=001  1", TITLE, "=952  \\\\$aEAST$p2")).orElseThrow();
    SourceRecord updated =
        DEFAULT.withCopiesOf(joined, source("=001  1", TITLE, "=952  \\\\$aWEST$p1")).orElseThrow();
    assertThat(((EditionDescription) DEFAULT.describe(updated)).items())
        .extracting(Item::branch)
        .containsExactly("EAST", "WEST");
    assertThat(
            DEFAULT.withCopiesOf(
                first, source("=001  1", "=245  10$aFlood", "=952  \\\\$aEAST$p2")))
        .isEmpty();
    assertThat(DEFAULT.withCopiesOf(first, first)).isEmpty();
  }
}
