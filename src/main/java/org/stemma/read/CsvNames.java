package org.stemma.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the names that people type into headings: "Henrik Ibsen" becomes "Ibsen, Henrik". */
final class CsvNames {
  static final Pattern DATED = Pattern.compile("(.+?),? \\(?(\\d{4}-(?:\\d{4})?)\\)?\\.?");
  private static final Pattern SUFFIX = Pattern.compile("(?i)(.+?),? (jr\\.?|sr\\.?|ii|iii)");
  private static final Set<String> PARTICLES =
      Set.of("Le", "La", "De", "Du", "Van", "Von", "Di", "Da", "St.");

  private CsvNames() {}

  static List<String> authors(Spreadsheet.Row row) {
    List<String> names = new ArrayList<>();
    String surname = row.get(Column.AUTHOR_SURNAME);
    String forename = row.get(Column.AUTHOR_FORENAME);
    if (!(surname + forename).isEmpty()) {
      names.add(
          surname.isEmpty() || forename.isEmpty() ? surname + forename : surname + ", " + forename);
    }
    row.all(Column.AUTHOR).forEach(cell -> names.addAll(in(cell)));
    return names.stream().distinct().toList();
  }

  static List<String> in(String cell) {
    return Arrays.stream(cell.split("[;|]| / "))
        .flatMap(CsvNames::parted)
        .filter(name -> !name.matches("(?i)|-|n/a|unknown|various|anon\\.?|anonymous"))
        .map(CsvNames::heading)
        .toList();
  }

  /** "and" parts names only where each side is a whole name, unlike "Barnes and Noble". */
  private static Stream<String> parted(String text) {
    List<String> parts = Arrays.stream(text.split(",? (?:and|&) ")).map(String::strip).toList();
    if (!parts.stream().allMatch(part -> part.contains(" "))) {
      return Stream.of(text.strip());
    }
    return parts.stream()
        .flatMap(
            part -> {
              List<String> listed = List.of(part.split(", "));
              // "García Márquez, Gabriel José" looks like two names with a comma between them, so
              // commas only separate names in a longer list.
              boolean list =
                  (listed.size() > 2 || parts.size() > 1)
                      && listed.stream().allMatch(name -> name.matches("[^\\d ]+ \\D+"));
              return list ? listed.stream() : Stream.of(part);
            });
  }

  private static String heading(String name) {
    Matcher dated = DATED.matcher(name);
    if (dated.matches()) {
      return inverted(dated.group(1)) + ", " + dated.group(2);
    }
    Matcher suffixed = SUFFIX.matcher(name);
    return suffixed.matches()
        ? inverted(suffixed.group(1)) + ", " + suffixed.group(2)
        : inverted(name);
  }

  private static String inverted(String name) {
    List<String> words = List.of(name.split(" +"));
    if (name.contains(",")
        || words.size() < 2
        || words.size() > 5
        || name.matches(".*( (of|for|the|and|&) .*|\\)|\\b\\p{Lu}\\.)")) {
      return name;
    }
    int surname =
        words.size()
            - (words.size() > 2 && PARTICLES.contains(words.get(words.size() - 2)) ? 2 : 1);
    return String.join(" ", words.subList(surname, words.size()))
        + ", "
        + String.join(" ", words.subList(0, surname));
  }
}
