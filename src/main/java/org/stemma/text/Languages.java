package org.stemma.text;

import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** MARC language codes, their names in any language, and their BCP 47 tags. */
public final class Languages {
  private static final Map<String, String> ISO = table("language-codes.tsv");
  private static final Map<String, String> GROUPS = table("language-groups.tsv");
  private static final Set<String> NO_LANGUAGE = Set.of("und", "zxx", "mis", "xxx");
  private static final Map<String, String> TAGS = new HashMap<>();
  private static final Map<String, String> CURRENT = table("withdrawn-language-codes.tsv");

  static {
    ISO.forEach((marc, iso) -> CURRENT.put(iso, marc));
    for (String tag : Locale.getISOLanguages()) {
      Locale locale = Locale.forLanguageTag(tag);
      String code = CURRENT.getOrDefault(locale.getISO3Language(), locale.getISO3Language());
      CURRENT.put(tag, code);
      if (!tag.equals("mo")) {
        TAGS.put(code, locale.toLanguageTag());
      }
    }
  }

  /** Loaded on first use, since it reads the locale data of every cataloguing language. */
  private static final class Names {
    private static final String CATALOGUING = "en fr de es it pt nl no nn sv da fi ca pl cs hu ru";
    static final Map<String, String> CODES = new HashMap<>();

    static {
      table("language-names.tsv")
          .forEach(
              (code, names) -> {
                for (String name : names.split(",", -1)) {
                  add(name, code);
                }
              });
      List<String> common = TAGS.keySet().stream().sorted().toList();
      for (String language : CATALOGUING.split(" ", -1)) {
        common.forEach(code -> add(name(code, Locale.forLanguageTag(language)), code));
      }
      common.forEach(code -> add(name(code, Locale.forLanguageTag(tag(code))), code));
      for (String iso : ULocale.getISOLanguages()) {
        normalise(iso).ifPresent(code -> add(name(code, Locale.ENGLISH), code));
      }
    }

    private static void add(String name, String code) {
      CODES.putIfAbsent(Folding.fold(name), code);
    }
  }

  private Languages() {}

  /** "fre" is "French" in English and "Français" in French. An unknown code is its own name. */
  public static String name(String code, Locale locale) {
    String tag = tag(code);
    String name = ULocale.getDisplayLanguage(tag, ULocale.forLocale(locale));
    if (name.equals(tag)) {
      name = ULocale.getDisplayLanguage(tag, ULocale.ENGLISH);
    }
    if (name.isEmpty() || name.equals(tag)) {
      return GROUPS.getOrDefault(code, code);
    }
    return Character.toTitleCase(name.charAt(0)) + name.substring(1);
  }

  /** The BCP 47 tag of a MARC code: "fre" is "fr". */
  public static String tag(String code) {
    return code.isEmpty() ? "und" : TAGS.getOrDefault(code, code);
  }

  /** The MARC code for a name ("French", "Fransk"), a code ("fra") or a tag ("fr-CA"). */
  public static Optional<String> code(String text) {
    String given = text.strip();
    boolean tagged = given.length() > 3 && (given.charAt(2) == '-' || given.charAt(2) == '_');
    if (given.length() == 2 || tagged) {
      return normalise(given.substring(0, 2));
    }
    return named(given).or(() -> normalise(given).filter(c -> !name(c, Locale.ENGLISH).equals(c)));
  }

  /** The MARC code for a name in a common cataloguing language. Codes are not taken for names. */
  public static Optional<String> named(String name) {
    return Optional.ofNullable(Names.CODES.get(Folding.fold(name)));
  }

  /** The MARC code in use for a two- or three-letter code, unless it stands for no language. */
  public static Optional<String> normalise(String code) {
    String lower = code.toLowerCase(Locale.ROOT);
    String current = CURRENT.getOrDefault(lower, lower);
    boolean letters = current.length() == 3 && current.chars().allMatch(c -> c >= 'a' && c <= 'z');
    return letters && !NO_LANGUAGE.contains(current) ? Optional.of(current) : Optional.empty();
  }

  private static Map<String, String> table(String name) {
    Map<String, String> table = new HashMap<>();
    for (String line : Resources.lines("text/" + name)) {
      int tab = line.indexOf('\t');
      table.put(line.substring(0, tab), line.substring(tab + 1));
    }
    return table;
  }
}
