package org.stemma.availability;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.Item;
import org.stemma.model.StatusReport;
import org.stemma.model.StemmaException;
import org.stemma.read.ReadOptions;
import org.stemma.settings.Settings;

class StatusFileTest {
  @TempDir Path folder;

  private StatusFile read(String text, Charset charset) throws IOException {
    Path file = Files.writeString(folder.resolve("status.csv"), text, charset);
    return StatusFile.read(
        file,
        ReadOptions.DEFAULTS,
        Settings.defaults().with("status.B", "unavailable, Being rebound"));
  }

  @Test
  void aFileAsExcelSavesItGivesTheSameAsACleanOne() throws IOException {
    List<StatusReport> clean =
        read("barcode,status,due\n001,on loan,2030-01-31\n002,B,\n", UTF_8).reports();

    assertThat(clean)
        .containsExactly(
            new StatusReport("001", Item.Status.ON_LOAN, "", "2030-01-31"),
            new StatusReport("002", Item.Status.UNAVAILABLE, "Being rebound", ""));
    String saved =
        "Loans report;;\r\n\r\nBarcode;Status;Due date\r\n 001 ;Prêté;31.01.2030\r\n;;\r\n\"002\";b;\r\n";
    for (Charset charset : List.of(ISO_8859_1, StandardCharsets.UTF_16)) {
      assertThat(read(saved, charset).reports()).isEqualTo(clean);
    }
  }

  @Test
  void aCopyThatIsDueBackIsNotOnTheShelfEvenIfTheDateIsUnreadable() throws IOException {
    StatusFile file = read("barcode,status,due\n1,available,2030-01-31\n2,available,soon\n", UTF_8);

    assertThat(file.reports())
        .extracting(StatusReport::status)
        .containsExactly(Item.Status.ON_LOAN, Item.Status.ON_LOAN);
    assertThat(file.faults())
        .singleElement()
        .asString()
        .contains("line 3", "\"soon\" is not a date");
  }

  @Test
  void badRowsAreNamedAndTheRestTaken() throws IOException {
    StatusFile file =
        read(
            "barcode,status\n,lost\n3.12E+13,lost\n1,lost\n2,with A. Reader\n1,available\n", UTF_8);

    assertThat(file.reports())
        .containsExactly(
            new StatusReport("1", Item.Status.AVAILABLE, "", ""),
            new StatusReport("2", Item.Status.UNKNOWN, "", ""));
    assertThat(file.faults())
        .satisfiesExactly(
            fault -> assertThat(fault).endsWith("line 2: there is no barcode."),
            fault -> assertThat(fault).contains("line 3", "rounded"));
    assertThat(file.unknownWords()).isEqualTo(Map.of("with A. Reader", 1));
  }

  @Test
  void aFileWithoutStatusesIsRefused() {
    assertThatThrownBy(() -> read("barcode,title\n1,Emma\n", UTF_8))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining("no column headed \"status\"");
  }
}
