package org.stemma.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.stemma.describe.Described.DEFAULT;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.marc.Subfield;
import org.stemma.model.EditionDescription;
import org.stemma.model.StemmaException;
import org.stemma.model.Title;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;

/** Records made of telling words and punctuation in no sensible order. */
class OddRecordsTest {
  private static final String[] TAGS =
      ("010 019 020 022 024 035 041 046 100 101 110 111 130 150 200 214 240 245 245 245 246 260 264 306 327 400 454 461 490 500 500 505 505 511 534 "
              + "550 574 600 604 630 650 700 700 710 730 740 758 765 776 800 850 852 853 856 863 866 876 880 900 945 952 999")
          .split(" ", -1);
  private static final String[] PIECES =
      (" | | | ; | : | / | = |. |, |--|-|[|]|(|)|\"|<<|>>|&|.|:|by|and|or|the|de|Ann|Lee|A.|translated|read by|Based on|novel|Translation of|"
              + "Originaltitler:|Originally published|as|Contents:|Sequel|French|Selections|1990|19--|v. 1|245-01|880-01|http://|(DLC)|9780306406157|Sir|海|\u0088|\u0089|é|\uD83D\uDE00")
          .split("\\|", -1);
  private static final String CODES = "aaaaabcdefghiklmnpqrstuvwxyz0134689";

  @Test
  void noRecordMakesDescribingCrash() {
    Random random = new Random(3);
    for (int i = 0; i < Integer.getInteger("records", 5000); i++) {
      SourceRecord record =
          new SourceRecord(
              List.of(Syntax.MARC21, Syntax.MARC21, Syntax.UNIMARC, Syntax.NORMARC).get(i % 4),
              StoredMarc.encode(record(random)));
      Throwable thrown =
          catchThrowable(
              () -> {
                DEFAULT.publicCopy(record);
                if (DEFAULT.describe(record) instanceof EditionDescription edition) {
                  assertThat(edition.title().kind()).isEqualTo(Title.Kind.PROPER);
                  assertThat(edition.title().main()).isNotBlank();
                  assertThat(edition.references())
                      .allMatch(reference -> !reference.titles().isEmpty());
                }
              });
      if (thrown != null && !(thrown instanceof StemmaException)) {
        throw new AssertionError(DEFAULT.display(record), thrown);
      }
    }
  }

  private static MarcRecord record(Random random) {
    List<Field> fields = new ArrayList<>(List.of(Field.control("008", text(random))));
    for (int i = random.nextInt(8); i >= 0; i--) {
      List<Subfield> subfields = new ArrayList<>();
      for (int j = random.nextInt(5); j > 0; j--) {
        subfields.add(new Subfield(pick(CODES, random), text(random)));
      }
      fields.add(
          Field.data(
              TAGS[random.nextInt(TAGS.length)],
              pick(" 0123", random),
              pick(" 0124", random),
              subfields));
    }
    return new MarcRecord("00000n" + pick("aaaaijgmxz", random) + pick("ms", random), fields);
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(10); i > 0; i--) {
      text.append(PIECES[random.nextInt(PIECES.length)]).append(random.nextBoolean() ? " " : "");
    }
    return text.toString();
  }

  private static char pick(String choices, Random random) {
    return choices.charAt(random.nextInt(choices.length()));
  }
}
