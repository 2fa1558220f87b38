package org.stemma.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Facts that others may rely on, by subject: the type, command or request that they are about.
 *
 * <p>In a file, each subject has a line, and its facts are indented below it. A later Stemma may
 * add facts, except those that start with "requires", which ask more of the caller.
 */
final class Promises {
  static final String REQUIRES = "requires ";

  private static final String INDENT = "  ";

  private final Map<String, Set<String>> facts = new LinkedHashMap<>();

  static Promises read(Path file) throws IOException {
    Promises promises = new Promises();
    String subject = "";
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith(INDENT)) {
        promises.add(subject, line);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        subject = line;
        promises.add(subject);
      }
    }
    return promises;
  }

  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String subject : subjects()) {
      lines.add(subject);
      about(subject).stream().sorted().forEach(fact -> lines.add(INDENT + fact));
    }
    Files.write(file, lines);
  }

  Promises add(String subject, String... more) {
    Set<String> known = facts.computeIfAbsent(subject, unused -> new LinkedHashSet<>());
    for (String fact : more) {
      known.add(fact.strip());
    }
    return this;
  }

  Set<String> subjects() {
    return facts.keySet();
  }

  Set<String> about(String subject) {
    return facts.getOrDefault(subject, Set.of());
  }

  /** One line for each of these promises that a later Stemma does not keep. */
  List<String> brokenBy(Promises later) {
    List<String> broken = new ArrayList<>();
    for (String subject : subjects()) {
      if (!later.subjects().contains(subject)) {
        broken.add(subject + ": is gone");
        continue;
      }
      about(subject).stream()
          .filter(fact -> !fact.startsWith(REQUIRES) && !later.about(subject).contains(fact))
          .forEach(fact -> broken.add(subject + ": lost \"" + fact + "\""));
      later.about(subject).stream()
          .filter(fact -> fact.startsWith(REQUIRES) && !about(subject).contains(fact))
          .forEach(fact -> broken.add(subject + ": now " + fact));
    }
    return broken;
  }
}
