package org.stemma.cluster.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How alike two titles look, in one language or in related ones: "Papier-Männer" and "The paper
 * men".
 */
final class TitleLikeness {
  private static final int SHORTEST_TELLING_WORD = 5;
  private static final double COGNATE = 0.75;
  private static final double CLOSE = 0.85;
  private static final List<List<String>> SOUNDS =
      Stream.of("ph f", "th t", "ck k", "qu k", "c k", "y i", "j i", "z s", "w v", "ae e", "h ")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  private TitleLikeness() {}

  /** The words of a title that matter, spelt so that what sounds alike is alike. */
  static List<String> words(String folded) {
    List<String> words = new ArrayList<>();
    for (String word : folded.split(" ")) {
      String plain = word;
      for (List<String> sound : SOUNDS) {
        plain = plain.replace(sound.get(0), sound.get(1));
      }
      StringBuilder single = new StringBuilder();
      plain
          .chars()
          .filter(
              c ->
                  single.isEmpty()
                      || Character.isDigit(c)
                      || single.charAt(single.length() - 1) != c)
          .forEachOrdered(c -> single.append((char) c));
      if (word.length() > 3
          || word.chars().anyMatch(Character::isDigit)
          || (word.length() == 3 && folded.length() < 12)) {
        words.add(single.toString());
      }
    }
    return words;
  }

  /**
   * From 0 to 1: the share of their letters that they have in the same order, or word by word in
   * any order.
   */
  static double of(List<String> one, List<String> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return 0;
    }
    int letters = Stream.concat(one.stream(), other.stream()).mapToInt(String::length).sum();
    double byWord = (shared(one, other) + shared(other, one)) / letters;
    return Math.max(byWord, ofWords(String.join("", one), String.join("", other)));
  }

  /** Whether two words are one word in two languages, and long enough for that to be no chance. */
  static boolean areCognate(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    if (shorter < SHORTEST_TELLING_WORD) {
      return false;
    }
    return one.charAt(0) == other.charAt(0)
        && (ofWords(one, other) >= (shorter == SHORTEST_TELLING_WORD ? CLOSE : COGNATE)
            || one.regionMatches(0, other, 0, SHORTEST_TELLING_WORD + 1));
  }

  private static double shared(List<String> words, List<String> others) {
    return words.stream()
        .mapToDouble(
            word ->
                word.length()
                    * others.stream()
                        .mapToDouble(other -> ofWords(word, other))
                        .filter(likeness -> likeness >= COGNATE)
                        .max()
                        .orElse(0))
        .sum();
  }

  private static double ofWords(String one, String other) {
    int[] common = new int[other.length() + 1];
    for (int i = 0; i < one.length(); i++) {
      int diagonal = 0;
      for (int j = 1; j <= other.length(); j++) {
        int above = common[j];
        common[j] =
            one.charAt(i) == other.charAt(j - 1) ? diagonal + 1 : Math.max(above, common[j - 1]);
        diagonal = above;
      }
    }
    return 2.0 * common[other.length()] / Math.max(1, one.length() + other.length());
  }
}
