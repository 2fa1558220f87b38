package org.stemma.search.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.WordForms;
import org.stemma.text.Folding;
import org.stemma.text.Isbns;

/** Reads a whole text as the name of one thing: a title, a title and its author, or a number. */
@Internal
public final class KnownItem {
  private static final int EXACT = 6300;
  private static final int NEAR = 6000;

  /** Makes up for the bonuses that a title of all the same words gets. */
  private static final int WITH_AUTHOR = 1300;

  private static final int LONG_NUMBER = 5000;
  private static final int SHORT_NUMBER = 150;
  private static final int SHORTEST_TELLING_NUMBER = 5;
  private static final int LONGEST_NAME = 5;
  private static final Pattern LABEL = Pattern.compile("(?i)^(is[bs]n(-1[03])?|doi|lccn|oclc):? *");
  private static final Pattern ISBN_10 = Pattern.compile("[0-9]{9}[0-9x]");

  private KnownItem() {}

  static Clause.Text title(List<String> words, boolean orWithAuthor) {
    List<String> places = new ArrayList<>();
    Set<String> marks = new HashSet<>();
    for (Map.Entry<String, Integer> key : keys(words).entrySet()) {
      places.add(SolrSyntax.worth(key.getValue(), SolrSyntax.term(Fields.KEY, key.getKey())));
      marks.add(key.getKey());
    }
    int size = words.size();
    for (int n = 1; orWithAuthor && n < size && n <= LONGEST_NAME; n++) {
      int by = size - n - 1 > 0 && words.get(size - n - 1).equals("by") ? 1 : 0;
      addSplit(words.subList(0, size - n - by), words.subList(size - n, size), places, marks);
      addSplit(words.subList(n, size), words.subList(0, n), places, marks);
    }
    return new Clause.Text(places, List.of(marks));
  }

  /** An identifier or call number. A short one, such as a year, is probably meant as a word. */
  static Clause.Text number(String text) {
    Set<String> keys = numberKeys(text);
    String folded = Folding.fold(text);
    boolean telling =
        folded.length() >= SHORTEST_TELLING_NUMBER && folded.chars().anyMatch(Character::isDigit);
    String found = SolrSyntax.terms(Fields.KEY, keys);
    return new Clause.Text(
        List.of(SolrSyntax.worth(telling ? LONG_NUMBER : SHORT_NUMBER, found)), List.of(keys));
  }

  static Set<String> numberKeys(String text) {
    String number = LABEL.matcher(text).replaceFirst("");
    return new LinkedHashSet<>(
        List.of(
            Keys.number(text),
            Keys.number(number),
            Keys.number(asIsbn13(number)),
            Keys.callNumber(text)));
  }

  /** The 13 digits for an ISBN of 10; any other text as it is. */
  public static String asIsbn13(String text) {
    String compact = Folding.fold(text).replace(" ", "");
    return ISBN_10.matcher(compact).matches() ? Isbns.fromTen(compact) : text;
  }

  private static void addSplit(
      List<String> title, List<String> name, List<String> places, Set<String> marks) {
    if (WordForms.isOptional(name.get(0)) && name.get(0).length() > 1) {
      return;
    }
    String author =
        SolrSyntax.all(
            name.stream().map(word -> SolrSyntax.term(Fields.CREATOR_NAME, word)).toList());
    Map<String, Integer> keys = keys(title);
    List<String> titles = new ArrayList<>();
    keys.forEach((key, points) -> titles.add(SolrSyntax.term(Fields.KEY, key)));
    places.add(SolrSyntax.worth(EXACT + WITH_AUTHOR, SolrSyntax.all(titles.get(0), author)));
    String near = SolrSyntax.any(titles.subList(1, titles.size()));
    places.add(SolrSyntax.worth(NEAR + WITH_AUTHOR, SolrSyntax.all(near, author)));
    marks.addAll(keys.keySet());
  }

  /** With their worth, the best first. A reader may add an article that the title lacks. */
  private static Map<String, Integer> keys(List<String> title) {
    Map<String, Integer> keys = new LinkedHashMap<>();
    keys.put(Keys.exact(title), EXACT);
    keys.put(Keys.near(title), NEAR);
    if (title.size() > 1 && WordForms.isOptional(title.get(0))) {
      keys.putIfAbsent(Keys.exact(title.subList(1, title.size())), NEAR);
    }
    return keys;
  }
}
