package org.stemma.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.stemma.model.StemmaException;

/**
 * What to harvest.
 *
 * @param set the set, or empty for everything
 * @param prefix the metadata prefix, or empty for the MARC format that the repository offers
 */
public record Repository(URI address, String set, String prefix) {
  private static final Set<String> PROTOCOL =
      Set.of("verb", "set", "metadataPrefix", "from", "until", "resumptionToken", "identifier");

  /** From an address as people paste it, perhaps with a verb, set or prefix in it. */
  public static Repository of(String address, @Nullable String set, @Nullable String prefix) {
    try {
      URI uri = new URI(address.strip());
      if (uri.getHost() == null
          || uri.getUserInfo() != null
          || uri.getPort() > 65_535
          || !String.valueOf(uri.getScheme()).matches("(?i)https?")) {
        throw new URISyntaxException(address, "not a web address");
      }
      Map<String, String> given = new HashMap<>();
      StringJoiner kept = new StringJoiner("&", "?", "").setEmptyValue("");
      for (String pair : requireNonNullElse(uri.getRawQuery(), "").split("&")) {
        String[] parts = pair.split("=", 2);
        if (PROTOCOL.contains(parts[0])) {
          given.put(parts[0], parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "");
        } else if (!pair.isEmpty()) {
          kept.add(pair);
        }
      }
      return new Repository(
          new URI(uri.getScheme() + "://" + uri.getRawAuthority() + uri.getRawPath() + kept),
          requireNonNullElse(set, given.getOrDefault("set", "")),
          requireNonNullElse(prefix, given.getOrDefault("metadataPrefix", "")));
    } catch (URISyntaxException e) {
      throw new StemmaException(
          "The address to harvest must be an http:// or https:// URL with no user name in it.", e);
    }
  }

  /** The request with these names and values. One whose value is empty is left out. */
  URI request(String verb, String... arguments) {
    StringBuilder url =
        new StringBuilder(address.toString())
            .append(address.getRawQuery() == null ? '?' : '&')
            .append("verb=")
            .append(verb);
    for (int i = 0; i < arguments.length; i += 2) {
      if (!arguments[i + 1].isEmpty()) {
        url.append('&')
            .append(arguments[i])
            .append('=')
            .append(URLEncoder.encode(arguments[i + 1], UTF_8).replace("+", "%20"));
      }
    }
    return URI.create(url.toString());
  }
}
