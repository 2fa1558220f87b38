package org.stemma.describe;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.describe.Described.book;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Trait;

class CarriersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      g | =007  vd\\cvaizq                                                    | dvd
      g | =007  vd\\csaizq                                                    | blu-ray
      g | =007  vd\\cvaizq~=538  ..$aBlu-ray; will not play on a DVD player.  | blu-ray
      g | =007  vd\\cvaizq~=007  vd\\csaizq                                   | dvd blu-ray
      g | =300  ..$a1 videocassette (90 min.)                                 | videocassette
      g | =007  vd\\cvaizq~=300  ..$a1 online resource (1 video file)         | streaming
      g | =300  ..$a1 videodisc (90 min.) +$e1 CD                             | ''
      j | =007  sd\\fsngnnmmned                                               | cd
      j | =300  ..$a1 sound disc :$bdigital, stereo.                          | cd
      j | =300  ..$a1 sound disc :$b33 1/3 rpm, digital recording             | lp
      j | =300  ..$a1 sound disc :$banalog, 78 rpm                            | ''
      i | =300  ..$a4 sound cassettes                                         | audiocassette
      a | =007  sd\\fsngnnmmned~=300  ..$a200 p. +$e1 CD                      | ''
      """)
  void theCarrierIsThatOfTheMainItem(char type, String fields, String carriers) {
    assertThat(
            Trait.carriers(ofType(type, fields).traits()).stream()
                .map(Trait::code)
                .collect(joining(" ")))
        .isEqualTo(carriers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      m | =300  ..$aix, 212 pages              | EBOOK
      m | =300  ..$a1 computer disc            | SOFTWARE
      p | =264  .1$aOslo :$bKyst,$c2015        | KIT
      p | =300  ..$a3 boxes                    | MANUSCRIPT
      """)
  void aVagueTypeOfRecordYieldsToTheDescription(char type, String fields, Format format) {
    assertThat(ofType(type, fields).formats()).containsExactly(format);
  }

  @Test
  void languageCodesMayBePartedBySpaces() {
    assertThat(book("=041  0\\$afre  ita").languages()).containsExactly("fre", "ita");
  }

  private static EditionDescription ofType(char type, String fields) {
    return Described.edition(
        "=LDR  00000n" + type + "m\\a2200000\\i\\4500",
        "=245  00$aHarbour lights",
        fields.replace("  ..$", "  \\\\$").replace("  .1$", "  \\1$").replace('~', '\n'));
  }
}
