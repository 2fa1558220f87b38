package org.stemma.rdf.describe;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.text.Folding;
import org.stemma.text.Resources;

/** Puts a name that is given as it is spoken in the form that library records use. */
final class FilingNames {
  private static final Map<String, Set<String>> WORDS =
      Resources.lines("rdf/name-words.tsv").stream()
          .map(line -> line.split("\t", 2))
          .collect(
              toMap(
                  c -> c[0],
                  c -> Arrays.stream(c[1].split(",")).map(Folding::fold).collect(toSet())));

  private FilingNames() {}

  static boolean isBody(String name) {
    return name.contains("&") || Folding.words(name).stream().anyMatch(word -> is("body", word));
  }

  /** Whether a museum's sort name was made by moving the last word, though that is no surname. */
  static boolean isMisfiled(String sortName) {
    List<String> words = List.of(sortName.split(" "));
    return is("honour", words.get(0))
        || is("suffix", words.get(0))
        || Folding.fold(words.get(words.size() - 1)).matches("of|the");
  }

  /** "Franz von Löher" becomes "Löher, Franz von". */
  static String invert(String name) {
    List<String> words = new ArrayList<>(List.of(name.split(" ")));
    while (words.size() > 2
        && is("honour", words.get(words.size() - 1))
        && !words.get(words.size() - 1).matches(".*\\p{Ll}.*[^.]|\\p{Lu}\\p{Ll}")) {
      words.remove(words.size() - 1);
    }
    int end = 1;
    while (end < words.size() && !is("suffix", words.get(end))) {
      end++;
    }
    String surname = words.get(end - 1).replaceFirst(",$", "");
    String forenames = String.join(" ", words.subList(0, end - 1));
    boolean initial = surname.length() <= 2 && surname.endsWith(".");
    if (forenames.isEmpty()
        || forenames.contains(",")
        || initial
        || is("attribution", words.get(0))
        || surname.matches("[IVX]+|.*[\\d)]")) {
      return name;
    }
    return surname
        + ", "
        + forenames
        + (end == words.size() ? "" : ", " + String.join(" ", words.subList(end, words.size())));
  }

  private static boolean is(String list, String word) {
    return requireNonNull(WORDS.get(list)).contains(Folding.fold(word));
  }
}
