package org.stemma.read.sheet;

import java.util.LinkedHashMap;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.read.marc.BadRecord;
import org.stemma.read.marc.RecordBuilder;
import org.stemma.text.Folding;
import org.stemma.text.Resources;

/** The MARC codes for a word in a spreadsheet's format column. An unknown word means a book. */
@Internal
public record CsvMedium(
    String name,
    String typeAndLevel,
    String form,
    String physical,
    String content,
    String carrier) {
  private static final Map<String, CsvMedium> BY_WORD = new LinkedHashMap<>();
  private static final CsvMedium BOOK = new CsvMedium("book", "am", "", "", "txt", "nc");

  static {
    for (String line : Resources.lines("read/media.tsv")) {
      String[] cells = line.split("\t");
      String[] words = cells[5].split(",");
      for (String word : words) {
        BY_WORD.put(
            Folding.fold(word),
            new CsvMedium(words[0], cells[0], cells[1], cells[2], cells[3], cells[4]));
      }
    }
  }

  public static CsvMedium named(String cell) {
    String words = " " + Folding.fold(cell) + " ";
    return BY_WORD.entrySet().stream()
        .filter(
            entry ->
                words.contains(" " + entry.getKey() + " ")
                    || words.contains(" " + entry.getKey() + "s "))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(BOOK);
  }

  public void addPhysicalCodes(RecordBuilder draft) throws BadRecord {
    if (!physical.isEmpty()) {
      draft.control("007", physical);
    }
  }

  /** Field 008, with fill characters for what a spreadsheet does not say. */
  public String codedData(String year, String language) {
    StringBuilder coded =
        new StringBuilder(
            "000000"
                + (year.isEmpty() ? "nuuuuuuuu" : "s" + year + "    ")
                + "xx "
                + "|".repeat(17)
                + language
                + " d");
    coded.setCharAt(23, form.isEmpty() ? ' ' : form.charAt(0));
    return coded.toString();
  }

  public void addTypes(RecordBuilder draft) throws BadRecord {
    draft.dataIfAny("336", "  ", "b2", content, "rdacontent");
    draft.dataIfAny("338", "  ", "b2", carrier, "rdacarrier");
  }
}
