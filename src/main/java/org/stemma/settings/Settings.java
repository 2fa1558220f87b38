package org.stemma.settings;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;
import org.stemma.text.Resources;

/**
 * The settings file, overridden by STEMMA_* variables, then by flags.
 *
 * <p>The commented template is the one list of settings: a line {@code #key = value} in it declares
 * a key and its default. A key such as {@code branch.*} declares a family whose names the library
 * chooses.
 */
public final class Settings {
  private static final List<String> SECTIONS =
      List.of(
          "web",
          "search",
          "copies",
          "obtain",
          "staff",
          "embedding",
          "protocols",
          "linked-data",
          "solr");
  private static final Pattern DECLARATION = Pattern.compile("(?m)^#([a-z][\\w.*-]*) *=(.*)$");
  private static final Map<String, String> DEFAULTS = declarations();

  private final Map<String, String> values;

  private final Map<String, String> written;
  private final Map<String, String> overrides;
  private final long readAt;

  private Settings(Map<String, String> written, Map<String, String> overrides, long readAt) {
    this.written = written;
    this.overrides = overrides;
    this.readAt = readAt;
    values = new HashMap<>(DEFAULTS);
    values.putAll(written);
    values.putAll(overrides);
  }

  public static Settings defaults() {
    return new Settings(Map.of(), Map.of(), System.currentTimeMillis());
  }

  /** The variable for {@code library.name} is {@code STEMMA_LIBRARY_NAME}. */
  public static Settings load(DataFolder folder, Map<String, String> environment) {
    Settings file = new Settings(read(folder.settings()), Map.of(), System.currentTimeMillis());
    Map<String, String> variables = new HashMap<>();
    for (String key : file.values.keySet()) {
      String value = environment.get(variable(key));
      if (value != null) {
        variables.put(key, value.strip());
      }
    }
    return new Settings(file.written, variables, file.readAt);
  }

  /** The name of the variable that overrides a setting. */
  @Internal
  public static String variable(String key) {
    return "STEMMA_" + key.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
  }

  /** The defaults with these values. One that this release does not have is left out. */
  @Internal
  public static Settings of(Map<String, String> values) {
    Map<String, String> declared = new HashMap<>(values);
    declared.keySet().removeIf(key -> !isDeclared(key));
    return new Settings(declared, Map.of(), System.currentTimeMillis());
  }

  /** The settings that the file spells out. */
  @Internal
  public Map<String, String> written() {
    return Map.copyOf(written);
  }

  /** The settings that variables and flags give, for this process alone. */
  @Internal
  public Map<String, String> overrides() {
    return Map.copyOf(overrides);
  }

  /** When the file was read, in epoch milliseconds. */
  @Internal
  public long readAt() {
    return readAt;
  }

  /** These settings with one changed, as a flag does. */
  public Settings with(String key, String value) {
    if (!isDeclared(key)) {
      throw new IllegalArgumentException("Undeclared setting " + key);
    }
    Map<String, String> changed = new HashMap<>(overrides);
    changed.put(key, value);
    return new Settings(written, changed, readAt);
  }

  public String text(String key) {
    String value = values.get(key);
    if (value == null) {
      throw new IllegalArgumentException("Undeclared setting " + key);
    }
    return value;
  }

  public int number(String key) {
    try {
      return Integer.parseInt(text(key));
    } catch (NumberFormatException e) {
      throw new StemmaException(
          "The setting " + key + " must be a whole number, not \"" + text(key) + "\".", e);
    }
  }

  public boolean flag(String key) {
    return switch (text(key).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off", "" -> false;
      default ->
          throw new StemmaException(
              "The setting " + key + " must be true or false, not \"" + text(key) + "\".");
    };
  }

  /** A value with commas between its parts. */
  public List<String> list(String key) {
    return Arrays.stream(text(key).split(","))
        .map(String::strip)
        .filter(s -> !s.isEmpty())
        .toList();
  }

  /** The members of a family: for "branch", the line {@code branch.MAIN = Central} gives MAIN. */
  public SortedMap<String, String> family(String name) {
    SortedMap<String, String> members = new TreeMap<>();
    values.forEach(
        (key, value) -> {
          if (key.startsWith(name + ".") && !key.endsWith("*")) {
            members.put(key.substring(name.length() + 1), value);
          }
        });
    return members;
  }

  static String template() {
    StringBuilder text = new StringBuilder(Resources.text("org/stemma/settings/heading.conf"));
    for (String section : SECTIONS) {
      String path = "org/stemma/settings/" + section + ".conf";
      if (Settings.class.getResource("/" + path) != null) {
        text.append('\n').append(Resources.text(path));
      }
    }
    return text.toString();
  }

  private static Map<String, String> declarations() {
    return DECLARATION
        .matcher(template())
        .results()
        .collect(toMap(m -> m.group(1), m -> m.group(2).strip()));
  }

  private static boolean isDeclared(String key) {
    return DEFAULTS.containsKey(key)
        || DEFAULTS.keySet().stream()
            .anyMatch(d -> d.endsWith("*") && key.startsWith(d.substring(0, d.length() - 1)));
  }

  private static Map<String, String> read(Path file) {
    List<String> lines;
    try {
      lines = Files.exists(file) ? Resources.edited(file).lines().toList() : List.of();
    } catch (IOException e) {
      throw new StemmaException("Cannot read " + file + ": " + FileFailure.cause(e), e);
    }
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] parts = line.split("=", 2);
      String where = file + ", line " + (i + 1) + ": ";
      if (parts.length < 2) {
        throw new StemmaException(where + "expected \"name = value\".");
      }
      if (!isDeclared(parts[0].strip())) {
        throw new StemmaException(where + "there is no setting \"" + parts[0].strip() + "\".");
      }
      values.put(parts[0].strip(), parts[1].strip());
    }
    return values;
  }
}
