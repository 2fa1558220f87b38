package org.stemma.cluster.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemma.cluster.Tally;

/** Finds titles that differ only by a slip or a spelling. */
final class Misspellings {
  private static final int SHORTEST_MISSPELT = 5;

  private Misspellings() {}

  /** Titles that differ by one letter in one long word, each mapped to the commonest of them. */
  static Map<String, String> among(List<String> titles) {
    Map<String, String> spellings = new HashMap<>();
    Map<String, List<String[]>> seen = new HashMap<>();
    for (String title : Tally.ranked(titles.stream().sorted())) {
      String[] words = title.split(" ");
      for (int i = 0; words.length > 1 && i < words.length && !spellings.containsKey(title); i++) {
        if (words[i].length() >= SHORTEST_MISSPELT
            && words[i].chars().allMatch(Character::isLetter)) {
          String[] rest = words.clone();
          // "Microeconomics" and "macroeconomics" differ early; slips and spellings seldom do.
          rest[i] = words[i].substring(0, 2) + "*";
          List<String[]> alike =
              seen.computeIfAbsent(String.join(" ", rest), r -> new ArrayList<>(1));
          for (String[] other : alike) {
            if (isOneSlipApart(words[i], other[i])) {
              String right = String.join(" ", other);
              spellings.putIfAbsent(title, spellings.getOrDefault(right, right));
            }
          }
          alike.add(words);
        }
      }
    }
    return spellings;
  }

  private static boolean isOneSlipApart(String a, String b) {
    int start = 0;
    int shorter = Math.min(a.length(), b.length());
    while (start < shorter && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int end = 0;
    while (end < shorter - start
        && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
      end++;
    }
    String ours = a.substring(start, a.length() - end);
    String theirs = b.substring(start, b.length() - end);
    return Math.max(ours.length(), theirs.length()) <= 1
        || (ours.length() == 2 && theirs.contentEquals(new StringBuilder(ours).reverse()));
  }
}
