package org.stemma.search.request;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.text.Resources;

/** The singular and plural of a word. They are added to the query, so the index holds no stems. */
@Internal
public final class WordForms {
  private static final Set<String> OPTIONAL =
      Set.copyOf(Resources.lines("search/optional-words.txt"));
  private static final List<String[]> PAIRS =
      Resources.lines("search/word-forms.tsv").stream().map(line -> line.split("\t")).toList();
  private static final int SHORTEST_STEM = 2;
  private static final int SHORTEST_WORD = 3;

  private WordForms() {}

  public static boolean isOptional(String word) {
    return OPTIONAL.contains(word);
  }

  /** The words that a record must have: all of them, if all are optional. */
  public static List<String> required(List<String> words) {
    List<String> required = words.stream().filter(word -> !isOptional(word)).toList();
    return required.isEmpty() ? words : required;
  }

  /** The other forms of a folded word. */
  public static Set<String> of(String word) {
    Set<String> forms = new LinkedHashSet<>();
    if (word.length() >= SHORTEST_WORD && word.chars().allMatch(Character::isLetter)) {
      for (String[] pair : PAIRS) {
        change(word, pair[0], pair[1]).ifPresent(forms::add);
        change(word, pair[1], pair[0]).ifPresent(forms::add);
      }
    }
    forms.removeIf(
        form ->
            form.length() < SHORTEST_WORD
                || isOptional(form)
                || (word.endsWith("s") && form.equals(word + "s"))
                || (word.endsWith("ss") && word.equals(form + "s"))
                || !inOneScript(form));
    return forms;
  }

  private static Optional<String> change(String word, String from, String to) {
    int star = from.indexOf('*');
    if (star < 0) {
      return word.equals(from) ? Optional.of(to) : Optional.empty();
    }
    int end = word.length() - (from.length() - star - 1);
    return end - star >= SHORTEST_STEM
            && word.startsWith(from.substring(0, star))
            && word.endsWith(from.substring(star + 1))
        ? Optional.of(to.replace("*", word.substring(star, end)))
        : Optional.empty();
  }

  private static boolean inOneScript(String word) {
    return Character.UnicodeScript.of(word.charAt(0))
        == Character.UnicodeScript.of(word.charAt(word.length() - 1));
  }
}
