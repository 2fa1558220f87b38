package org.stemma.cluster;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.stemma.model.Title;
import org.stemma.text.Folding;

/** Tells the titles in a contents note from what else gets into one. */
final class LineOfContents {
  private static final int LONGEST_TITLE = 140;

  /** A dash that parts titles, or a third sentence. */
  private static final Pattern SEVERAL =
      Pattern.compile("\\. -| -\\p{Lu}|(?:\\p{Ll}{4}\\. \\p{Lu}.*){2}");

  private LineOfContents() {}

  /**
   * A remark, several titles run together, a credit, or a movement or number of one piece of music.
   */
  static boolean isNoTitle(Title title, EditionEvidence facts) {
    String text = title.name();
    List<String> words = Folding.words(text);
    if (words.isEmpty()
        || text.length() > LONGEST_TITLE
        || SEVERAL.matcher(text).find()
        || StringUtils.countMatches(text, '(') != StringUtils.countMatches(text, ')')) {
      return true;
    }
    Vocabulary lists = facts.vocabulary;
    boolean runsOn =
        Character.isLowerCase(text.codePointAt(0))
            && Character.isUpperCase(facts.description.title().main().codePointAt(0))
            && words.size() > 1
            && Character.isLowerCase(text.codePointAt(Math.min(2, text.length() - 1)));
    boolean onlyNumbered =
        words.stream()
                .allMatch(
                    word ->
                        lists.partWords.has(word)
                            || lists.volumeWords.has(word)
                            || lists.movements.has(word)
                            || word.length() == 1
                            || Character.isDigit(lists.spelling(word).charAt(0)))
            && (facts.nature == Nature.MUSIC
                || lists.partWords.occursIn(words)
                || lists.volumeWords.occursIn(words));
    return runsOn
        || onlyNumbered
        || (facts.nature == Nature.MUSIC
            && lists.movements.begins(words)
            && (!words.get(0).equals("no")
                || (words.size() > 1 && Character.isDigit(words.get(1).charAt(0)))));
  }
}
