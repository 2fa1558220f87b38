package org.stemma.read;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.read.marc.BadRecord;
import org.stemma.read.marc.RecordBuilder;
import org.stemma.read.marc.RecordIdentity;
import org.stemma.read.sheet.CsvIsbns;
import org.stemma.read.sheet.CsvMedium;
import org.stemma.text.Folding;
import org.stemma.text.Languages;

/** The record for the rows of one edition. It is the same in whatever order they come. */
final class CsvEdition {
  private static final List<Column> TELLING =
      List.of(Column.SUBTITLE, Column.TRANSLATOR, Column.EDITION, Column.PUBLISHER);
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[0-9]|20)\\d\\d(?!\\d)");
  private static final Pattern ARTICLE_LAST = Pattern.compile("(?i)(.+), (the|an?)");
  private static final Pattern ARTICLE = Pattern.compile("(?i)(the|an?) ");

  private final List<Spreadsheet.Row> rows;
  private final RecordBuilder draft;
  private final List<String> authors;
  private final Map<Column, String> chosen = new EnumMap<>(Column.class);

  CsvEdition(List<Spreadsheet.Row> rows, RecordBuilder draft) {
    this.rows = rows;
    this.draft = draft;
    this.authors = commonest(CsvNames::authors, List.of());
  }

  /** The library's own number; else the ISBN and title; else all that tells editions apart. */
  static String id(Spreadsheet.Row row) {
    if (!row.get(Column.RECORD_ID).isEmpty()) {
      return row.get(Column.RECORD_ID);
    }
    String title = Folding.fold(title(row.get(Column.TITLE)));
    Optional<String> isbn = CsvIsbns.in(row.all(Column.ISBN)).stream().findFirst();
    if (isbn.isPresent()) {
      return RecordIdentity.derived(isbn.get() + title);
    }
    List<String> parts =
        new ArrayList<>(
            List.of(
                title.isEmpty() ? row.get(Column.TITLE) : title,
                year(row.get(Column.YEAR)),
                languages(row.get(Column.LANGUAGE)).toString(),
                CsvMedium.named(row.get(Column.FORMAT)).name()));
    CsvNames.authors(row).forEach(name -> parts.add(Folding.fold(name)));
    TELLING.forEach(column -> parts.add(Folding.fold(row.get(column))));
    return RecordIdentity.derived(String.join("\n", parts));
  }

  void build(String id) throws BadRecord {
    CsvMedium medium = CsvMedium.named(value(Column.FORMAT));
    List<String> languages = languages(value(Column.LANGUAGE));

    draft.leader("00000n" + medium.typeAndLevel() + " a22000003  4500");
    draft.control("001", id);
    medium.addPhysicalCodes(draft);
    draft.control(
        "008",
        medium.codedData(year(value(Column.YEAR)), languages.isEmpty() ? "   " : languages.get(0)));
    each("020", "  ", new TreeSet<>(CsvIsbns.in(every(Column.ISBN))));
    add("022", "  ", "a", value(Column.ISSN));
    languageCodes(languages, languages(value(Column.ORIGINAL_LANGUAGE)));
    add("082", "04", "a", value(Column.DEWEY));
    if (!authors.isEmpty()) {
      name("100", authors.get(0), "author");
    }
    add(
        authors.isEmpty() ? "130" : "240",
        authors.isEmpty() ? "0 " : "10",
        "a",
        value(Column.ORIGINAL_TITLE));
    description(!authors.isEmpty(), languages.isEmpty() || languages.contains("eng"), medium);
    each("650", " 4", terms(Column.SUBJECT));
    each("655", " 4", terms(Column.GENRE));
    for (int i = 1; i < authors.size(); i++) {
      name("700", authors.get(i), "author");
    }
    for (Column role :
        List.of(Column.EDITOR, Column.TRANSLATOR, Column.ILLUSTRATOR, Column.NARRATOR)) {
      for (String name : CsvNames.in(value(role))) {
        name("700", name, role.name().toLowerCase(Locale.ROOT));
      }
    }
    add("856", "4 ", "u", value(Column.URL));
    CsvCopies.add(rows, this::unused, draft);
  }

  private void description(boolean hasAuthor, boolean english, CsvMedium medium) throws BadRecord {
    String title = title(value(Column.TITLE));
    Matcher article = ARTICLE.matcher(title);
    add(
        "245",
        (hasAuthor ? "1" : "0") + (english && article.lookingAt() ? article.end() : 0),
        "ab",
        title,
        value(Column.SUBTITLE));
    add("250", "  ", "a", value(Column.EDITION));
    String date = value(Column.YEAR);
    boolean plain = !year(date).isEmpty() && day(date).isPresent();
    add(
        "264",
        " 1",
        "abc",
        value(Column.PLACE),
        value(Column.PUBLISHER),
        plain ? year(date) : date);
    add("300", "  ", "a", value(Column.PAGES).replaceFirst("^(\\d+)$", "$1 pages"));
    medium.addTypes(draft);
    add("490", "0 ", "av", value(Column.SERIES), value(Column.SERIES_NUMBER));
    add("520", "  ", "a", value(Column.SUMMARY));
    add(
        "546",
        "  ",
        "a",
        languages(value(Column.LANGUAGE)).isEmpty() ? value(Column.LANGUAGE) : "");
  }

  private void languageCodes(List<String> languages, List<String> originals) throws BadRecord {
    if (languages.size() > 1 || !originals.isEmpty()) {
      add(
          "041",
          originals.isEmpty() || originals.equals(languages) ? "0 " : "1 ",
          "a".repeat(languages.size()) + "h".repeat(originals.size()),
          Stream.concat(languages.stream(), originals.stream()).toArray(String[]::new));
    }
  }

  /** What a row says that the record does not, for the staff note of its copy. */
  private List<String> unused(Spreadsheet.Row row) {
    List<String> notes = new ArrayList<>();
    chosen.forEach(
        (column, value) -> {
          for (String own : row.all(column)) {
            boolean unknown =
                (column == Column.FORMAT && !CsvMedium.named(own).name().equalsIgnoreCase(own))
                    || (column == Column.ORIGINAL_LANGUAGE && languages(own).isEmpty());
            boolean sameLanguage =
                column == Column.LANGUAGE
                    && !languages(own).isEmpty()
                    && languages(own).equals(languages(value));
            if (unknown || !(sameLanguage || Folding.fold(own).equals(Folding.fold(value)))) {
              notes.add(column.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + own);
            }
          }
        });
    if (!CsvNames.authors(row).isEmpty() && !CsvNames.authors(row).equals(authors)) {
      notes.add("author: " + String.join("; ", CsvNames.authors(row)));
    }
    for (String cell : row.all(Column.ISBN)) {
      if (CsvIsbns.in(List.of(cell)).isEmpty()) {
        draft.repaired("kept an ISBN that is not valid in a staff note");
        notes.add("ISBN: " + cell);
      }
    }
    return notes;
  }

  private String value(Column column) {
    return chosen.computeIfAbsent(column, c -> commonest(row -> row.get(c), ""));
  }

  private <T> T commonest(Function<Spreadsheet.Row, T> cell, T empty) {
    Map<T, Long> counts =
        rows.stream()
            .map(cell)
            .filter(value -> !value.equals(empty))
            .collect(groupingBy(value -> value, counting()));
    return counts.keySet().stream()
        .max(
            Comparator.<T>comparingLong(value -> counts.getOrDefault(value, 0L))
                .thenComparing(Object::toString))
        .orElse(empty);
  }

  private List<String> every(Column column) {
    return rows.stream().flatMap(row -> row.all(column).stream()).toList();
  }

  /** Commas part terms only in a cell that has nothing clearer. */
  private Set<String> terms(Column column) {
    return every(column).stream()
        .flatMap(cell -> Arrays.stream(cell.split(cell.matches(".*([;|\\d]|--).*") ? "[;|]" : ",")))
        .map(String::strip)
        .collect(toCollection(TreeSet::new));
  }

  private void name(String tag, String name, String role) throws BadRecord {
    Matcher dated = CsvNames.DATED.matcher(name);
    boolean hasDates = dated.matches();
    add(
        tag,
        name.contains(",") ? "1 " : "0 ",
        "ade",
        hasDates ? dated.group(1) : name,
        hasDates ? dated.group(2) : "",
        role);
  }

  private void each(String tag, String indicators, Set<String> values) throws BadRecord {
    for (String value : values) {
      add(tag, indicators, "a", value);
    }
  }

  private void add(String tag, String indicators, String codes, String... values) throws BadRecord {
    draft.dataIfAny(tag, indicators, codes, values);
  }

  private static String title(String cell) {
    Matcher filed = ARTICLE_LAST.matcher(cell);
    return filed.matches() ? filed.group(2) + " " + filed.group(1) : cell;
  }

  private static String year(String cell) {
    Matcher year = YEAR.matcher(cell);
    if (year.find()) {
      return year.group();
    }
    // A two-digit year that lies ahead belongs to the last century.
    int latest = Year.now(ZoneOffset.UTC).getValue() + 1;
    return day(cell)
        .map(LocalDate::getYear)
        .map(found -> String.valueOf(found > latest ? found - 100 : found))
        .filter(YEAR.asMatchPredicate())
        .orElse("");
  }

  private static Optional<LocalDate> day(String cell) {
    return CellDates.parse(cell, DateOrder.DMY).or(() -> CellDates.parse(cell, DateOrder.MDY));
  }

  private static List<String> languages(String cell) {
    return cell.isEmpty()
        ? List.of()
        : Languages.code(cell)
            .map(List::of)
            .orElseGet(
                () ->
                    Arrays.stream(cell.split("[,;/&+|]| and "))
                        .flatMap(part -> Languages.code(part.strip()).stream())
                        .distinct()
                        .toList());
  }
}
