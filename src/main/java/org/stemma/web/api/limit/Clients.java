package org.stemma.web.api.limit;

import java.util.List;
import java.util.Optional;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;

/** Tells who sent a request, believing only the library's own proxies. */
@Internal
public final class Clients {
  private final List<Network> proxies;

  public Clients(Settings settings) {
    proxies =
        settings.list("api.trusted-proxies").stream()
            .map(
                text ->
                    Network.parse(text)
                        .orElseThrow(
                            () ->
                                new StemmaException(
                                    "The setting api.trusted-proxies needs addresses or networks such as 127.0.0.1 or 10.0.0.0/8, not \""
                                        + text
                                        + "\".")))
            .toList();
  }

  /**
   * Each proxy adds its peer at the end of X-Forwarded-For, so a client can forge only what comes
   * before its own address.
   */
  public Network of(String peer, List<String> forwardedFor) {
    Network client = Network.address(peer).orElseThrow();
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    for (int i = hops.length - 1; i >= 0 && isProxy(client); i--) {
      Optional<Network> hop = Network.address(hops[i].strip());
      if (hop.isEmpty()) {
        break;
      }
      client = hop.get();
    }
    return client.subscriber();
  }

  private boolean isProxy(Network address) {
    return proxies.stream().anyMatch(proxy -> proxy.contains(address));
  }
}
