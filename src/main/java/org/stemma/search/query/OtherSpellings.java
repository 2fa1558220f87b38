package org.stemma.search.query;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stemma.search.request.WordForms;
import org.stemma.text.Resources;

/** The other ways in which a record may have written a folded word. Some are phrases. */
final class OtherSpellings {
  private static final List<String> ENDINGS =
      Resources.lines("search/endings.txt").stream()
          .sorted(comparing(ending -> -ending.length()))
          .toList();
  private static final List<List<String>> EQUIVALENTS =
      Resources.lines("search/equivalents.txt").stream()
          .map(line -> List.of(line.split(", ")))
          .toList();
  private static final List<String> HEBREW_PREFIXES = List.of("ה", "ו", "ב", "ל", "מ", "וה");
  private static final List<String> ARABIC_PREFIXES =
      List.of("ال", "و", "ب", "ل", "وال", "بال", "لل");
  private static final int SHORTEST_STEM = 4;
  private static final int SHORTEST_PART = 3;
  private static final int MOST_INITIALS = 4;
  private static final int LONGEST_COMPOUND = 24;

  private OtherSpellings() {}

  /** The same word: "12" for "twelve", "muehlen" for "mühlen", "natvra" for "natura". */
  static Set<String> of(String word) {
    Set<String> forms = new LinkedHashSet<>(WordForms.of(word));
    forms.addAll(equivalents(word));
    forms.add(word.replaceAll("([aou])e", "$1"));
    forms.add(word.replace('u', 'v'));
    for (int i = 0; i < word.length(); i++) {
      if ("aou".indexOf(word.charAt(i)) >= 0) {
        forms.add(word.substring(0, i + 1) + "e" + word.substring(i + 1));
      }
    }
    // Short words that differ so are other words: "does" and "dos", "ma" and "mae".
    forms.removeIf(
        form ->
            word.length() <= SHORTEST_STEM
                && !WordForms.of(word).contains(form)
                && !equivalents(word).contains(form));
    Character.UnicodeScript script = Character.UnicodeScript.of(word.codePointAt(0));
    for (String prefix :
        script == Character.UnicodeScript.HEBREW
            ? HEBREW_PREFIXES
            : script == Character.UnicodeScript.ARABIC ? ARABIC_PREFIXES : List.<String>of()) {
      forms.add(prefix + word);
      if (word.startsWith(prefix) && word.length() - prefix.length() >= SHORTEST_PART) {
        forms.add(word.substring(prefix.length()));
      }
    }
    forms.remove(word);
    return forms;
  }

  static List<String> equivalents(String words) {
    return EQUIVALENTS.stream()
        .filter(line -> line.contains(words))
        .flatMap(List::stream)
        .filter(other -> !other.equals(words))
        .toList();
  }

  /**
   * Words of its family, most of which do not exist: "educating" gives "education" and "educatism".
   */
  static Set<String> kindred(String word) {
    Set<String> forms = new LinkedHashSet<>();
    if (word.length() >= SHORTEST_STEM && word.matches("[a-z]+")) {
      String stem =
          ENDINGS.stream()
              .filter(
                  ending ->
                      word.endsWith(ending) && word.length() - ending.length() >= SHORTEST_STEM)
              .findFirst()
              .map(ending -> word.substring(0, word.length() - ending.length()))
              .orElse(word);
      forms.add(stem);
      ENDINGS.forEach(ending -> forms.add(stem + ending));
    }
    forms.remove(word);
    return forms;
  }

  /** It as several words: "vogel atlas", "bwv 997", "t r w". */
  static List<String> parted(String word) {
    List<String> phrases = new ArrayList<>();
    if (word.length() > LONGEST_COMPOUND
        || word.chars().anyMatch(c -> !Character.isLetterOrDigit(c))) {
      return phrases;
    }
    // A Hebrew abbreviation has a mark before its last letter.
    boolean hebrew = Character.UnicodeScript.of(word.charAt(0)) == Character.UnicodeScript.HEBREW;
    for (int i = 1; i < word.length(); i++) {
      boolean digit = Character.isDigit(word.charAt(i));
      if (digit != Character.isDigit(word.charAt(i - 1))
          || (!digit && i >= SHORTEST_PART && (hebrew || word.length() - i >= SHORTEST_PART))) {
        phrases.add(word.substring(0, i) + " " + word.substring(i));
      }
    }
    if (word.length() > 1 && word.length() <= MOST_INITIALS && word.matches("[a-z]+")) {
      phrases.add(String.join(" ", word.split("")));
    }
    return phrases;
  }
}
