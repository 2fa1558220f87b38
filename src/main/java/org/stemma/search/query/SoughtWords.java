package org.stemma.search.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.index.Keys;
import org.stemma.index.Tokens;
import org.stemma.search.Span;
import org.stemma.search.request.WordForms;

/** The words that a search looks for, and where they are in a text. */
@Internal
public final class SoughtWords {
  private static final String UNSPACED =
      "\\p{IsIdeographic}\\u3040-\\u30ff\\uac00-\\ud7a3\\u0e00-\\u0eff\\u1780-\\u17ff";
  private static final String LETTER = "[[\\p{L}\\p{N}\\p{M}]&&[^" + UNSPACED + "]]";
  private static final Pattern WORD =
      Pattern.compile("[" + UNSPACED + "]|" + LETTER + "++(?:['’]" + LETTER + "++){0,3}[#+]*+");

  /** The words typed that each form stands for. */
  private final Map<String, Set<String>> forms = new HashMap<>();

  private final Set<String> words = new LinkedHashSet<>();
  private final Set<String> prefixes = new LinkedHashSet<>();
  private final Set<String> numbers = new HashSet<>();

  /** The words of a text as they are written. */
  public static List<MatchResult> wordsOf(String text) {
    return WORD.matcher(text).results().toList();
  }

  void addWord(String word, Set<String> otherForms) {
    words.add(word);
    addSpelling(List.of(word), word);
    otherForms.forEach(form -> addSpelling(List.of(word), form));
  }

  void addSpelling(List<String> typed, String form) {
    forms.computeIfAbsent(form, unused -> new HashSet<>()).addAll(typed);
  }

  void addPrefix(String start) {
    words.add(start);
    prefixes.add(start);
  }

  void addNumber(String text) {
    numbers.addAll(KnownItem.numberKeys(text));
  }

  public Set<String> words() {
    return new HashSet<>(words);
  }

  public boolean isNumber(String text) {
    return !text.isEmpty()
        && (numbers.contains(Keys.number(text)) || numbers.contains(Keys.callNumber(text)));
  }

  /** Those of the words that a text has. */
  public Set<String> foundIn(String text) {
    Set<String> found = new HashSet<>();
    if (!words.isEmpty()) {
      Tokens.of(text).forEach(token -> collect(token, found));
      if (text.indexOf('\'') >= 0 || text.indexOf('’') >= 0) {
        Tokens.of(text.replace("'", "").replace("’", "")).forEach(token -> collect(token, found));
      }
    }
    return found;
  }

  /** Marks the words found, joining those with only spaces and optional words between them. */
  public List<Span> highlight(String text) {
    List<Span> spans = new ArrayList<>();
    int start = 0;
    int end = 0;
    for (MatchResult word : foundIn(text).isEmpty() ? List.<MatchResult>of() : wordsOf(text)) {
      if (foundIn(word.group()).isEmpty()) {
        continue;
      }
      if (end == 0 || !isLink(text.substring(end, word.start()))) {
        add(spans, text.substring(start, end), true);
        add(spans, text.substring(end, word.start()), false);
        start = word.start();
      }
      end = word.end();
    }
    add(spans, text.substring(start, end), true);
    add(spans, text.substring(end), false);
    return spans;
  }

  private static boolean isLink(String between) {
    return between.isBlank() || WordForms.isOptional(between.strip());
  }

  private static void add(List<Span> spans, String text, boolean matched) {
    if (!text.isEmpty()) {
      spans.add(new Span(text, matched));
    }
  }

  private void collect(String token, Set<String> found) {
    found.addAll(forms.getOrDefault(token, Set.of()));
    prefixes.stream().filter(token::startsWith).forEach(found::add);
  }
}
