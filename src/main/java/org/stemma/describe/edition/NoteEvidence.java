package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.describe.words.Phrases;
import org.stemma.describe.words.Words;
import org.stemma.marc.Field;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.text.Languages;

/**
 * What notes say of the work in so many words: its original title, first publication, source or
 * sequel.
 */
final class NoteEvidence {
  private static final int WORDS_READ = 40;
  private static final int LONGEST_TITLE = 250;
  private static final Pattern IMPRINT =
      Pattern.compile(
          "[.,]? ?--| [-–] | ,? \\(?(?:[Ff]irst |[Oo]riginally |also )?(?:published|publication also)\\b| \\(romanized|[,.]? \\(?(?:c|©)?[12]\\d{3}\\)| \\([^()]* : |, (?:c|©)?[12]\\d{3}\\b|, (?:by|which|and was|with) |\"\\s");

  private final PhraseLists vocabulary;
  private final TitleText titleText;

  NoteEvidence(PhraseLists vocabulary, TitleText titleText) {
    this.vocabulary = vocabulary;
    this.titleText = titleText;
  }

  void addTo(EditionBuilder draft, MarcFields fields) {
    for (Field note : fields.range(500, 599)) {
      int tag = MarcFields.number(note);
      if (tag <= 504 || tag == 508 || tag == 518 || tag == 546 || tag == 580 || tag >= 590) {
        read(note.first('a'), note.tag(), draft);
      } else if (tag == 534) {
        read(Isbd.text(note, note.has('t') ? "pt" : "pn"), note.tag(), draft);
      }
    }
    for (String clause :
        Isbd.split(draft.responsibility() + ";" + draft.titles.get(0).subtitle(), ";")) {
      Words words = new Words(Isbd.withoutBrackets(clause), WORDS_READ);
      Phrases.Match<PhraseLists.Cue> cue = vocabulary.cues().at(words, 0);
      if (cue != null && cue.meaning() == PhraseLists.Cue.BASED_ON) {
        addSource(words, cue, draft);
      }
    }
  }

  private void read(String note, String tag, EditionBuilder draft) {
    Words words = new Words(note, WORDS_READ);
    boolean published = false;
    for (Phrases.Match<PhraseLists.Cue> cue : vocabulary.cues().in(words)) {
      if (cue.meaning() == PhraseLists.Cue.LEAD_IN
          || !(cue.meaning() == PhraseLists.Cue.UNDER_TITLE
              ? published
              : opensSentence(words, cue.from()))) {
        continue;
      }
      switch (cue.meaning()) {
        case TRANSLATION_OF, ORIGINAL_TITLE, UNDER_TITLE -> {
          draft.addOriginals(tag, titlesAfter(words, cue));
          if (cue.meaning() == PhraseLists.Cue.TRANSLATION_OF) {
            draft.traits.add(Trait.TRANSLATION);
          }
          published = false;
        }
        case FIRST_PUBLISHED -> {
          published = true;
          draft.earlierYears.addAll(yearsOfPublication(words.after(cue.to() - 1)));
        }
        case BASED_ON -> addSource(words, cue, draft);
        case SEQUEL_TO -> addRelated(Relation.FOLLOWS, words, cue, draft);
        case SEQUEL -> addRelated(Relation.PRECEDES, words, cue, draft);
        default -> {}
      }
    }
  }

  /** The first year only, and not one that a title holds, as in "as: 1066 and all that". */
  private static List<Integer> yearsOfPublication(String text) {
    for (int year : Dates.exactYears(text)) {
      int at = text.indexOf(Integer.toString(year));
      String rest = text.substring(at + 4);
      if (year >= Dates.FIRST_PRINTED
          && !text.startsWith("no. ", at - 4)
          && (rest.length() < 2 || rest.charAt(0) != ' ' || !text.startsWith(": ", at - 2))) {
        return List.of(year);
      }
    }
    return List.of();
  }

  /** "French translation of" speaks of this edition; "Includes a translation of" does not. */
  private boolean opensSentence(Words words, int index) {
    for (int i = index; i > 0; i--) {
      String gap = words.gapBefore(i);
      boolean leadIn = vocabulary.cues().means(words, i - 1, PhraseLists.Cue.LEAD_IN);
      if (!leadIn && (gap.contains(".") || gap.contains(";"))) {
        return true;
      }
      if (!leadIn && (index - i > 3 || Languages.named(words.key(i - 1)).isEmpty())) {
        return false;
      }
    }
    return true;
  }

  /**
   * The titles that follow a cue, if a colon, a quotation mark or a capital shows there to be any.
   */
  List<Title> titlesAfter(Words words, Phrases.Match<PhraseLists.Cue> cue) {
    int at = cue.to();
    // "Título original en inglés:" and "Translation of the French original:".
    for (int i = at;
        i < Math.min(at + 3, words.size())
            && !words.gapBefore(i).contains(":")
            && isFiller(words, i);
        i++) {
      at = words.gapBefore(i + 1).contains(":") ? i + 1 : at;
    }
    String gap = words.gapBefore(at);
    boolean announced =
        gap.contains(":") || gap.contains("\"") || gap.contains("«") || gap.contains("“");
    boolean capital =
        words.isCapitalised(at)
            && Languages.named(words.key(at)).isEmpty()
            && !words.gapBefore(at + 1).startsWith("'")
            && !words.gapBefore(at + 2).startsWith("'");
    return at < words.size() && (announced || (capital && !gap.contains(".")))
        ? titles(words.after(at - 1))
        : List.of();
  }

