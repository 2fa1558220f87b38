package org.stemma.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.source.Reading;

class EncodingTest {
  static Stream<Arguments> titles() {
    return Stream.of(
        Arguments.of(' ', "Montr\u00e2eal", "Montréal"),
        Arguments.of(' ', "Dvo\u00e9r\u00e2ak", "Dvořák"),
        Arguments.of(' ', "Milo\u00e9s", "Miloš"),
        Arguments.of(' ', "N\u00eaar vi d\u00b2de", "Når vi døde"),
        Arguments.of(' ', "Vi\u00f2\u00e3et", "Việt"),
        Arguments.of(' ', "\u00ebt\u00ecsar", "t\u0361sar"),
        Arguments.of(' ', "\u001b(NwOJNA\u001b(B 1", "Война 1"),
        Arguments.of(' ', "\u001b$1!04\u001b(B.", "中."),
        Arguments.of(' ', "H\u001bb2\u001bsO", "H₂O"),
        Arguments.of(' ', "It&#x2019;s &#8364;5", "It’s €5"),
        Arguments.of(' ', "N\u00c3\u00a5r", "Når"),
        Arguments.of(' ', "Når vi døde vågner", "Når vi døde vågner"),
        Arguments.of(' ', "Les misérables", "Les misérables"),
        Arguments.of(' ', "Müller", "Müller"),
        Arguments.of('a', "Les misérables", "Les misérables"),
        Arguments.of('a', "\u00b90.75", "£0.75"),
        Arguments.of('a', "São Paulo", "São Paulo"),
        Arguments.of('a', "com\u00e2edie", "comédie"),
        Arguments.of('a', "pr\u00c2ejug\u00c2es", "préjugés"),
        Arguments.of('a', "Cafe\u00cc\u0081", "Café"),
        Arguments.of('a', "\u00c3\u00a6 \u00c3\u00b8 \u00e5 x", "æ ø å x"));
  }

  @ParameterizedTest
  @MethodSource("titles")
  void theBytesDecideTheEncoding(char flag, String bytes, String title) {
    assertThat(Read.of(Books.binary(flag, bytes)).titles()).containsExactly(title);
  }

  @Test
  void aWrongLabelIsReportedAndTheBytesAreKept() {
    byte[] record = Books.binary(' ', "Müller");
    Reading.Taken taken = Read.of(record).taken().get(0);
    assertThat(taken.repairs()).containsExactly("read as Latin-1 though marked as MARC-8");
    assertThat(taken.original()).isEqualTo(record);
  }

  @Test
  void anOptionNamesAnotherEncoding() {
    String bytes = new String("Чайка".getBytes(Charset.forName("windows-1251")), ISO_8859_1);
    assertThat(
            Read.of(Books.binary(' ', bytes), ReadOptions.of(null, "cp1251", null, null)).titles())
        .containsExactly("Чайка");
  }

  @ParameterizedTest
  @EnumSource(value = Serialisation.class, names = "MARC", mode = EnumSource.Mode.EXCLUDE)
  void textFormatsMayBeSavedInAnyCommonWay(Serialisation format) {
    String text = new String(format.file(Books.three()), UTF_8);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      for (String saved :
          List.of(text, "\ufeff" + text.replace("\n", "\r\n"), text.replace('\n', '\r'))) {
        assertThat(Read.of(saved.getBytes(Charset.forName(charset))).records())
            .isEqualTo(Books.three());
      }
    }
    assertThat(Read.of(text.getBytes(ISO_8859_1)).records()).isEqualTo(Books.three());
  }

  @Test
  void xmlMayDeclareACodePage() {
    String xml =
        "<?xml version='1.0' encoding='KOI8-R'?>"
            + Serialisation.MARCXML.text(Books.titled("1", "Чайка"));
    assertThat(Read.of(xml.getBytes(Charset.forName("KOI8-R"))).titles()).containsExactly("Чайка");
  }

  @Test
  void mnemonicsBecomeCharacters() {
    assertThat(Read.of("=245  10$aCaf{acute}e {eacute}t{U+00E9} {dollar}5 {sic} {Lstrok}").titles())
        .containsExactly("Café été $5 {sic} Ł");
  }

  @Test
  void unknownOptionsAreRefusedByName() {
    assertThatThrownBy(() -> ReadOptions.of(null, "a b?", null, null))
        .hasMessageContaining("Unknown encoding");
    assertThatThrownBy(() -> ReadOptions.of(null, null, "pica", null))
        .hasMessageContaining("marc21, unimarc, normarc");
    assertThatThrownBy(() -> new Inputs(ReadOptions.of("xls", null, null, null), List.of()))
        .hasMessageContaining("marcxml");
  }
}
