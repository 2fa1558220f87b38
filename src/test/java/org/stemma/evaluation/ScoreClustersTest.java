package org.stemma.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cli.Commands;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class ScoreClustersTest {
  private static final String SAMPLE_LABELS =
      "src/test/resources/org/stemma/evaluation/sample-labels.tsv";

  /** The two editions of Ulysses are wrongly labelled apart, and Emma with the first of them. */
  private static final String LABELS =
      "record,work\nulysses-1922,é\nulysses-2000,b\nemma,é\nsult,c\nhunger,c\n";

  private static final String FIGURES = "(no set)\t5\t0.800\t0.800\t0.500\t0.500";

  @TempDir Path folder;

  private Commands.Result score(byte[] labels) throws IOException {
    return SampleSite.library()
        .run("score-clusters", Files.write(folder.resolve("labels.csv"), labels).toString());
  }

  private Commands.Result score(String labels) throws IOException {
    return score(labels.getBytes(UTF_8));
  }

  @Test
  void theSampleIsGroupedAsItIsLabelled() {
    Commands.Result result =
        SampleSite.library()
            .run("score-clusters", SAMPLE_LABELS, "--min-precision", "1", "--min-recall", "0.98");
    assertThat(result.status()).as(result.out() + result.err()).isZero();
    assertThat(result.err()).doesNotContain("standing alone", "left out");
  }

  @Test
  void readsLabelsHoweverTheyWereSaved() throws IOException {
    for (byte[] saved :
        List.of(
            LABELS.getBytes(UTF_8),
            LABELS.getBytes(StandardCharsets.ISO_8859_1),
            LABELS.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
            ("\ufeffOur labels\n\n" + LABELS)
                .replace(',', ';')
                .replace("\n", ";\r\n")
                .getBytes(UTF_8),
            LABELS
                .replace("record,work", "Record ID, Work")
                .replace("emma,é", "\"emma\", É ")
                .getBytes(UTF_8),
            (LABELS + LABELS + "persuasion,\n").getBytes(UTF_8))) {
      assertThat(score(saved).out()).contains(FIGURES);
    }
  }

  @Test
  void setsCountTheSameInTheMeanAndAMissingRecordStandsAlone() throws IOException {
    Commands.Result result = score("set,record,work\na,sult,1\nＡ.,lost,1.\nb,emma,1\n");
    assertThat(result.out())
        .contains("a\t2\t1.000\t0.500\t1.000\t0.000", "mean\t3\t1.000\t0.750\t1.000\t0.500");
    assertThat(result.err()).contains("\"lost\" on line 3");
  }

  @Test
  void failsBelowAMinimum() throws IOException {
    String labels = Files.writeString(folder.resolve("labels.csv"), LABELS).toString();
    Commands.Result result =
        SampleSite.library().run("score-clusters", labels, "--min-recall", "0.9");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("Recall is 0.80000, below the minimum of 0.9.");
    assertThat(SampleSite.library().run("score-clusters", labels, "--min-recall", "90").status())
        .isEqualTo(2);
  }

  @Test
  void namesWhatIsWrongWithAFile() throws IOException {
    assertThat(score("emma,a\n").err()).contains("the headings \"record\" and \"work\"");
    assertThat(score("record,work\n").err()).contains("no row with both");
    assertThat(score("record,work,label\n").err())
        .contains("line 1: two columns could be the work");
    assertThat(score("record,work\nlost,a\n").err()).contains("none of the records");
    assertThat(score("record,work\nemma,Austen, Emma\n").err())
        .contains("line 2: there are more cells");
    assertThat(score("record,work\nemma,a\nemma,b\n").err())
        .contains("line 3", "another work on line 2");
  }

  @Test
  void aNumberThatTwoSourcesUseNeedsItsSource() throws IOException {
    Path records =
        Files.writeString(
            folder.resolve("one.mrk"),
            "=LDR  00000nam a2200000 a 4500\n=001  1234\n=245  00$aTide tables\n");
    Path labels = folder.resolve("labels.csv");
    try (TestLibrary library = new TestLibrary(folder.resolve("data"))) {
      library.run("import", "--source", "north", records.toString());
      library.run("import", "--source", "south", records.toString());
      Files.writeString(labels, "record,work\n1234,a\n");
      assertThat(library.run("score-clusters", labels.toString()).err()).contains("north or south");
      Files.writeString(labels, "record,work,source\n\"1,234\",a,north\n");
      assertThat(library.run("score-clusters", labels.toString()).out())
          .contains("\t1\t1.000\t1.000");
    }
  }
}
