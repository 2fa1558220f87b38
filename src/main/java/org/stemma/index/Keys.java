package org.stemma.index;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.id.PublicId;
import org.stemma.model.Role;
import org.stemma.text.Folding;

/** The tokens of {@link Fields#KEY}: things that are matched whole. */
public final class Keys {
  private static final int LONGEST = 60;

  private Keys() {}

  /** The whole title of a work or one of its editions, or any name of an entity. */
  public static String exact(List<String> words) {
    return "t_" + hash(words);
  }

  /** A title without its subtitle, a variant title, or the preferred name of an entity. */
  public static String near(List<String> words) {
    return "u_" + hash(words);
  }

  @Internal
  public static boolean isTitle(String key) {
    return key.startsWith("t_") || key.startsWith("u_");
  }

  /** What namesakes share: "Mercury (Planet)" and "Mercury" have the same key. */
  public static String namesake(String name) {
    return near(Tokens.of(name.replaceFirst("(?<=.) \\([^()]*\\)$", "")));
  }

  /** A word of a main title, as against a subtitle or a variant title. */
  public static String mainWord(String word) {
    return "h_" + word;
  }

  /** A word of the surname of a work's first creator. */
  public static String surname(String word) {
    return "l_" + word;
  }

  /** A standard or local number, however it is punctuated. */
  public static String number(String number) {
    return "n_" + compact(number);
  }

  public static String callNumber(String number) {
    return "c_" + compact(number);
  }

  /** An entity in a role. Its id alone stands for any part in a work, that of subject too. */
  public static String credit(String agentId, Role role) {
    return agentId + "_" + role.name();
  }

  /** An ISBN of 13 digits, on the edition. */
  public static String isbn(String isbn) {
    return "i_" + compact(isbn);
  }

  /** A record's own identifier, on the edition. */
  public static String record(String id) {
    return "r_" + hash(id);
  }

  public static String source(String name) {
    return "s_" + hash(name);
  }

  /** The number in an id such as "w12", or 0. */
  public static int numberOf(String id) {
    long number = PublicId.parse(id).map(PublicId::number).orElse(0L);
    return number <= Integer.MAX_VALUE ? (int) number : 0;
  }

  private static String compact(String number) {
    String compact = Folding.fold(number).replace(" ", "");
    return compact.codePointCount(0, compact.length()) <= LONGEST
        ? compact
        : compact.substring(0, compact.offsetByCodePoints(0, LONGEST));
  }

  /** Spacing does not count, nor does "and", which is as often typed as an ampersand. */
  private static String hash(List<String> words) {
    StringBuilder letters = new StringBuilder();
    for (String word : words) {
      if (!word.equals("and")) {
        letters.append(word);
      }
    }
    return hash(letters);
  }

  /** FNV-1a in 64 bits. */
  private static String hash(CharSequence text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return Long.toUnsignedString(hash, 32);
  }
}
