package org.stemma.web.api;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;

/** The sites that may frame widgets and read the API in a browser. */
public final class AllowedOrigins {
  private static final Pattern ORIGIN =
      Pattern.compile("https?://([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?");

  private AllowedOrigins() {}

  /** The origins as browsers spell them, or "*". */
  public static List<String> of(Settings settings) {
    return settings.list("embed.origins").stream().map(AllowedOrigins::spelled).toList();
  }

  private static String spelled(String given) {
    String origin = given.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!origin.equals("*") && !ORIGIN.matcher(origin).matches()) {
      throw new StemmaException(
          "The setting embed.origins needs * or sites such as https://www.library.example, with no path, not \""
              + given
              + "\".");
    }
    return origin.replaceFirst(origin.startsWith("https:") ? ":443$" : ":80$", "");
  }
}
