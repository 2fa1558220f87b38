package org.stemma.cluster;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemma.model.Title;
import org.stemma.text.Folding;

/** Reduces titles to keys, and judges what they say. */
final class TitleKeys {
  private static final Pattern ARTICLE_LAST =
      Pattern.compile("(?:, *|\\( *)(\\p{L}{1,3})['’]? *\\)?$");
  private static final Pattern QUOTED = Pattern.compile("[\"“«„]([^\"“”«»]{3,})[\"”»“]");
  private static final Pattern BRACKETED_END = Pattern.compile("\\s*[(\\[]([^()\\[\\]]*)[)\\]]$");
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\p{L}{4})\\. +");

  /**
   * Where an old title page runs on: "Emma ... With a memoir", "Emma, etc.", "Emma. [A novel.]".
   */
  private static final Pattern RUNS_ON =
      Pattern.compile(
          " ?(?:\\.\\.\\.|…)|, (?:etc|&c)\\b|\\. (?:[(\\[]|(?:\\p{Lu}\\.){2}$)|\\.? (?:[Ee]dited|[Ii]llustrated|[Tt]ranslated) by ");

  /** A cataloguer's note of the original title: "[Emma.] Ema". */
  private static final Pattern BRACKETED_START = Pattern.compile("\\[([^\\[\\]]{3,}?)\\.?\\] +\\S");

  private static final int LONGEST_DESCRIPTION = 8;
  private static final int SHORTEST_ELEMENT = 5;

  private final Vocabulary words;

  TitleKeys(Vocabulary words) {
    this.words = words;
  }

  TitleKey of(Title title) {
    List<String> subtitle = Folding.words(title.subtitle());
    String part = part(Folding.words(title.part()));
    if (isNumbering(subtitle)) {
      return new TitleKey(main(title), (part + " " + part(subtitle)).strip(), "", false);
    }
    boolean selects =
        words.collections.occursIn(subtitle)
            && words.selections.occursIn(subtitle)
            && !words.conjunctions.has(subtitle.get(0));
    if (!selects && namesOnlyTheForm(subtitle)) {
      return new TitleKey(main(title), part, "", false);
    }
    boolean loose =
        words.alternatives.has(subtitle.get(0))
            || title.kind() == Title.Kind.ORIGINAL
            || (!selects
                && subtitle.size() <= LONGEST_DESCRIPTION
                && subtitle.stream().anyMatch(this::isGenre));
    return new TitleKey(main(title), part, significant(subtitle), loose);
  }

  TitleKey of(String text) {
    return of(Title.of(Title.Kind.VARIANT, text));
  }

  /** "Poems", "Annual report", "Symphonies, orchestra"; but not "Symphonies, no. 5". */
  boolean isGeneric(Title title) {
    return namesOnlyAKind(title) && !isOneOfItsForm(Folding.words(title.full()));
  }

  /** A novel may well be called "The interview", but not "Selected stories". */
  boolean isGenericForFiction(Title title) {
    List<String> all = Folding.words(title.full());
    return isGeneric(title)
        && (all.isEmpty() || words.gatherings.occursIn(all) || words.collections.occursIn(all));
  }

  /** "Three act tragedy" and "An autobiography" name one work each. */
  private boolean isOneOfItsForm(List<String> all) {
    return words.singleForms.occursIn(all)
        && all.stream()
            .allMatch(
                word ->
                    words.singleForms.has(word)
                        || !(words.genres.has(word) || words.genericWords.has(word)));
  }

  private boolean namesOnlyAKind(Title title) {
    List<String> all = Folding.words(title.full());
    if (!title.part().isEmpty()
        && title.part().chars().anyMatch(Character::isDigit)
        && title.kind() == Title.Kind.UNIFORM) {
      return false;
    }
    boolean namesAKind = false;
    for (String word : all) {
      if (words.genericWords.has(word) || words.genres.has(word)) {
        namesAKind = true;
      } else if (!isFiller(word)
          && !words.partWords.has(word)
          && !(isNumber(word) && !namesAKind)) {
        return false;
      }
    }
    return namesAKind || all.isEmpty();
  }

  /** Whether the title's part has a name, and not only a number. */
  boolean hasNamedPart(Title title) {
    return withoutNumbering(Folding.words(title.part())).stream()
        .anyMatch(
            word ->
                word.length() > 3 && !words.editionWords.has(word) && !words.volumeWords.has(word));
  }

  /**
   * The number of a title's part or volume, and whether the word before it is one for a physical
   * piece.
   */
  Optional<Map.Entry<Integer, Boolean>> numbering(Title title) {
    List<String> subtitle = Folding.words(title.subtitle());
    List<String> part =
        title.part().isEmpty() && isNumbering(subtitle) ? subtitle : Folding.words(title.part());
    for (int i = 0; i < Math.min(2, part.size()); i++) {
      String digits =
          switch (part.get(i)) {
            case "i" -> "1";
            case "v" -> i == 0 ? "" : "5";
            case "vi" -> "6";
            default -> words.spelling(part.get(i));
          };
      if (digits.matches("\\d{1,2}")) {
        return Optional.of(
            Map.entry(Integer.valueOf(digits), i > 0 && words.volumeWords.has(part.get(0))));
      }
    }
    return Optional.empty();
  }

  /** The title without its part, or without a subtitle that only numbers it. */
  Title whole(Title title) {
    boolean numbered = title.part().isEmpty() && isNumbering(Folding.words(title.subtitle()));
    return new Title(
        title.kind(), title.main(), numbered ? "" : title.subtitle(), "", title.nonFiling(), "");
  }

  /** "Verdict (Play)" is filed apart from a novel by its qualifier, which readers need not see. */
  Title withoutFormQualifier(Title title) {
    Matcher qualifier = BRACKETED_END.matcher(title.main());
    boolean form =
        qualifier.find()
            && qualifier.start() > 0
            && (words.dramas.has(Folding.fold(qualifier.group(1)))
                || words.novels.has(Folding.fold(qualifier.group(1))));
    return form
        ? new Title(
            title.kind(),
            title.main().substring(0, qualifier.start()),
            title.subtitle(),
            title.part(),
            title.nonFiling(),
            title.originalScript())
        : title;
  }

  /** What titles say of their form, in a subtitle or a qualifier. */
  Set<Naming.Sign> forms(List<Title> titles) {
    Set<Naming.Sign> signs = EnumSet.noneOf(Naming.Sign.class);
    for (Title title : titles) {
      List<String> said =
          Folding.words(
              title.subtitle()
                  + " "
                  + title.main().substring(withoutFormQualifier(title).main().length()));
      if (said.size() <= LONGEST_DESCRIPTION
          && words.dramas.occursIn(said) != words.novels.occursIn(said)) {
        signs.add(words.dramas.occursIn(said) ? Naming.Sign.PLAY : Naming.Sign.NOVEL);
      }
    }
    return signs;
  }

  /** "An introduction", or a subtitle that only credits someone: "edited by Ann Lee". */
  boolean subtitleDescribes(Title title, String creator) {
    List<String> subtitle = Folding.words(title.subtitle());
    List<String> name = Folding.words(creator);
    return !subtitle.isEmpty()
        && subtitle.stream().noneMatch(TitleKeys::isDigits)
        && (words.indefinites.has(subtitle.get(0))
            || subtitle.indexOf("by") == 1
            || subtitle.stream()
                .allMatch(
                    word ->
                        name.contains(word) || words.honorifics.has(word) || word.equals("by")));
  }

  boolean isOfCollection(Title title) {
    return words.collections.occursIn(Folding.words(title.full()));
  }

  /**
   * Titles that this one may be wrapped around: "Jane Austen's Emma", "The annotated Emma", "Emma
   * (large print)". They count only where the creator has a work of that title.
   */
  List<TitleKey> within(Title title, String person) {
    Set<TitleKey> found = new LinkedHashSet<>();
    if (title.part().isEmpty() && !of(title).part().isEmpty()) {
      return List.of();
    }
    if (title.part().isEmpty()) {
      String main = title.main();
      Matcher quoted = QUOTED.matcher(main);
      if (quoted.find()
          && (words.editionWords.occursIn(Folding.words(main))
              || Folding.fold(main).contains(Folding.fold(person)))) {
        found.add(of(quoted.group(1)));
      }
      Matcher bracketed = BRACKETED_END.matcher(main);
      if (bracketed.find() && describesEdition(Folding.words(bracketed.group(1)))) {
        found.add(of(main.substring(0, bracketed.start())));
      }
      Matcher runsOn = RUNS_ON.matcher(main);
      if (runsOn.find()
          && (runsOn.group().equals(". [")
              || !words.collections.occursIn(Folding.words(title.full())))) {
        found.add(of(main.substring(0, runsOn.start())));
      }
      Matcher noted = BRACKETED_START.matcher(main);
      if (noted.lookingAt()) {
        found.add(of(noted.group(1)));
      }
      String[] sentences = SENTENCE_END.split(main);
      if (sentences.length == 2) {
        found.add(of(sentences[describesEdition(Folding.words(sentences[1])) ? 0 : 1]));
      }
      found.add(of(String.join(" ", unwrapped(main, person))));
    } else {
      found.add(of(String.join(" ", withoutNumbering(Folding.words(title.part())))));
    }
    String own = of(title).bareId();
    found.removeIf(
        key ->
            key.main().isEmpty()
                || key.id().equals(own)
                || isGeneric(Title.of(Title.Kind.VARIANT, key.main())));
    return List.copyOf(found);
  }

  /** What a translation has in brackets after its title, as in "Fenster (Windows)". */
  Optional<TitleKey> bracketed(Title title) {
    return BRACKETED_END
        .matcher(title.main())
        .results()
        .findFirst()
        .map(found -> Title.of(Title.Kind.VARIANT, found.group(1)))
        .filter(found -> !isGeneric(found))
        .map(this::of);
  }

  /** The titles of works by the person that a book about them may have in its own. */
  List<TitleKey> mentioned(Title title, String person) {
    List<TitleKey> found = new ArrayList<>(within(title, person));
    QUOTED.matcher(title.full()).results().forEach(quoted -> found.add(of(quoted.group(1))));
    return found;
  }

  private boolean describesEdition(List<String> text) {
    return words.editionWords.occursIn(text) || (!text.isEmpty() && namesOnlyTheForm(text));
  }

  private List<String> unwrapped(String main, String person) {
    int comma = Math.max(main.indexOf(", "), main.indexOf("; "));
    List<String> rest = comma < 0 ? List.of() : Folding.words(main.substring(comma));
    boolean alternative =
        !rest.isEmpty() && (words.alternatives.has(rest.get(0)) || namesOnlyTheForm(rest));
    List<String> all = Folding.words(alternative ? main.substring(0, comma) : main);
    List<String> name = Folding.words(person);
    int from = 0;
    int to = all.size();
    while (from < to
        && (isWrapping(all.get(from), name)
            || (from + 1 < to
                && words.honorifics.has(all.get(from))
                && name.contains(all.get(from + 1))))) {
      from++;
    }
    while (from < to && (isWrapping(all.get(to - 1), name) || all.get(to - 1).equals("by"))) {
      to--;
    }
    return all.subList(from, to);
  }

  private boolean isWrapping(String word, List<String> name) {
    return word.equals("s")
        || name.contains(word)
        || (word.endsWith("s") && name.contains(word.substring(0, word.length() - 1)))
        || words.articles.has(word)
        || words.editionWords.has(word);
  }

  private String main(Title title) {
    String text = title.main();
    Matcher last = ARTICLE_LAST.matcher(text).region(Math.max(0, text.length() - 8), text.length());
    if (last.find() && words.articles.has(Folding.fold(last.group(1)))) {
      text = text.substring(0, last.start());
    }
    int skip = title.nonFiling();
    boolean marksAWord =
        skip > 1
            && skip < text.length()
            && !Character.isLetterOrDigit(text.charAt(skip - 1))
            && Folding.words(text.substring(0, skip)).size() == 1;
    String key = significant(Folding.words(marksAWord ? text.substring(skip) : text));
    return key.isEmpty() ? text.strip() : key;
  }

  /** The last word always counts, and so does a lone letter inside: "Vitamin A", "Part I of". */
  private String significant(List<String> all) {
    StringJoiner kept = new StringJoiner(" ");
    for (int i = 0; i < all.size(); i++) {
      String word = all.get(i);
      boolean article = words.articles.has(word) && (i == 0 || word.length() > 1);
      if (i == all.size() - 1 || !(article || (i > 0 && words.conjunctions.has(word)))) {
        kept.add(words.spelling(word));
      }
    }
    return kept.toString();
  }

  private String part(List<String> all) {
    if (all.stream().allMatch(words.editionWords::has)) {
      return "";
    }
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      boolean numbered = i + 1 < all.size() && isNumeral(all.get(i + 1));
      if (!(numbered && words.partWords.has(all.get(i)))) {
        kept.add(
            i > 0 && all.get(i).equals("i") && words.partWords.has(all.get(i - 1))
                ? "1"
                : all.get(i));
      }
    }
    return significant(kept);
  }

  private List<String> withoutNumbering(List<String> part) {
    int from = 0;
    while (from < part.size()
        && (words.partWords.has(part.get(from)) || isNumeral(part.get(from)))) {
      from++;
    }
    return part.subList(from, part.size());
  }

  /** "Book II", "second series". */
  private boolean isNumbering(List<String> subtitle) {
    return subtitle.size() >= 2
        && ((words.partWords.has(subtitle.get(0)) && isNumeral(subtitle.get(1)))
            || (subtitle.size() == 2
                && isNumber(subtitle.get(0))
                && words.partWords.has(subtitle.get(1))));
  }

  /** "A dramatic poem in five acts". A year is no such word: "poems 1990-1995". */
  private boolean namesOnlyTheForm(List<String> subtitle) {
    return subtitle.isEmpty()
        || (words.genres.occursIn(subtitle)
            && subtitle.stream()
                .allMatch(
                    word ->
                        words.genres.has(word)
                            || isFiller(word)
                            || (isNumber(word) && !isDigits(word))
                            || (word.length() == 1
                                && !word.equals(subtitle.get(subtitle.size() - 1)))));
  }

  /** Germanic languages make compounds of these: "Familiendrama", "kjærlighetsroman". */
  private boolean isGenre(String word) {
    return words.genres.has(word)
        || IntStream.rangeClosed(SHORTEST_ELEMENT, word.length() - SHORTEST_ELEMENT)
            .anyMatch(i -> words.genres.has(word.substring(i)));
  }

  private boolean isFiller(String word) {
    return words.fillers.has(word) || words.articles.has(word) || words.conjunctions.has(word);
  }

  private boolean isNumeral(String word) {
    return isNumber(word)
        || word.equals("i")
        || word.equals("v")
        || word.equals("vi")
        || word.equals("x");
  }

  private boolean isNumber(String word) {
    return isDigits(words.spelling(word));
  }

  private static boolean isDigits(String word) {
    return Character.isDigit(word.charAt(0));
  }
}
