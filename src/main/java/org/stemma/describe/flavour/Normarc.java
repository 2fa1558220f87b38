package org.stemma.describe.flavour;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.CodeTable;
import org.stemma.describe.field.Isbd;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.Subfield;

/**
 * Puts a NORMARC record into MARC 21's terms. The two agree on most fields, so only the differences
 * are here.
 */
@Internal
public final class Normarc {
  private static final Map<String, String> MEDIA = CodeTable.read("normarc-media.tsv");
  private static final Map<String, String> FORMS = CodeTable.read("normarc-forms.tsv");
  private static final Map<String, String> CARRIERS =
      Map.of(
          "la",
          "online resource",
          "db",
          "audiocassette",
          "dc",
          "CD",
          "ec",
          "videocassette",
          "ee",
          "DVD",
          "ef",
          "Blu-ray");
  private static final Set<String> LOCAL =
      Set.of("010", "019", "090", "091", "092", "590", "599", "699");

  private Normarc() {}

  public static MarcRecord toMarc21(MarcRecord record) {
    char type = type(record);
    List<Field> fields = new ArrayList<>();
    for (Field field : record.fields()) {
      if (field.tag().equals("019")) {
        codes(field, "d")
            .map(code -> FORMS.get(code.toUpperCase(Locale.ROOT)))
            .filter(Objects::nonNull)
            .forEach(
                form -> fields.add(TagMapping.field("380", "  ", "a", form.replace('_', ' '))));
        codes(field, "b")
            .map(CARRIERS::get)
            .filter(Objects::nonNull)
            .forEach(carrier -> fields.add(TagMapping.field("338", "  ", "a", carrier)));
      } else if (!LOCAL.contains(field.tag()) || field.has('p')) {
        fields.add(convert(field, record, type));
      }
    }
    String leader = (record.leader() + " ".repeat(24)).substring(0, 24);
    return new MarcRecord(leader.substring(0, 6) + type + leader.substring(7), fields);
  }

  private static Stream<String> codes(Field field, String subfield) {
    return field.all(subfield).stream()
        .flatMap(codes -> Isbd.split(codes, ",").stream())
        .map(String::strip);
  }

  /** The leader often says "text" of everything, and 019 $b or 007 gives the medium. */
  private static char type(MarcRecord record) {
    String types =
        record.all("019").stream()
            .flatMap(field -> codes(field, "b"))
            .map(code -> MEDIA.getOrDefault(code, ""))
            .collect(joining());
    if (!types.isEmpty()) {
      return types.charAt(0);
    }
    boolean sound =
        record.control("007").strip().startsWith("s") && "ij".indexOf(record.leaderAt(6)) < 0;
    return sound ? (record.first("028").isPresent() ? 'j' : 'i') : record.leaderAt(6);
  }

  private static Field convert(Field field, MarcRecord record, char type) {
    return switch (field.tag()) {
      case "008" -> Field.control("008", fixedField(field.value()));
      case "025" -> TagMapping.field("024", "3 ", "a", field.first('a'));
      case "100", "110", "111", "600", "610", "611" -> heading(field, field.tag(), field.ind2());
      case "700", "710", "711" ->
          heading(field, field.tag(), isPart(field, record, type) ? '2' : ' ');
      case "740" -> heading(field, "740", type == 'j' ? '2' : field.ind2());
      case "503", "571", "572", "573" -> TagMapping.field("500", "  ", "a", field.first('a'));
      case "574" ->
          TagMapping.field(
              "500",
              "  ",
              "a",
              field.first('a').contains("tit") && field.first('a').contains(":")
                  ? field.first('a')
                  : "Originaltittel: " + field.first('a'));
      case "652", "655" -> heading(field, "655", '4');
      case "650", "690", "691", "692" -> heading(field, "650", '4');
      case "651", "653", "630" -> heading(field, field.tag(), '4');
      case "658" -> TagMapping.field("382", "  ", "a", Isbd.list(field, "a", ", "));
      case "850" -> location(field, record);
      // NORMARC enters a study of a work as a reference (900) from that work's author and title to
      // this record.
      case "900" ->
          field.has('t') && !isMainEntry(field, record)
              ? TagMapping.field(
                  "600", "14", "a", field.first('a'), "d", field.first('d'), "t", field.first('t'))
              : field;
      default -> field;
    };
  }

  /** NORMARC has "a" for adults at position 22, where it means preschool in MARC 21. */
  private static String fixedField(String given) {
    StringBuilder fixed = new StringBuilder(given + " ".repeat(Math.max(0, 40 - given.length())));
    fixed.setCharAt(22, fixed.charAt(22) == 'a' ? 'e' : fixed.charAt(22) == 'j' ? 'j' : ' ');
    return fixed.toString();
  }

  /** Digits hold class numbers and local links here, $j a nationality and $w a sort key. */
  private static Field heading(Field field, String tag, char secondIndicator) {
    return Field.data(
        tag,
        field.ind1(),
        secondIndicator,
        field.subfields().stream()
            .filter(
                subfield ->
                    Character.isLetter(subfield.code()) && "jw".indexOf(subfield.code()) < 0)
            .map(
                subfield -> subfield.code() == 'i' ? new Subfield('n', subfield.value()) : subfield)
            .toList());
  }

  private static boolean isPart(Field field, MarcRecord record, char type) {
    return field.ind2() == '2'
        || field.has('7')
        || type == 'j'
        || (type == 'a' && record.first("100").isEmpty());
  }

  private static boolean isMainEntry(Field field, MarcRecord record) {
    return record.first("100").filter(main -> main.first('a').equals(field.first('a'))).isPresent();
  }

  /** Field 850 is repeated for each copy, and 090 has the shelf mark of them all. */
  private static Field location(Field field, MarcRecord record) {
    String shelfMark = record.first("090").map(mark -> Isbd.text(mark, "abcd")).orElse("");
    return TagMapping.field(
        "852",
        "  ",
        "b",
        field.first('a'),
        "c",
        field.first('b'),
        "h",
        field.has('c') ? field.first('c') : shelfMark);
  }
}
