package org.stemma.availability;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;

/** The http(s) addresses of settings, records and other systems. */
final class WebAddress {
  private static final Pattern WEB =
      Pattern.compile("(?i)https?://(?:[^/?#@\\s]*@)?([^/?#:\\s]+)\\P{Cc}*");

  private WebAddress() {}

  static boolean isWeb(String address) {
    return WEB.matcher(address).matches();
  }

  static String host(String address) {
    Matcher parts = WEB.matcher(address);
    return parts.matches() ? parts.group(1).toLowerCase(Locale.ROOT) : "";
  }

  /** The value of a setting that must be an address or empty. */
  static String setting(Settings settings, String key) {
    String value = settings.text(key);
    if (!value.isEmpty() && !isWeb(value)) {
      throw new StemmaException(
          "The setting %s must start with http:// or https://, not \"%s\".".formatted(key, value));
    }
    return value;
  }

  static String withQuery(String base, String query) {
    boolean open = base.endsWith("?") || base.endsWith("&");
    return base + (open ? "" : base.contains("?") ? "&" : "?") + query;
  }

  static String encode(String value) {
    return URLEncoder.encode(value, UTF_8).replace("+", "%20");
  }
}
