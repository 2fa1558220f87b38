package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.describe.words.Phrases;
import org.stemma.describe.words.Words;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Reference;
import org.stemma.model.Title;

/**
 * The lines of contents notes, each with its own responsibility and without numbering or duration.
 */
final class ContentsNotes {
  /** Beyond this the lines are still shown and searched, but none is taken for a work. */
  private static final int MOST_LINES = 1000;

  private static final String UNIT =
      "(?i:v|vol|volume|pt|part|parte|bd|band|b|bind|del|t|tome|tomo|teil|no|nr|disc|disk|side|cd|book|bk|ch|chap|chapter|track|d|dio|knj|kn|osa|deel)";
  private static final Pattern NUMBERING =
      Pattern.compile(
          "(?:\\[?"
              + UNIT
              + "\\.? ?(?:\\d{1,3}(?:-\\d{1,3})?|[IVX]{1,5}|[A-D])\\b]?[.:,) ]+|\\[?(?:\\d{1,3}(?:[-.]\\d{1,2}){0,3}|[IVX]{1,5})]? ?[.:)](?!\\d) ?(?:"
              + UNIT
              + "\\. )?){1,3}");
  private static final Pattern DURATION =
      Pattern.compile(
          "[ ;,]*[(\\[](?:ca\\. )?(?:\\d{0,3}(?:[:.']\\d\\d){1,2}|\\d{1,3} ?(?:min|sec|p\\.|s\\.)[^()]{0,12}|[12]\\d{3})[)\\]]");
  private static final Pattern DASH = Pattern.compile("\\.? ?--+ ?| ?[—―] ?| _ |\\. ?-(?=\\p{Lu})");
  private static final Pattern SPACED_DASH = Pattern.compile("\\.? [-–] |\\.- ");

  /** Before ISBD a line ran "Title, by Author". */
  private static final Pattern SIGNED = Pattern.compile("(.+?[,\"]) (by \\p{Lu}.*)");

  /** ". Originally published, 1942" after a title. */
  private static final Pattern FIRST_PUBLISHED =
      Pattern.compile("[.,] \\(?(?:Originally|First) published\\b[^;_]*?\\d{4}\\)?");

  /** The start of the next volume's contents, with no dash before it. */
  private static final Pattern NEXT_VOLUME =
      Pattern.compile("\\. (?=(?i:vol|volume|v|bd|t|tome)\\.? ?\\d{1,2} ?[:.] )");

  private static final Pattern NO_TITLE = Pattern.compile("[\\d\\W]*(?:\\d ?(?:s|p|pp|bl)\\.?)?");

  private final PhraseLists vocabulary;
  private final TitleText titleText;
  private final NoteEvidence noteEvidence;

  ContentsNotes(PhraseLists vocabulary, TitleText titleText, NoteEvidence noteEvidence) {
    this.vocabulary = vocabulary;
    this.titleText = titleText;
    this.noteEvidence = noteEvidence;
  }

  static boolean startsWithNumbering(String text) {
    return NUMBERING.matcher(text + " ").lookingAt();
  }

  void addTo(EditionBuilder draft, MarcFields fields) {
    List<Reference> lines = new ArrayList<>();
    for (Field note : fields.all(500, 501, 505)) {
      if (note.tag().equals("505") && note.has('t')) {
        addEnhanced(note, lines);
        continue;
      }
      String text = Isbd.text(note, "a");
      Words opening = new Words(text, 3);
      Phrases.Match<PhraseLists.Cue> cue = vocabulary.cues().at(opening, 0);
      if (cue != null
          && cue.meaning() == PhraseLists.Cue.CONTENTS
          && opening.after(cue.to() - 1).stripLeading().startsWith(":")) {
        addBasic(Isbd.after(text, ":"), lines, draft);
      } else if (note.tag().equals("505")) {
        addBasic(text, lines, draft);
      }
    }
    draft.references.addAll(lines.subList(0, Math.min(lines.size(), MOST_LINES)));
  }

  private void addEnhanced(Field note, List<Reference> lines) {
    List<String> titles = new ArrayList<>();
    for (Subfield subfield : note.subfields()) {
      String value = Isbd.plain(subfield.value());
      if (subfield.code() == 't') {
        // Titles parted by semicolons share the responsibility that follows the last of them.
        if (!titles.isEmpty() && !titles.get(titles.size() - 1).endsWith(";")) {
          flush(titles, "", lines);
        }
        titles.add(value);
      } else if (subfield.code() == 'r') {
        flush(titles, value, lines);
      }
    }
    flush(titles, "", lines);
  }

  private void flush(List<String> titles, String responsibility, List<Reference> lines) {
    for (String title : titles) {
      for (String piece : DASH.split(title, -1)) {
        add(
            Isbd.before(piece, " / "),
            responsibility.isEmpty() ? Isbd.after(piece, " / ") : responsibility,
            lines);
      }
    }
    titles.clear();
  }

