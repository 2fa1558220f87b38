package org.stemma.cite;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;

/** Where a piece is in its journal or book. Missing parts are empty. */
@Internal
public record Locator(String volume, String issue, String firstPage, String lastPage) {
  static final Locator NONE = new Locator("", "", "", "");

  private static final String NUMBER = "(\\d+(?:[-/]\\d+)?|(?-i:[IVXLC]+)\\b)";
  private static final String PAGE = "([a-z]?\\d+|[ivxlc]+\\b)";
  private static final Pattern VOLUME = after("volume", NUMBER);
  private static final Pattern ISSUE = after("issue", NUMBER);
  private static final Pattern PAGES = after("pages", PAGE + "(?:\\s*[-–]+\\s*" + PAGE + ")?");

  /** "24:3<112", as in 773 $q. */
  private static final Pattern CODED =
      Pattern.compile("(\\w+)(?::([\\w/-]+))?(?::\\w+)*(?:<(\\w+))?");

  /** "24(3), 112-130" and "24 (2015) 3". */
  private static final Pattern BARE =
      Pattern.compile(
          "^(\\d{1,3})\\s*(?:\\((\\d{1,3}(?:[-/]\\d+)?)\\)|\\(\\d{4}\\)(?:[ ,:]*(\\d{1,2})\\b(?![-–]))?)");

  private static final Pattern LAST_RANGE =
      Pattern.compile("[,:]\\s*(?!(?:1[5-9]|20)\\d\\d\\b)(\\d+)[-–](\\d+)\\.?$");

  /**
   * @param numbering as in "Vol. 24, no. 3 (2015), p. 112-130"
   * @param extent the piece's own extent, which may be its pages: "p. 41-58"
   */
  static Locator parse(String numbering, String extent) {
    String text = withoutBrackets(numbering);
    String volume = first(VOLUME, text);
    String issue = first(ISSUE, text);
    Matcher bare = BARE.matcher(text);
    Matcher coded = CODED.matcher(text);
    String page = "";
    if (bare.find()) {
      volume = bare.group(1);
      issue = issue.isEmpty() ? group(bare, 2) + group(bare, 3) : issue;
    } else if (coded.matches() && (text.contains(":") || text.contains("<"))) {
      volume = coded.group(1);
      issue = group(coded, 2);
      page = group(coded, 3);
    }
    for (Matcher pages :
        List.of(
            PAGES.matcher(text),
            LAST_RANGE.matcher(text),
            PAGES.matcher(withoutBrackets(extent)))) {
      if (pages.find()) {
        return new Locator(volume, issue, pages.group(1), group(pages, 2));
      }
    }
    return new Locator(volume, issue, page, "");
  }

  String pages(String dash) {
    return lastPage.isEmpty() ? firstPage : firstPage + dash + lastPage;
  }

  private static Pattern after(String part, String number) {
    return Pattern.compile(
        "(?iu)(?<![\\p{L}\\d])(?:%s)(?:\\.\\s*|\\s+|(?=\\d))%s"
            .formatted(CitationWords.anyOf(part), number));
  }

  private static String first(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.find() ? found.group(1) : "";
  }

  private static String group(Matcher found, int number) {
    return Objects.toString(found.group(number), "");
  }

  private static String withoutBrackets(String text) {
    return Citation.plain(text.replaceAll("[\\[\\]]", ""));
  }
}
