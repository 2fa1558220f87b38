package org.stemma.solr;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.stemma.model.StemmaException;

/** The nodes of an existing Solr, taken in turn. One that has just failed is tried last. */
final class RemoteNodes implements Nodes {
  private static final Duration REST = Duration.ofSeconds(10);

  private final List<Node> nodes;
  private final AtomicInteger turn = new AtomicInteger();
  private final Map<Node, Instant> restingUntil = new ConcurrentHashMap<>();

  RemoteNodes(List<String> urls, String user, String password) {
    nodes = urls.stream().map(url -> new Node(baseUrl(url), user, password)).toList();
  }

  private static String baseUrl(String url) {
    if (url.contains("@")) {
      throw new StemmaException(
          "Give Solr's account in solr.user and solr.password, not in its address.");
    }
    String advice =
        "\"" + url + "\" is not the address of a Solr node, such as http://localhost:8983/solr.";
    try {
      // The address that a browser shows for Solr's own pages ends in #/.
      URI uri = new URI(url.replaceFirst("/*(#.*)?$", ""));
      if (!url.matches("(?i)https?://[^?]+")
          || uri.getAuthority() == null
          || uri.getPort() > 65535) {
        throw new StemmaException(advice);
      }
      return uri.getPath().isEmpty() ? uri + "/solr" : uri.toString();
    } catch (URISyntaxException e) {
      throw new StemmaException(advice, e);
    }
  }

  @Override
  public List<Node> candidates() {
    List<Node> order = new ArrayList<>(nodes);
    Collections.rotate(order, -turn.getAndUpdate(n -> (n + 1) % nodes.size()));
    Instant now = Instant.now();
    Set<Node> resting =
        nodes.stream()
            .filter(node -> restingUntil.getOrDefault(node, now).isAfter(now))
            .collect(toSet());
    order.sort(comparing(resting::contains));
    return order;
  }

  @Override
  public Optional<Node> failed(Node node) {
    restingUntil.put(node, Instant.now().plus(REST));
    return Optional.empty();
  }

  /** Such nodes keep an update log, which they replay after a restart. */
  @Override
  public long restarts() {
    return 0;
  }

  @Override
  public void close() {}
}