  private boolean isFiller(Words words, int index) {
    return vocabulary.cues().means(words, index, PhraseLists.Cue.LEAD_IN)
        || vocabulary.joiners().means(words, index, PhraseLists.Joiner.FORM)
        || Languages.named(words.key(index)).isPresent();
  }

  private List<Title> titles(String given) {
    String text = Isbd.before(Isbd.sentence(StringUtils.stripStart(given, ". ")), " / ");
    text =
        text.startsWith("\"")
            ? Isbd.before(text.substring(1), "\"")
            : text.substring(0, titleEnd(text));
    Matcher imprint = IMPRINT.matcher(text);
    List<Title> titles = new ArrayList<>();
    for (String piece :
        Isbd.split(imprint.find() ? text.substring(0, imprint.start()) : text, "; ")) {
      // In "Title : Place : Publisher" only the first element is the title.
      boolean withImprint = Isbd.after(piece, " : ").contains(" : ");
      Title title =
          titleText.parse(Title.Kind.ORIGINAL, withImprint ? Isbd.before(piece, " : ") : piece);
      boolean continuation =
          !titles.isEmpty()
              && !title.main().isEmpty()
              && Character.isLowerCase(title.main().charAt(0));
      if (!title.main().isEmpty() && title.main().length() <= LONGEST_TITLE && !continuation) {
        titles.add(title);
      }
    }
    return titles;
  }

  /** A title runs to the end of its sentence, unless the next one numbers a part of it. */
  private static int titleEnd(String text) {
    int end = Isbd.sentenceEnd(text);
    boolean part =
        end < text.length() && ContentsNotes.startsWithNumbering(text.substring(end + 2));
    return part ? text.length() : end;
  }

  private void addRelated(
      Relation relation, Words words, Phrases.Match<PhraseLists.Cue> cue, EditionBuilder draft) {
    for (Title title : titlesAfter(words, cue)) {
      draft.references.add(
          References.named(
              relation,
              Reference.Evidence.ADDED_TITLE,
              TitleText.as(Title.Kind.PROPER, title),
              "",
              words.between(cue.from(), cue.to())));
    }
  }

  /** "Based on the novel by Ann Lee" names no title, because the title is the same. */
  private void addSource(Words words, Phrases.Match<PhraseLists.Cue> cue, EditionBuilder draft) {
    int at = cue.to();
    boolean form = false;
    for (;
        at < words.size()
            && !words.isCapitalised(at)
            && !words.gapBefore(at).contains(":")
            && !words.gapBefore(at).contains("\"");
        at++) {
      if (vocabulary.joiners().means(words, at, PhraseLists.Joiner.FORM)) {
        form = true;
      } else if (form && isBy(words, at)) {
        addSource(draft.titles.get(0), words.after(at), words, cue, draft);
        return;
      } else if (!isFiller(words, at)
          && !vocabulary.joiners().means(words, at, PhraseLists.Joiner.ARTICLE)) {
        return;
      }
    }
    if (at >= words.size() || !(form || words.gapBefore(at).contains(":"))) {
      return;
    }
    String rest = words.after(at - 1);
    String author = Isbd.after(rest, " / ");
    for (int i = words.size() - 2; i > at && author.isEmpty(); i--) {
      boolean named = words.isCapitalised(i + 1) && words.isCapitalised(i + 2);
      if (named
          && (vocabulary.joiners().means(words, i, PhraseLists.Joiner.BY)
              || (isBy(words, i) && !words.gapBefore(i).equals(" ")))) {
        author = words.after(i);
        rest = rest.substring(0, rest.length() - words.after(i - 1).length());
      }
    }
    for (Title title : titles(rest)) {
      addSource(title, author, words, cue, draft);
    }
  }

  private boolean isBy(Words words, int index) {
    return vocabulary.joiners().means(words, index, PhraseLists.Joiner.BY)
        || vocabulary.joiners().means(words, index, PhraseLists.Joiner.OF);
  }

  private static void addSource(
      Title title,
      String author,
      Words words,
      Phrases.Match<PhraseLists.Cue> cue,
      EditionBuilder draft) {
    String name =
        Isbd.trimName(
            Isbd.before(
                Isbd.before(
                    Isbd.before(
                        Isbd.before(author.substring(0, Isbd.sentenceEnd(author)), " ("), ";"),
                    ","),
                "\""));
    Title source =
        new Title(Title.Kind.PROPER, title.main(), "", title.part(), title.nonFiling(), "");
    String label = StringUtils.capitalize(words.between(cue.from(), cue.to()));
    draft.references.add(
        References.named(
            Relation.ADAPTATION_OF, Reference.Evidence.ADDED_TITLE, source, name, label));
  }
}
