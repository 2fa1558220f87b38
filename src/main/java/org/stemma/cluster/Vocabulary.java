package org.stemma.cluster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.stemma.text.Digest;
import org.stemma.text.Folding;
import org.stemma.text.WordList;

/** The word lists that the rules consult, with a library's additions. */
public final class Vocabulary {
  /** A list of folded words and phrases. */
  static final class Phrases {
    private final Set<String> entries;
    private final Map<String, List<List<String>>> byFirstWord;

    Phrases(Set<String> entries) {
      this.entries = entries;
      this.byFirstWord =
          Tally.by(entries.stream().map(Folding::words).toList(), words -> words.get(0));
    }

    boolean has(String folded) {
      return entries.contains(folded);
    }

    boolean begins(List<String> words) {
      return !words.isEmpty()
          && byFirstWord.getOrDefault(words.get(0), List.of()).stream()
              .anyMatch(phrase -> Collections.indexOfSubList(words, phrase) == 0);
    }

    boolean occursIn(List<String> words) {
      for (int i = 0; i < words.size(); i++) {
        for (List<String> phrase : byFirstWord.getOrDefault(words.get(i), List.of())) {
          if (i + phrase.size() <= words.size()
              && words.subList(i, i + phrase.size()).equals(phrase)) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private final Path additions;
  private final SortedSet<String> everything = new TreeSet<>();
  private final Map<String, String> spellings = new HashMap<>();

  final Phrases articles;
  final Phrases conjunctions;
  final Phrases genres;
  final Phrases fillers;
  final Phrases genericWords;
  final Phrases partWords;
  final Phrases collections;
  final Phrases selections;
  final Phrases editionWords;
  final Phrases alternatives;
  final Phrases retellings;
  final Phrases studies;
  final Phrases revisions;
  final Phrases placeholders;
  final Phrases translatedFrom;
  final Phrases honorifics;
  final Phrases otherPersons;
  final Phrases seriesNames;
  final Phrases seriesWords;
  final Phrases otherSeries;
  final Phrases movements;
  final Phrases singleForms;
  final Phrases gatherings;
  final Phrases volumeWords;
  final Phrases levels;
  final Phrases lawTitles;
  final Phrases singleWorks;
  final Phrases dramas;
  final Phrases novels;
  final Phrases indefinites;

  /** Reads the lists, and those of the same names in the given folder. */
  public Vocabulary(Path additions) {
    this.additions = additions;
    articles = list("articles.txt");
    conjunctions = list("conjunctions.txt");
    genres = list("genre-subtitles.txt");
    fillers = list("filler-words.txt");
    genericWords = list("generic-titles.txt");
    partWords = list("part-words.txt");
    collections = list("collection-words.txt");
    selections = list("selection-words.txt");
    editionWords = list("edition-words.txt");
    alternatives = list("alternative-titles.txt");
    retellings = list("retellings.txt");
    studies = list("study-guides.txt");
    revisions = list("revisions.txt");
    placeholders = list("placeholder-titles.txt");
    translatedFrom = list("translated-from.txt");
    honorifics = list("honorifics.txt");
    otherPersons = list("other-persons.txt");
    seriesNames = list("series-names.txt");
    seriesWords = list("series-words.txt");
    otherSeries = list("other-series.txt");
    movements = list("movements.txt");
    singleForms = list("single-forms.txt");
    gatherings = list("gathering-words.txt");
    volumeWords = list("volume-words.txt");
    levels = list("level-words.txt");
    lawTitles = list("law-titles.txt");
    singleWorks = list("single-works.txt");
    dramas = list("drama-words.txt");
    novels = list("novel-words.txt");
    indefinites = list("indefinite-articles.txt");
    for (String line : WordList.lines("spellings.txt", additions)) {
      everything.add(line);
      List<String> forms = Arrays.stream(line.split("[=,]")).map(Folding::fold).toList();
      forms.forEach(form -> spellings.put(form, forms.get(0)));
    }
  }

  /** Changes when any list does, which means that the catalogue must be clustered again. */
  public long digest() {
    return Digest.of(String.join("\n", everything));
  }

  String spelling(String word) {
    return spellings.getOrDefault(word, word);
  }

  private Phrases list(String name) {
    Set<String> entries = WordList.folded(name, additions);
    entries.forEach(entry -> everything.add(name + " " + entry));
    return new Phrases(entries);
  }
}
