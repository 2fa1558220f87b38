package org.stemma.web.identify.edition;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Attribute;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.text.Folding;
import org.stemma.web.Urls;
import org.stemma.web.identify.page.Fact;

/** An edition's table of contents, in which each work is a link and each chapter is plain. */
final class TableOfContents {
  private static final Pattern BETWEEN_LINES = Pattern.compile("\\s*--\\s+|\\s+--\\s*|\\s+—\\s+");

  private static final Pattern SEMICOLON = Pattern.compile(" ; ");

  private TableOfContents() {}

  static List<Fact.Value> of(
      Urls urls, Manifestation edition, Function<Embodiment, String> workTitle) {
    Map<String, Embodiment> unplaced = new LinkedHashMap<>();
    edition.embodiments().stream()
        .filter(embodiment -> embodiment.role() == Embodiment.Role.CONTAINED)
        .forEach(embodiment -> unplaced.putIfAbsent(embodiment.workId(), embodiment));
    boolean oneCreator =
        unplaced.values().stream().map(Embodiment::creator).distinct().count() == 1;
    Map<String, List<String>> titles = new HashMap<>();
    unplaced.forEach(
        (id, part) ->
            titles.put(id, List.of(Folding.fold(part.title()), Folding.fold(part.workTitle()))));
    List<Fact.Value> lines = new ArrayList<>();
    for (Statement note : edition.description().statements()) {
      if (note.attribute() == Attribute.CONTENTS) {
        List<String> texts = split(note.value());
        List<String> originals = split(note.originalScript());
        for (int i = 0; i < texts.size(); i++) {
          Embodiment part = take(unplaced, titles, texts.get(i));
          String original = originals.size() == texts.size() ? originals.get(i) : "";
          lines.add(
              part == null
                  ? new Fact.Value(texts.get(i), "", "", original)
                  : new Fact.Value(
                      texts.get(i),
                      urls.of(part.workId()),
                      unlessShown(workTitle.apply(part), texts.get(i)),
                      original));
        }
        if (originals.size() != texts.size()) {
          originals.forEach(line -> lines.add(Fact.Value.of(line)));
        }
      }
    }
    for (Embodiment part : unplaced.values()) {
      String title = part.title().isEmpty() ? workTitle.apply(part) : part.title();
      String note =
          Stream.of(unlessShown(workTitle.apply(part), title), oneCreator ? "" : part.creator())
              .filter(text -> !text.isEmpty())
              .collect(joining(", "));
      lines.add(Fact.Value.link(title, urls.of(part.workId())).noting(note));
    }
    return lines;
  }

  /** The work with the longest title that the line begins with, perhaps after a number. */
  private static @Nullable Embodiment take(
      Map<String, Embodiment> unplaced, Map<String, List<String>> titles, String line) {
    String folded = Folding.fold(line) + " ";
    String unnumbered = folded.replaceFirst("^(\\p{L}{1,4} )?\\d+ ", "");
    String best = "";
    int longest = 0;
    for (String id : unplaced.keySet()) {
      for (String title : titles.getOrDefault(id, List.of())) {
        if (title.length() > longest
            && (folded.startsWith(title + " ") || unnumbered.startsWith(title + " "))) {
          best = id;
          longest = title.length();
        }
      }
    }
    return unplaced.remove(best);
  }

  private static String unlessShown(String title, String shown) {
    return Folding.fold(shown).contains(Folding.fold(title)) ? "" : title;
  }

  private static List<String> split(String note) {
    // Some agencies separate titles with semicolons: "One ; Two". After a slash, semicolons
    // separate names instead: "One / by A ; translated by B".
    boolean bySemicolons = !BETWEEN_LINES.matcher(note).find() && !note.contains(" / ");
    return (bySemicolons ? SEMICOLON : BETWEEN_LINES)
        .splitAsStream(note)
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
