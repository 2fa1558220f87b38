package org.stemma.describe.copies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Coded;
import org.stemma.model.Item;
import org.stemma.model.StemmaException;

/**
 * How one library system writes a copy into a field, as a {@code copies.*} setting gives it: {@code
 * 952; when a+p; branch b, a; missing 1; otherwise available}.
 */
@Internal
public final class CopyProfile {
  /** What a subfield can say of a copy. */
  enum Part implements Coded {
    BRANCH,
    LOCATION,
    CALL_NUMBER,
    BARCODE,
    VOLUME,
    STATUS,
    DUE,
    RESTRICTIONS,
    PROVENANCE,
    NOTE,
    SYSTEM_ID
  }

  /** A subfield that is set, or has a value, or has the value of another subfield. */
  private record Test(char code, String value) {
    boolean holds(Field field) {
      String wanted =
          value.startsWith("$") && value.length() == 2
              ? field.first(value.charAt(1)).strip()
              : value;
      for (Subfield subfield : field.subfields()) {
        String given = subfield.code() == code ? subfield.value().strip() : "";
        if (!given.isEmpty()
            && (value.isEmpty() ? !given.equals("0") : given.equalsIgnoreCase(wanted))) {
          return true;
        }
      }
      return false;
    }
  }

  private record Condition(List<List<Test>> alternatives) {
    boolean holds(Field field) {
      return alternatives.stream()
          .anyMatch(tests -> tests.stream().allMatch(test -> test.holds(field)));
    }
  }

  private static final Pattern SOURCE = Pattern.compile("[a-zA-Z0-9]+|[a-zA-Z0-9]#[1-9]");
  private static final Pattern TEST = Pattern.compile("[a-zA-Z0-9](=.+)?");

  private final String name;
  private final Set<String> tags;
  private final Map<Part, List<String>> sources = new EnumMap<>(Part.class);
  private final List<Map.Entry<Item.Status, Condition>> statuses = new ArrayList<>();
  private Condition when = new Condition(List.of(List.of()));
  private Condition hidden = new Condition(List.of());
  private Item.Status otherwise = Item.Status.UNKNOWN;

  CopyProfile(String name, String definition) {
    this.name = name;
    List<String> clauses =
        Isbd.split(definition, ";").stream()
            .map(String::strip)
            .filter(clause -> !clause.isEmpty())
            .toList();
    tags =
        clauses.isEmpty()
            ? Set.of()
            : Set.copyOf(
                alternatives(clauses.get(0), Pattern.compile("\\w{3}"), "a tag such as 952"));
    clauses.stream()
        .skip(1)
        .forEach(
            clause ->
                add(
                    Isbd.before(clause, " ").toLowerCase(Locale.ROOT),
                    Isbd.after(clause, " ").strip()));
  }

  private void add(String key, String value) {
    Optional<Part> part = Coded.parse(Part.class, key);
    if (part.isPresent()) {
      sources.put(
          part.get(), alternatives(value.replace("$", ""), SOURCE, "subfield codes after " + key));
      return;
    }
    switch (key) {
      case "when" -> when = condition(value);
      case "hidden" -> hidden = condition(value);
      case "otherwise" -> otherwise = status(value);
      default -> statuses.add(Map.entry(status(key), condition(value)));
    }
  }

  private Item.Status status(String code) {
    return Coded.parse(Item.Status.class, code)
        .orElseThrow(() -> fault("a part of a copy or a status", code));
  }

  private Condition condition(String text) {
    List<List<Test>> alternatives = new ArrayList<>();
    for (String alternative : text.split(",", -1)) {
      List<String> tests =
          alternatives(alternative.replace('+', ','), TEST, "a test such as p or 7=1");
      alternatives.add(
          tests.stream().map(test -> new Test(test.charAt(0), Isbd.after(test, "="))).toList());
    }
    return new Condition(alternatives);
  }

  private List<String> alternatives(String text, Pattern form, String expected) {
    List<String> alternatives = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if (!alternatives.stream().allMatch(form.asMatchPredicate())) {
      throw fault(expected, text.strip());
    }
    return alternatives;
  }

  private StemmaException fault(String expected, String found) {
    return new StemmaException(
        "The setting copies.%s needs %s, not \"%s\".".formatted(name, expected, found));
  }

  String name() {
    return name;
  }

  Set<String> tags() {
    return tags;
  }

  boolean reads(Field field) {
    return tags.contains(field.tag()) && when.holds(field);
  }

  boolean hides(Field field) {
    return hidden.holds(field);
  }

  /** The first of the part's sources that has a value. */
  String value(Part part, Field field) {
    for (String source : sources.getOrDefault(part, List.of())) {
      String value = "";
      if (source.contains("#")) {
        List<String> repeats = field.all(source.substring(0, 1));
        int index = source.charAt(2) - '1';
        value = index < repeats.size() ? repeats.get(index) : "";
      } else {
        for (int i = 0; i < source.length(); i++) {
          char code = source.charAt(i);
          value =
              Isbd.join(
                  value,
                  " ",
                  String.join(
                          part == Part.CALL_NUMBER ? " " : "; ", field.all(String.valueOf(code)))
                      .strip());
        }
      }
      if (!value.isBlank()) {
        return Isbd.plain(value);
      }
    }
    return "";
  }

  /** The status of the first rule that holds. */
  Optional<Item.Status> ruledStatus(Field field) {
    return statuses.stream()
        .filter(rule -> rule.getValue().holds(field))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  Item.Status otherwise() {
    return otherwise;
  }

  /** Whether readers see this subfield. Any other may hold a price, a staff note or a borrower. */
  boolean shows(char code) {
    return sources.entrySet().stream()
        .filter(source -> source.getKey() != Part.SYSTEM_ID)
        .flatMap(source -> source.getValue().stream())
        .anyMatch(source -> Isbd.before(source, "#").indexOf(code) >= 0);
  }
}
