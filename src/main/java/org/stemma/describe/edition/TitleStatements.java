package org.stemma.describe.edition;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.words.PhraseLists;
import org.stemma.describe.words.Words;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Reference;
import org.stemma.model.Title;

/** Takes field 245 apart by its punctuation, which is more dependable than its subfield codes. */
final class TitleStatements {
  /**
   * What a title statement says.
   *
   * @param parts the works that it lists, where it lists several
   */
  record Parsed(Title proper, List<Title> parallel, String responsibility, List<Reference> parts) {}

  private final PhraseLists vocabulary;
  private final TitleText titleText;

  TitleStatements(PhraseLists vocabulary, TitleText titleText) {
    this.vocabulary = vocabulary;
    this.titleText = titleText;
  }

  Parsed parse(Field field) {
    List<Subfield> partNames = new ArrayList<>();
    String area = titleArea(field, partNames);
    String stated = "";
    for (String statement : field.all("c")) {
      stated = Isbd.join(stated, " ; ", Isbd.trimName(statement));
    }
    // A slash inside the title is part of it when the responsibility has a subfield of its own.
    boolean inline =
        stated.isEmpty()
            || field.first('a').strip().endsWith("/")
            || field.first('h').contains("] / ");
    String responsibility =
        Isbd.balanced(
            inline ? Isbd.join(Isbd.trimName(Isbd.after(area, " / ")), " ; ", stated) : stated);
    List<String> languages = Isbd.split(inline ? Isbd.before(area, " / ") : area, " = ");
    List<Title> parallel = new ArrayList<>();
    languages.stream()
        .skip(1)
        .forEach(text -> parallel.add(titleText.parse(Title.Kind.PARALLEL, text)));
    String own = languages.isEmpty() ? "" : languages.get(0);
    boolean listsWorks = partsAreWorks(partNames);
    String part = listsWorks ? "" : TitleText.part(partNames);

    List<Reference> parts = new ArrayList<>();
    List<String> titles = severalTitles(own);
    String firstResponsibility = addLaterWorks(responsibility, parts);
    if (titles.size() == 1 && parts.isEmpty()) {
      Title proper = titleText.parse(Title.Kind.PROPER, withSubtitleMarked(own), part);
      addListed(proper.subtitle(), parts);
      addListed(field.first('p'), parts);
      for (Subfield name : listsWorks ? partNames : List.<Subfield>of()) {
        parts.add(
            References.part(
                Reference.Evidence.ADDED_TITLE,
                titleText.parse(Title.Kind.PROPER, name.value()),
                ""));
      }
      return new Parsed(proper, parallel, responsibility, parts);
    }
    parts.addAll(0, titles.stream().map(title -> work(title, firstResponsibility)).toList());
    String main = parts.stream().map(work -> work.titles().get(0).main()).collect(joining(" ; "));
    return new Parsed(
        new Title(Title.Kind.PROPER, main, "", part, 0, ""), parallel, responsibility, parts);
  }

  /**
   * Part names that end in full stops are levels of one part. Many part names side by side without
   * them are the separate works in the volume.
   */
  private static boolean partsAreWorks(List<Subfield> partNames) {
    return partNames.size() > 3
        && partNames.stream().allMatch(name -> name.code() == 'p' && !name.value().endsWith("."));
  }

  /** The titles as one ISBD string, with any separator that the record leaves out supplied. */
  private String titleArea(Field field, List<Subfield> partNames) {
    String area = "";
    String pending = "";
    for (Subfield subfield : field.subfields()) {
      String value = Isbd.plain(subfield.value());
      char code = subfield.code();
      if ("abkfgs".indexOf(code) >= 0 && !value.isEmpty()) {
        String opening = "=;:".indexOf(value.charAt(0)) >= 0 ? " " + value.charAt(0) + " " : "";
        String implied = code == 'a' ? " ; " : "fg".indexOf(code) >= 0 ? ", " : " : ";
        String separator = !opening.isEmpty() ? opening : pending.isEmpty() ? implied : pending;
        area = Isbd.join(Isbd.trim(area), separator, withoutMedium(Isbd.sentence(value)));
        pending = closingSeparator(value);
      } else if (code == 'h') {
        area += value.contains("] / ") ? " / " + Isbd.after(value, "] / ") : "";
        pending = closingSeparator(value).isEmpty() ? pending : closingSeparator(value);
      } else if (code == 'n' || code == 'p') {
        if (!area.contains(" = ") || partNames.isEmpty() || !pending.isEmpty()) {
          partNames.add(new Subfield(code, Isbd.before(value, " = ")));
        }
        pending = closingSeparator(value);
      }
    }
    return area;
  }

