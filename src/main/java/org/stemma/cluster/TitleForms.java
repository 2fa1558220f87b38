package org.stemma.cluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds which of one person's titles are only other forms of each other. */
final class TitleForms {
  private static final int EDITIONS_OF_A_KNOWN_NOVEL = 3;
  private static final int EDITIONS_OF_A_KNOWN_WORK = 8;
  private static final int SHORTEST_MISSPELT = 5;

  private final Map<String, String> sameAs = new HashMap<>();

  private record Use(TitleKey key, Claim claim) {}

  /** With no claims, every title is only itself. */
  TitleForms(List<Claim> claims) {
    List<Use> uses =
        claims.stream()
            .flatMap(claim -> claim.naming().keys().stream().map(key -> new Use(key, claim)))
            .toList();
    Map<String, String> spellings =
        misspellings(uses.stream().map(use -> use.key().main()).toList());
    for (List<Use> family :
        Tally.by(uses, use -> respelt(use.key(), spellings).bareId()).values()) {
      String bare = respelt(family.get(0).key(), spellings).bareId();
      weighSubtitles(family, bare, spellings);
    }
  }

  String id(TitleKey key) {
    String id = sameAs.getOrDefault(key.id(), key.id());
    return sameAs.getOrDefault(id, id);
  }

  private static TitleKey respelt(TitleKey key, Map<String, String> spellings) {
    String main = spellings.get(key.main());
    return main == null ? key : new TitleKey(main, key.part(), key.subtitle(), key.loose());
  }

  /**
   * "The fifty states: Maine" and ": Vermont" are two works; a novel with a publisher's subtitle on
   * one of its many editions is one.
   */
  private void weighSubtitles(List<Use> family, String bare, Map<String, String> spellings) {
    List<String> subtitles =
        family.stream()
            .map(use -> use.key().subtitle())
            .filter(s -> !s.isEmpty())
            .distinct()
            .sorted()
            .toList();
    Map<String, List<Use>> bySubtitle =
        Tally.by(family, use -> fullest(use.key().subtitle(), subtitles));
    int plain = bySubtitle.getOrDefault("", List.of()).size();
    boolean only = bySubtitle.size() - (plain > 0 ? 1 : 0) == 1;
    boolean literary =
        family.stream().anyMatch(use -> use.claim().naming().is(Naming.Sign.LITERARY));
    bySubtitle.forEach(
        (subtitle, uses) -> {
          boolean names =
              uses.stream().anyMatch(use -> use.claim().naming().is(Naming.Sign.SUBTITLE_NAMES))
                  && (literary || !only);
          boolean loose = uses.stream().anyMatch(use -> use.key().loose());
          boolean outnumbered =
              plain >= (literary ? EDITIONS_OF_A_KNOWN_NOVEL : EDITIONS_OF_A_KNOWN_WORK)
                  && uses.size() * 2 <= plain;
          boolean dropped =
              subtitle.isEmpty() || (!names && ((literary ? loose : only) || outnumbered));
          TitleKey first = respelt(uses.get(0).key(), spellings);
          String id =
              dropped ? bare : new TitleKey(first.main(), first.part(), subtitle, false).id();
          uses.stream()
              .map(use -> use.key().id())
              .filter(own -> !own.equals(id))
              .forEach(own -> sameAs.putIfAbsent(own, id));
        });
  }

  /** A subtitle that was cut short stands for the longer one, if there is just one. */
  private static String fullest(String subtitle, List<String> sorted) {
    if (subtitle.isEmpty()) {
      return subtitle;
    }
    String fullest = subtitle;
    for (int i = Collections.binarySearch(sorted, subtitle) + 1;
        i < sorted.size() && sorted.get(i).startsWith(subtitle + " ");
        i++) {
      if (!sorted.get(i).startsWith(fullest + " ")
          || sorted.get(i).substring(fullest.length()).chars().anyMatch(Character::isDigit)) {
        return subtitle;
      }
      fullest = sorted.get(i);
    }
    return fullest;
  }

  /** Titles that differ by one letter in one long word, each mapped to the commonest of them. */
  private static Map<String, String> misspellings(List<String> titles) {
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
    return a.length() - start - end <= 1 && b.length() - start - end <= 1;
  }
}
