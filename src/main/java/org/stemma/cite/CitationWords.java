package org.stemma.cite;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.text.Resources;

/** The words by which records in several languages mark volumes, pages, editors and degrees. */
final class CitationWords {
  private static final Map<String, String> WORDS =
      Resources.lines("cite/words.tsv").stream()
          .map(line -> line.split("\t", 2))
          .collect(toMap(line -> line[0], line -> line[1]));

  private CitationWords() {}

  /** A regular expression for any word with this meaning, the longest first. */
  static String anyOf(String meaning) {
    return Stream.of(requireNonNull(WORDS.get(meaning)).split(", "))
        .sorted(comparing(word -> -word.length()))
        .map(Pattern::quote)
        .collect(joining("|"));
  }

  /** One of the interface's messages, in English if it lacks the language. */
  static String term(String key, Locale locale) {
    String language =
        Set.of("fr", "es", "nb").contains(locale.getLanguage()) ? locale.getLanguage() : "en";
    return ResourceBundle.getBundle("org.stemma.messages.obtain", Locale.forLanguageTag(language))
        .getString(key);
  }
}
