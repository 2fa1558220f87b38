package org.stemma.availability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stemma.model.Link;
import org.stemma.settings.Settings;

/** Picks the links at which an edition itself can be used, and leads them through the proxy. */
final class OnlineAccess {
  private final String proxy;
  private final List<String> hosts;

  OnlineAccess(Settings settings) {
    proxy = WebAddress.setting(settings, "links.proxy");
    hosts =
        settings.list("links.proxy-hosts").stream()
            .map(host -> host.toLowerCase(Locale.ROOT))
            .toList();
  }

  /** A link without a label is named after its own host, which the proxy would hide. */
  List<Link> of(List<Link> links) {
    Map<String, Link> online = new LinkedHashMap<>();
    for (Link link : links) {
      if (link.kind() == Link.Kind.RESOURCE && WebAddress.isWeb(link.url())) {
        String label = link.label().isEmpty() ? WebAddress.host(link.url()) : link.label();
        online.putIfAbsent(
            link.url(), new Link(link.kind(), proxied(link.url()), label, link.terms()));
      }
    }
    return List.copyOf(online.values());
  }

  private String proxied(String url) {
    if (proxy.isEmpty()) {
      return url;
    }
    String host = WebAddress.host(url);
    boolean wanted = hosts.isEmpty() || hosts.stream().anyMatch(domain -> isUnder(host, domain));
    // Many records already carry the library's proxy.
    if (!wanted || isUnder(host, WebAddress.host(proxy))) {
      return url;
    }
    return proxy.contains("{url}") ? proxy.replace("{url}", WebAddress.encode(url)) : proxy + url;
  }

  private static boolean isUnder(String host, String domain) {
    return host.equals(domain) || host.endsWith("." + domain);
  }
}