  private void addBasic(String note, List<Reference> lines, EditionBuilder draft) {
    String text = Isbd.plain(note).replaceFirst("^Contents ?: ", "");
    text = NEXT_VOLUME.matcher(FIRST_PUBLISHED.matcher(text).replaceAll("")).replaceAll(" -- ");
    List<Title> originals = List.of();
    Words words = new Words(text.contains("rig") ? text : "");
    for (Phrases.Match<PhraseLists.Cue> cue : vocabulary.cues().in(words)) {
      if (cue.meaning() == PhraseLists.Cue.ORIGINAL_TITLE && originals.isEmpty()) {
        originals = noteEvidence.titlesAfter(words, cue);
        text = originals.isEmpty() ? text : words.before(cue.from());
      }
    }
    List<Reference> found = new ArrayList<>();
    for (String line : (DASH.matcher(text).find() ? DASH : SPACED_DASH).split(text, -1)) {
      bySentences(line).forEach(one -> addLine(one, found));
    }
    if (found.size() == originals.size()) {
      for (int i = 0; i < found.size(); i++) {
        lines.add(Parts.withTitle(found.get(i), originals.get(i)));
      }
    } else if (found.size() > 1
        || (startsWithNumbering(text) && found.stream().noneMatch(ContentsNotes::runsOn))
        || text.contains(" / ")) {
      // Anything else is a remark, such as "Includes index".
      lines.addAll(found);
    } else {
      draft.addOriginals("505", originals);
    }
  }

  /**
   * A remark such as "Vol. 5 issued in another series" continues in lower case after the number,
   * which a title would not.
   */
  private static boolean runsOn(Reference line) {
    return Character.isLowerCase(line.titles().get(0).main().charAt(0));
  }

  /** In "A / Lee ; translated by Ray. B / Poe", only a full stop parts the two works. */
  private static List<String> bySentences(String line) {
    List<String> lines = new ArrayList<>();
    String rest = line;
    for (int slash = rest.indexOf(" / ");
        slash >= 0 && rest.indexOf(" / ", slash + 3) > 0;
        slash = rest.indexOf(" / ")) {
      String between = rest.substring(slash + 3, rest.indexOf(" / ", slash + 3));
      int last = between.lastIndexOf(" ; ") + 1;
      int stop = last + Isbd.sentenceEnd(between.substring(last));
      // After a semicolon, a capital begins the next title, and the stop is within that.
      if (stop >= between.length()
          || (last > 0
              && !Character.isLowerCase(
                  between.charAt(Math.min(last + 2, between.length() - 1))))) {
        break;
      }
      lines.add(rest.substring(0, slash + 3 + stop));
      rest = rest.substring(slash + 3 + stop + 1).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** In "A ; B / Lee ; translated by Ray ; C / Poe", Lee wrote both A and B. */
  private void addLine(String line, List<Reference> lines) {
    List<String> pieces =
        Isbd.split(line, line.contains(" ; ") || line.contains(" / ") ? " ; " : "; ");
    List<String> titles = new ArrayList<>();
    String responsibility = "";
    for (String piece : pieces) {
      boolean credited = piece.contains(" / ");
      if (!responsibility.isEmpty() && !credited) {
        responsibility += " ; " + piece;
        continue;
      }
      if (!responsibility.isEmpty()) {
        flush(titles, responsibility, lines);
      }
      titles.add(Isbd.before(piece, " / "));
      responsibility = Isbd.after(piece, " / ");
    }
    flush(titles, responsibility, lines);
  }

  private void add(String given, String responsibility, List<Reference> lines) {
    Matcher signed = SIGNED.matcher(given);
    if (responsibility.isEmpty() && given.contains(" by ") && signed.matches()) {
      add(signed.group(1), signed.group(2), lines);
      return;
    }
    String text = withoutDuration(given).replace("\"\"", "\"").strip();
    Matcher numbering = NUMBERING.matcher(text);
    boolean numbered = numbering.lookingAt();
    text = Isbd.trim(numbered ? text.substring(numbering.end()) : text);
    text = text.endsWith(" ...") ? text.substring(0, text.length() - 4) : text;
    if (!NO_TITLE.matcher(text).matches() || !MarcFields.isLatin(text)) {
      Title title = titleText.parse(Title.Kind.PROPER, text);
      Reference line =
          References.part(
              Reference.Evidence.CONTENTS, title, Isbd.trimName(withoutDuration(responsibility)));
      Title parallel = titleText.parse(Title.Kind.PARALLEL, Isbd.after(text, " = "));
      if (!title.main().isEmpty()) {
        lines.add(parallel.main().isEmpty() ? line : Parts.withTitle(line, parallel));
      }
    }
  }

  private static String withoutDuration(String text) {
    return text.indexOf('(') < 0 && text.indexOf('[') < 0
        ? text
        : DURATION.matcher(text).replaceAll("");
  }
}
