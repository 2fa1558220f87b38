package org.stemma.describe.flavour;

import org.stemma.marc.MarcRecord;

/** The leader and the coded fields of UNIMARC as MARC 21's leader and 008. */
final class UnimarcCodes {
  private UnimarcCodes() {}

  static String leader(MarcRecord record) {
    char type =
        switch (record.leaderAt(6)) {
          case 'b' -> 't';
          case 'l' ->
              record.first("200").isPresent()
                      && (coded(record, "135").startsWith("d")
                          || record.first("110").isPresent()
                          || record.leaderAt(7) == 's')
                  ? 'a'
                  : 'm';
          case 'm' -> 'o';
          default -> record.leaderAt(6);
        };
    return "00000n" + type + record.leaderAt(7) + " a2200000   4500";
  }

  static String fixedField(MarcRecord record) {
    StringBuilder fixed = new StringBuilder(" ".repeat(40));
    String general = coded(record, "100");
    String text = coded(record, "105");
    fixed.setCharAt(6, translate(TagMapping.at(general, 8), "abcdefghij", "cdusrqmtpe"));
    for (int i = 0; i < 8; i++) {
      fixed.setCharAt(7 + i, TagMapping.at(general, 9 + i));
    }
    fixed.setCharAt(22, translate(TagMapping.at(general, 17), "abcdekm", "jabcdfg"));
    boolean electronic = record.leaderAt(6) == 'l' || record.first("135").isPresent();
    fixed.setCharAt(
        23, electronic ? 'o' : translate(TagMapping.at(coded(record, "106"), 0), "dfgst", "dfaob"));
    for (int i = 0; i < 4; i++) {
      fixed.setCharAt(24 + i, translate(TagMapping.at(text, 4 + i), "mvt", "mm6"));
    }
    fixed.setCharAt(29, TagMapping.at(text, 8));
    if ("ab".indexOf(record.leaderAt(6)) >= 0) {
      fixed.setCharAt(33, translate(TagMapping.at(text, 11), "abfg", "1djp"));
    }
    return fixed.toString();
  }

  private static String coded(MarcRecord record, String tag) {
    return record.first(tag).map(field -> field.first('a')).orElse("");
  }

  private static char translate(char code, String from, String to) {
    int index = from.indexOf(code);
    return index < 0 ? ' ' : to.charAt(index);
  }
}
