package org.stemma.describe.edition;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.words.PhraseLists;
import org.stemma.describe.words.Words;
import org.stemma.marc.Subfield;
import org.stemma.model.Title;

/** Reads one title out of text with ISBD punctuation. */
@Internal
public final class TitleText {
  private static final Pattern INVERTED_ARTICLE =
      Pattern.compile("(.+?)(?: \\((\\p{Lu}\\p{L}{0,2}['’]?) ?\\)|, (The))");

  private final PhraseLists vocabulary;

  public TitleText(PhraseLists vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The title before any responsibility or parallel title, with its subtitle set apart. */
  Title parse(Title.Kind kind, String text) {
    return parse(kind, Isbd.before(Isbd.before(Isbd.plain(text), " / "), " = "), "");
  }

  Title parse(Title.Kind kind, String text, String part) {
    String whole = Isbd.unwrap(text);
    String main = Isbd.before(whole, " : ");
    String subtitle = Isbd.after(whole, " : ");
    int alternative = alternativeTitle(main);
    if (alternative > 0) {
      subtitle = Isbd.join(main.substring(alternative + 1).strip(), " : ", subtitle);
      main = main.substring(0, alternative);
    }
    return new Title(kind, inReadingOrder(Isbd.unwrap(main)), Isbd.unwrap(subtitle), part, 0, "");
  }

  /** Where ", or, The whale" starts, or -1. */
  private int alternativeTitle(String title) {
    if (title.indexOf(',') < 0 && title.indexOf(';') < 0) {
      return -1;
    }
    Words words = new Words(title);
    for (int i = 1; i < words.size() - 1; i++) {
      if (vocabulary.joiners().means(words, i, PhraseLists.Joiner.OR)) {
        String gap = words.gapBefore(i);
        boolean marked =
            words.gapBefore(i + 1).startsWith(",")
                || (words.isCapitalised(i + 1) && !words.before(i - 1).contains(","));
        if (marked && (gap.endsWith(", ") || gap.endsWith("; "))) {
          return words.before(i).length() - 2;
        }
      }
    }
    return -1;
  }

  /** Lists file "Le rouge" as "Rouge (Le)". */
  private String inReadingOrder(String title) {
    if (!title.endsWith(")") && !title.endsWith(", The")) {
      return title;
    }
    Matcher inverted = INVERTED_ARTICLE.matcher(title);
    if (!inverted.matches()) {
      return title;
    }
    String article = inverted.group(2) != null ? inverted.group(2) : inverted.group(3);
    boolean known =
        vocabulary.joiners().means(new Words(article), 0, PhraseLists.Joiner.ARTICLE)
            && !article.equals("A")
            && !article.equals("L");
    return known
        ? article
            + (Character.isLetter(article.charAt(article.length() - 1)) ? " " : "")
            + inverted.group(1)
        : title;
  }

  /** The number and name of a part, from $n and $p: "Part 2, The two towers". */
  static String part(List<Subfield> subfields) {
    String part = "";
    char previous = ' ';
    for (Subfield subfield : subfields) {
      boolean newLevel = subfield.code() == 'p' ? previous != 'n' : previous == 'p';
      part = Isbd.join(part, newLevel ? ". " : ", ", Isbd.unwrap(subfield.value()));
      previous = subfield.code();
    }
    return part;
  }

  /** The title with the count of non-filing characters, if that count ends at a word's start. */
  static Title filed(Title title, String asGiven, char indicator, String otherScript) {
    int count = Character.isDigit(indicator) ? indicator - '0' : 0;
    int marked =
        Math.max(
            Math.max(asGiven.indexOf('\u009c'), asGiven.indexOf('\u0089')),
            asGiven.startsWith("<<") ? asGiven.indexOf(">>") : -1);
    String main = title.main();
    if (marked > 0) {
      count = Isbd.plain(asGiven.substring(0, marked).replace("<<", "")).length();
      count += main.startsWith(" ", count) ? 1 : 0;
    } else if (count > 0 && !main.isEmpty() && !asGiven.startsWith(main.substring(0, 1))) {
      count--;
    }
    boolean sound =
        count > 0
            && count < main.length()
            && !Character.isLetterOrDigit(main.charAt(count - 1))
            && main.charAt(count) != ' ';
    return new Title(
        title.kind(), main, title.subtitle(), title.part(), sound ? count : 0, otherScript);
  }

  public static Title as(Title.Kind kind, Title title) {
    return new Title(
        kind,
        title.main(),
        title.subtitle(),
        title.part(),
        title.nonFiling(),
        title.originalScript());
  }
}
