package org.stemma.text;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.stemma.model.StemmaException;

/** Lists of words that ship with Stemma and that a library extends with files of the same name. */
public final class WordList {
  private WordList() {}

  /** The lines of org/stemma/words/NAME, then those of the library's file in {@code additions}. */
  public static List<String> lines(String name, Path additions) {
    List<String> lines = new ArrayList<>(Resources.lines("words/" + name));
    Path file = additions.resolve(name);
    try {
      if (Files.exists(file)) {
        lines.addAll(Resources.entries(Resources.edited(file)));
      }
    } catch (IOException e) {
      throw new StemmaException("Cannot read the word list " + file + ": " + e.getMessage(), e);
    }
    return lines;
  }

  /** The folded entries of a list, which has one or more to a line, parted by commas. */
  public static Set<String> folded(String name, Path additions) {
    return lines(name, additions).stream()
        .flatMap(line -> Arrays.stream(line.split(",")))
        .map(Folding::fold)
        .filter(entry -> !entry.isEmpty())
        .collect(toSet());
  }
}
