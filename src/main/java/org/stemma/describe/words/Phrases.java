package org.stemma.describe.words;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.StemmaException;
import org.stemma.text.WordList;

/**
 * A word list in which each phrase has a meaning. Its lines are a meaning, a tab, and phrases
 * parted by commas.
 */
@Internal
public final class Phrases<T> {
  /** A phrase found from one word up to, but not including, another. */
  public record Match<T>(T meaning, int from, int to) {}

  private record Entry<T>(Words phrase, T meaning) {}

  private final Map<String, List<Entry<T>>> byFirstWord = new HashMap<>();

  private Phrases() {}

  /** A later line overrides an earlier one, so that a library's additions win. */
  static <E extends Enum<E> & Coded> Phrases<E> load(String name, Class<E> type, Path additions) {
    Phrases<E> phrases = new Phrases<>();
    for (String line : WordList.lines(name, additions)) {
      String[] columns = line.strip().split("\\s+", 2);
      Optional<E> meaning = Coded.parse(type, columns[0].toLowerCase(Locale.ROOT));
      if (meaning.isEmpty() || columns.length < 2) {
        String known =
            Arrays.stream(type.getEnumConstants()).map(e -> e.code()).collect(joining(", "));
        throw new StemmaException(
            "%s: the line \"%s\" must be one of %s, and then its phrases."
                .formatted(additions.resolve(name), line, known));
      }
      for (String phrase : columns[1].split(",", -1)) {
        phrases.add(new Words(phrase), meaning.get());
      }
    }
    return phrases;
  }

  private void add(Words phrase, T meaning) {
    if (phrase.size() > 0) {
      List<Entry<T>> entries = byFirstWord.computeIfAbsent(phrase.key(0), k -> new ArrayList<>());
      entries.add(0, new Entry<>(phrase, meaning));
      entries.sort(Comparator.comparingInt(entry -> -entry.phrase().size()));
    }
  }

  /** The longest phrase that starts at a word. */
  public @Nullable Match<T> at(Words words, int index) {
    List<Entry<T>> entries = byFirstWord.get(words.key(index));
    if (entries != null) {
      for (Entry<T> entry : entries) {
        if (words.holdsAt(index, entry.phrase())) {
          return new Match<>(entry.meaning(), index, index + entry.phrase().size());
        }
      }
    }
    return null;
  }

  public boolean means(Words words, int index, T meaning) {
    Match<T> match = at(words, index);
    return match != null && match.meaning().equals(meaning);
  }

  /** Every phrase in a text, from left to right and without overlaps. */
  public List<Match<T>> in(Words words) {
    List<Match<T>> matches = new ArrayList<>();
    for (int i = 0; i < words.size(); ) {
      Match<T> match = at(words, i);
      if (match != null) {
        matches.add(match);
      }
      i = match == null ? i + 1 : match.to();
    }
    return matches;
  }

  public List<T> meaningsIn(String text) {
    List<T> meanings = new ArrayList<>();
    if (!text.isEmpty()) {
      in(new Words(text)).forEach(match -> meanings.add(match.meaning()));
    }
    return meanings;
  }

  public Optional<T> firstIn(String text) {
    List<T> meanings = meaningsIn(text);
    return meanings.isEmpty() ? Optional.empty() : Optional.of(meanings.get(0));
  }

  /** The meaning of a text that is one phrase and nothing else. */
  public Optional<T> exactly(String text) {
    Words words = new Words(text);
    Match<T> match = at(words, 0);
    return match != null && match.to() == words.size()
        ? Optional.of(match.meaning())
        : Optional.empty();
  }
}
