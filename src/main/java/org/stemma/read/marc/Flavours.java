package org.stemma.read.marc;

import java.util.regex.Pattern;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.source.RecordKind;
import org.stemma.source.Syntax;

/** Tells MARC 21, UNIMARC and NORMARC apart, and the kinds of record in each. */
final class Flavours {
  private static final Pattern UNIMARC_CODED_DATA = Pattern.compile("[0-9 |]{8}[a-z |].{8,}");

  private static final Pattern NATIONALITY =
      Pattern.compile("\\p{Ll}{1,6}\\.(-\\p{Ll}{1,6}\\.){0,3}");

  private Flavours() {}

  static Syntax of(MarcRecord record) {
    if (isUnimarc(record)) {
      return Syntax.UNIMARC;
    }
    return isNormarc(record) ? Syntax.NORMARC : Syntax.MARC21;
  }

  static RecordKind kind(MarcRecord record, Syntax flavour) {
    char type = record.leaderAt(6);
    if (flavour == Syntax.UNIMARC) {
      return "xyz".indexOf(type) >= 0 ? RecordKind.AUTHORITY : RecordKind.BIBLIOGRAPHIC;
    }
    if (type == 'z') {
      return RecordKind.AUTHORITY;
    }
    boolean holdings =
        "uvxy".indexOf(type) >= 0
            || (type == ' ' && !record.control("004").isEmpty() && record.first("245").isEmpty());
    return holdings ? RecordKind.HOLDINGS : RecordKind.BIBLIOGRAPHIC;
  }

  private static boolean isUnimarc(MarcRecord record) {
    if (record.first("245").isPresent() && record.first("200").isEmpty()) {
      return false;
    }
    boolean coded =
        record
            .first("100")
            .filter(f -> UNIMARC_CODED_DATA.matcher(f.first('a')).matches())
            .isPresent();
    return coded || (record.first("200").isPresent() && record.first("245").isEmpty());
  }

  /** NORMARC shares its tags with MARC 21, so it takes two of its habits to tell. */
  private static boolean isNormarc(MarcRecord record) {
    String coded = record.control("008");
    int signs = coded.length() >= 38 && coded.substring(6, 18).isBlank() ? 1 : 0;
    signs +=
        signs == 1 && coded.substring(33).matches("[01]....[ \\d]\\d|[01].(nob|nno).*") ? 1 : 0;
    boolean classes = false;
    boolean names = false;
    boolean shelving = false;
    for (Field field : record.fields()) {
      switch (field.tag()) {
        case "019" -> classes |= field.has('b') || field.has('d') || field.has('e');
        case "020" -> classes |= field.has('b') && field.first('c').startsWith("Nkr");
        case "090" -> shelving |= field.has('c') || field.has('d');
        case "100", "600", "700" ->
            names |=
                (field.has('j') && NATIONALITY.matcher(field.first('j')).matches())
                    || (field.tag().equals("100") && field.ind1() == ' ' && field.ind2() == '0');
        case "040" -> signs -= field.first('e').equals("rda") ? 2 : 0;
        case "264", "336" -> signs--;
        default -> {}
      }
    }
    return signs + (classes ? 1 : 0) + (names ? 1 : 0) + (shelving ? 1 : 0) >= 2;
  }
}
