package org.stemma.cluster.rules;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.cluster.Agent;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Tally;
import org.stemma.cluster.TitleKey;
import org.stemma.text.Folding;

/** Finds which of one person's titles are only other forms of each other. */
final class TitleForms {
  private static final int EDITIONS_OF_A_KNOWN_NOVEL = 3;

  private static final int EDITIONS_OF_TWO_FORMS = 4;

  private final Map<String, String> sameAs = new HashMap<>();

  private final Set<String> mainTitles = new HashSet<>();

  private record Use(TitleKey key, Claim claim) {}

  /** With no claims, every title is only itself. */
  TitleForms(List<Claim> claims) {
    List<Use> uses =
        claims.stream()
            .flatMap(claim -> claim.naming().keys().stream().map(key -> new Use(key, claim)))
            .toList();
    Map<String, String> spellings =
        Misspellings.among(
            uses.stream()
                .flatMap(use -> Stream.of(use.key().main(), use.key().subtitle()))
                .filter(text -> !text.isEmpty())
                .toList());
    uses.stream()
        .filter(use -> use.key().part().isEmpty())
        .forEach(use -> mainTitles.add(use.key().main()));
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
    Function<Use, String> spelt =
        use -> spellings.getOrDefault(use.key().subtitle(), use.key().subtitle());
    List<String> subtitles =
        family.stream().map(spelt).filter(s -> !s.isEmpty()).distinct().sorted().toList();
    Map<String, List<Use>> bySubtitle =
        Tally.by(family, use -> fullest(spelt.apply(use), subtitles));
    long substantial =
        family.stream()
            .filter(use -> !use.key().subtitle().isEmpty() && !use.key().loose())
            .count();
    int plain = bySubtitle.getOrDefault("", List.of()).size();
    boolean only = bySubtitle.size() - (plain > 0 ? 1 : 0) == 1;
    boolean literary =
        family.stream().anyMatch(use -> use.claim().naming().is(Naming.Sign.LITERARY));
    boolean cited =
        bySubtitle.getOrDefault("", List.of()).stream()
            .anyMatch(use -> use.key().equals(use.claim().naming().work()));
    bySubtitle.forEach(
        (subtitle, uses) -> {
          boolean names =
              uses.stream().anyMatch(use -> use.claim().naming().is(Naming.Sign.SUBTITLE_NAMES))
                  && (literary || !only);
          // "Sherlock Holmes: A study in scarlet" is not the book called "Sherlock Holmes".
          names |=
              mainTitles.contains(subtitle)
                  || uses.stream().anyMatch(TitleForms::isNamedAfterItsCreator);
          boolean loose = uses.stream().anyMatch(use -> use.key().loose());
          boolean outnumbered =
              (literary || cited)
                  && plain >= EDITIONS_OF_A_KNOWN_NOVEL
                  && Math.max(uses.size(), substantial) * 2 <= plain;
          boolean sole = only && (!literary || cited || family.size() >= EDITIONS_OF_TWO_FORMS);
          boolean describes =
              plain > 0
                  && uses.stream()
                      .anyMatch(use -> use.claim().naming().is(Naming.Sign.SUBTITLE_DESCRIBES));
          boolean dropped =
              subtitle.isEmpty()
                  || (!names && (sole || describes || (literary && loose) || outnumbered));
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

  private static boolean isNamedAfterItsCreator(Use use) {
    Agent creator = use.claim().creator();
    return creator != null && use.key().main().equals(Folding.fold(creator.name()));
  }
}