  /** Before ISBD, a semicolon with no space before it led to a subtitle, not to another work. */
  private static String closingSeparator(String value) {
    if (value.endsWith(" ;") || value.endsWith("];")) {
      return " ; ";
    }
    return value.endsWith("=") ? " = " : value.endsWith("/") ? " / " : "";
  }

  private String withoutMedium(String title) {
    int open = title.indexOf(" [");
    int close = title.indexOf(']', open + 1);
    boolean medium =
        open > 0
            && close > open
            && vocabulary.media().exactly(title.substring(open, close)).isPresent();
    return medium ? title.substring(0, open) + title.substring(close + 1) : title;
  }

  /** The titles of an edition that has no title for the whole; otherwise just the text. */
  private List<String> severalTitles(String text) {
    if (!text.contains(" ; ")) {
      return List.of(text);
    }
    List<String> titles = new ArrayList<>();
    List<String> pieces = Isbd.split(text, " ; ");
    boolean collective =
        pieces.get(0).contains(" : ") && !pieces.stream().allMatch(piece -> piece.contains(" : "));
    for (String piece : pieces) {
      String title = titles.isEmpty() ? piece : laterTitle(piece);
      boolean inParentheses = piece.lastIndexOf('(') > piece.lastIndexOf(')');
      if (collective || inParentheses || title.isEmpty()) {
        return List.of(text);
      }
      titles.add(title);
    }
    return titles;
  }

  /**
   * A title after a semicolon without its "and,", or the empty string if the words are no title.
   */
  private String laterTitle(String piece) {
    Words words = new Words(piece.startsWith("&") ? "and" + piece.substring(1) : piece);
    if (words.size() > 1
        && vocabulary.joiners().means(words, 0, PhraseLists.Joiner.AND)
        && (!words.isCapitalised(0) || words.gapBefore(1).startsWith(","))) {
      return words.isCapitalised(1) ? Isbd.sentence(words.after(0).replaceFirst("^]", "")) : "";
    }
    if (words.size() == 0
        || (vocabulary.joiners().means(words, 0, PhraseLists.Joiner.OR)
            && words.gapBefore(1).startsWith(","))) {
      return "";
    }
    boolean lowerCase = Character.isLowerCase(words.between(0, 1).charAt(0));
    boolean namesSomething = words.key(0).equals("the") && words.isCapitalised(words.size() - 1);
    return lowerCase && !namesSomething ? "" : piece;
  }

  private static String withSubtitleMarked(String title) {
    int semicolon = title.indexOf(" ; ");
    boolean first = semicolon > 0 && title.lastIndexOf(" : ", semicolon) < 0;
    return first ? title.substring(0, semicolon) + " : " + title.substring(semicolon + 3) : title;
  }

  /**
   * Adds the works of "A. Title / B. Title / C", and gives the responsibility for the first one.
   */
  private String addLaterWorks(String responsibility, List<Reference> parts) {
    List<String> pieces = Isbd.split(responsibility, " / ");
    List<String> names = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    for (String piece : pieces.subList(0, Math.max(0, pieces.size() - 1))) {
      int stop = Isbd.sentenceEnd(piece);
      if (stop == piece.length() || piece.contains(" = ")) {
        return responsibility;
      }
      names.add(piece.substring(0, stop));
      titles.add(piece.substring(stop + 2));
    }
    if (titles.isEmpty()) {
      return responsibility;
    }
    names.add(pieces.get(pieces.size() - 1));
    for (int i = 0; i < titles.size(); i++) {
      for (String title : severalTitles(titles.get(i))) {
        parts.add(work(title, names.get(i + 1)));
      }
    }
    return names.get(0);
  }

  /** A subtitle or part such as "Pan ; Victoria" lists the contents. */
  private void addListed(String text, List<Reference> parts) {
    List<String> titles = severalTitles(text);
    if (titles.size() > 1 && Character.isUpperCase(text.charAt(0))) {
      titles.forEach(
          title ->
              parts.add(
                  References.part(
                      Reference.Evidence.CONTENTS, titleText.parse(Title.Kind.PROPER, title), "")));
    }
  }

  private Reference work(String title, String responsibility) {
    return References.part(
        Reference.Evidence.TITLE_STATEMENT,
        titleText.parse(Title.Kind.PROPER, title),
        responsibility);
  }
}
