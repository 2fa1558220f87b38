package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.text.Languages;

/** The languages of an edition's text and of its original. */
record LanguageCodes(List<String> text, List<String> original, boolean translation) {
  private static final Pattern BETWEEN_NAMES = Pattern.compile(" (?:&|and|og|et|y|und) |[,;/]");

  private static final Pattern SPACED_CODES = Pattern.compile("[a-z]{3}(?:[ +]+[a-z]{3})+");

  static LanguageCodes of(MarcFields fields) {
    Set<String> text = new LinkedHashSet<>();
    Set<String> original = new LinkedHashSet<>();
    boolean marked = false;
    Languages.normalise(fields.fixed(35, 38)).ifPresent(text::add);
    for (Field field : fields.all(41)) {
      field.all("h").forEach(value -> original.addAll(codes(value)));
      for (String value : field.all("ad")) {
        List<String> codes = codes(value);
        // Before $h was defined, "engnor" in a translation meant English from Norwegian.
        boolean old =
            field.ind1() == '1'
                && !field.has('h')
                && value.length() == 6
                && codes.size() == 2
                && field.all("a").size() == 1;
        text.addAll(old ? codes.subList(0, 1) : codes);
        original.addAll(old ? codes.subList(1, 2) : List.of());
        marked |= field.ind1() == '1' && value.length() == 3 && field.all("bfgj").isEmpty();
      }
    }
    if (text.isEmpty()) {
      fields.all(130, 240).forEach(title -> text.addAll(UniformTitles.languages(title)));
    }
    if (text.size() > 1) {
      text.remove("mul");
    }
    return new LanguageCodes(
        List.copyOf(text),
        List.copyOf(original),
        original.isEmpty() ? marked : !original.containsAll(text));
  }

  /** A code, several codes run together, or a name. */
  private static List<String> codes(String given) {
    String value = given.strip();
    if (value.length() <= 3) {
      return Languages.normalise(value).stream().toList();
    }
    if (SPACED_CODES.matcher(value).matches()) {
      return Pattern.compile("[a-z]+")
          .matcher(value)
          .results()
          .flatMap(code -> Languages.normalise(code.group()).stream())
          .toList();
    }
    List<String> codes = new ArrayList<>(named(value));
    if (codes.isEmpty()
        && value.length() % 3 == 0
        && value.equals(value.toLowerCase(Locale.ROOT))) {
      for (int i = 0; i < value.length(); i += 3) {
        Languages.normalise(value.substring(i, i + 3)).ifPresent(codes::add);
      }
    }
    return codes;
  }

  /** The languages of "English & French", "Español-Inglés" or "ger". */
  static List<String> named(String names) {
    String text = Isbd.trim(names);
    Optional<String> whole = Languages.code(text);
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    return BETWEEN_NAMES
        .splitAsStream(Isbd.before(text, "(").replace('-', ','))
        .flatMap(name -> Languages.code(name).stream())
        .distinct()
        .toList();
  }
}
