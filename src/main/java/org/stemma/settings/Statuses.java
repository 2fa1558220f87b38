package org.stemma.settings;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stemma.model.Coded;
import org.stemma.model.Item;
import org.stemma.model.StemmaException;
import org.stemma.text.Folding;
import org.stemma.text.Resources;

/** What the status codes and words of a library system mean. */
public final class Statuses {
  private static final String HIDDEN = "hidden";
  private static final int LONGEST_PHRASE = 4;

  private record Meaning(Item.Status status, boolean hidden, String label) {}

  private static final Meaning UNKNOWN = new Meaning(Item.Status.UNKNOWN, false, "");

  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Set<String> declared = new HashSet<>();

  public Statuses(Settings settings) {
    for (String line : Resources.lines("settings/statuses.tsv")) {
      String[] columns = line.split("\t", 2);
      for (String word : columns[1].split(",", -1)) {
        meanings.put(key(word), meaning(word, columns[0]));
      }
    }
    settings
        .family("status")
        .forEach(
            (word, value) -> {
              meanings.put(key(word), meaning(word, value));
              declared.add(key(word));
            });
  }

  /** The status that a word or code stands for. One that is not known is never available. */
  public Item.Status of(String word) {
    if (knows(word)) {
      return find(word).status();
    }
    // "Checked out to ..." and "Due 12-05-26" open with their status. "In ..." may go on to say
    // anything.
    List<String> words = Folding.words(word);
    for (int length = Math.min(LONGEST_PHRASE, words.size()); length > 0; length--) {
      Meaning opening = find(String.join(" ", words.subList(0, length)));
      if (opening.status().compareTo(Item.Status.UNKNOWN) > 0) {
        return opening.status();
      }
    }
    return Item.Status.UNKNOWN;
  }

  /** Whether the text is a status and nothing more, and so safe to show. */
  public boolean knows(String word) {
    return meanings.containsKey(key(word));
  }

  /** Whether readers should not see a copy with this status, as when it is withdrawn. */
  public boolean hides(String word) {
    return find(word).hidden();
  }

  /** The library's label for a status code, or the empty string. */
  public String label(String word) {
    return find(word).label();
  }

  /** Whether the library's own settings say what this word means. */
  public boolean isDeclared(String word) {
    return !declared.isEmpty() && declared.contains(key(word));
  }

  private Meaning find(String word) {
    return meanings.getOrDefault(key(word), UNKNOWN);
  }

  /** Codes such as "-" and "-1" would lose their sense if folded. */
  private static String key(String word) {
    String given = word.strip();
    return given.length() <= 2 ? given.toLowerCase(Locale.ROOT) : Folding.fold(given);
  }

  private static Meaning meaning(String word, String value) {
    String[] parts = value.split(",", 2);
    String code = Folding.fold(parts[0]).replace(' ', '-');
    String label = parts.length > 1 ? parts[1].strip() : "";
    if (code.equals(HIDDEN)) {
      return new Meaning(Item.Status.UNAVAILABLE, true, label);
    }
    String known = Arrays.stream(Item.Status.values()).map(Coded::code).collect(joining(", "));
    Item.Status status =
        Coded.parse(Item.Status.class, code)
            .orElseThrow(
                () ->
                    new StemmaException(
                        "The setting status.%s must be one of %s or %s, not \"%s\"."
                            .formatted(word, known, HIDDEN, parts[0])));
    return new Meaning(status, false, label);
  }
}
