package org.stemma.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;

/** The settings, with their defaults and the ways to give them. */
final class SettingKeys {
  private static final Pattern DECLARED = Pattern.compile("(?m)^#([a-z][\\w.*-]*) *=");

  private SettingKeys() {}

  /** Those that the file of a new catalogue lists. */
  static List<String> declared(Path emptyFolder) throws IOException {
    String template =
        Files.readString(new DataFolder(emptyFolder).create().path().resolve("stemma.conf"));
    return DECLARED.matcher(template).results().map(match -> match.group(1)).toList();
  }

  static Promises of(Collection<String> keys, Path emptyFolder) throws IOException {
    DataFolder folder = new DataFolder(emptyFolder).create();
    Promises promises = new Promises();
    for (String declared : keys) {
      String key = declared.replace("*", "own");
      String variable = "STEMMA_" + key.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
      Files.writeString(folder.path().resolve("stemma.conf"), key + " = 7\n");
      try {
        if (Settings.load(folder, Map.of()).text(key).equals("7")) {
          promises.add(declared, "is read from stemma.conf");
        }
        if (Settings.load(folder, Map.of(variable, "8")).text(key).equals("8")) {
          promises.add(declared, "is overridden by " + variable);
        }
        if (key.equals(declared)) {
          describeDefault(key, promises);
        }
      } catch (StemmaException | IllegalArgumentException refused) {
        promises.add(declared, "is refused");
      }
    }
    return promises;
  }

  /** A default that is a list may grow, as when a language or a rule for copies is added. */
  private static void describeDefault(String key, Promises promises) {
    String value = Settings.defaults().text(key);
    String[] parts = value.split(value.contains(";") ? ";" : ",");
    if (parts.length == 1) {
      promises.add(key, "defaults to \"" + value + "\"");
    } else {
      for (String part : parts) {
        promises.add(key, "has by default " + part.strip());
      }
    }
  }
}
