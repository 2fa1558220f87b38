package org.stemma.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.Subfield;

/** Small records for the readers' tests. */
final class Books {
  private static final List<String> WORDS =
      List.of(
          "Når",
          "døde",
          "Чайка",
          "紅樓夢",
          "ألف",
          "𠮷",
          "<b>",
          "R&D",
          "\"leader\":",
          "{dollar}",
          "US$5",
          "a\\b",
          "</record>",
          "]]>",
          "-->",
          "=LDR",
          "sea",
          "12345");

  private Books() {}

  static MarcRecord titled(String id, String title) {
    return new MarcRecord(
        "00000nam a2200000   4500",
        List.of(
            Field.control("001", id),
            Field.data("245", '1', '0', List.of(new Subfield('a', title)))));
  }

  static List<MarcRecord> three() {
    return List.of(
        titled("1", "Brand"), titled("2", "Når vi døde vågner"), titled("3", "Vildanden"));
  }

  /** Records full of what each format reserves for itself. */
  static List<MarcRecord> awkward(Random random, int count) {
    List<MarcRecord> records = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Field> fields = new ArrayList<>(titled("b" + i, words(random)).fields());
      for (int more = random.nextInt(4); more > 0; more--) {
        fields.add(
            Field.data(
                "50" + more,
                ' ',
                '1',
                List.of(new Subfield('a', words(random)), new Subfield('5', words(random)))));
      }
      records.add(new MarcRecord("00000nam a2200000 i 4500", fields));
    }
    return records;
  }

  /** One ISO 2709 record whose title is these bytes, each given as a character. */
  static byte[] binary(char encodingFlag, String titleBytes) {
    byte[] record = Serialisation.MARC.file(List.of(titled("1", "~".repeat(titleBytes.length()))));
    record[9] = (byte) encodingFlag;
    System.arraycopy(
        titleBytes.getBytes(ISO_8859_1),
        0,
        record,
        record.length - 2 - titleBytes.length(),
        titleBytes.length());
    return record;
  }

  private static String words(Random random) {
    return random
        .ints(1 + random.nextInt(4), 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(joining(" "));
  }
}
