package org.stemma.solr;

import java.io.IOException;
import java.net.UnknownHostException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.solr.common.util.NamedList;
import org.jspecify.annotations.Nullable;

/** Where requests can be sent. */
sealed interface Nodes extends AutoCloseable permits LocalSolr, RemoteNodes {

  /** The nodes to try for one request, in order. */
  List<Node> candidates();

  /** Notes that a node did not answer. Returns a node that has taken its place, if one has. */
  Optional<Node> failed(Node node);

  /** A number that changes whenever updates not yet committed may have been lost. */
  long restarts();

  /** Where an operator should look for this node's files. */
  default String place(Node node) {
    return "the Solr at " + node;
  }

  @Override
  void close();

  /** Sends a request to each node in turn until one answers it. */
  default NamedList<Object> send(Node.Request request) {
    Deque<Node> untried = new ArrayDeque<>(candidates());
    while (true) {
      Node node = untried.remove();
      RuntimeException failure;
      try {
        return node.send(request);
      } catch (IOException e) {
        failure =
            away(node, e instanceof UnknownHostException ? "unknown host" : e.getMessage(), e);
        failed(node).ifPresent(untried::add);
      } catch (Node.Refusal e) {
        if (e.diskFailure().isPresent()) {
          throw new SolrAwayException(DiskFailure.message(place(node), e.diskFailure().get()), e);
        }
        switch (e.code()) {
          case 401, 403 ->
              throw new SolrAwayException(
                  "Solr at " + node + " refused access: check solr.user and solr.password.", e);
          case 404, 405 -> failure = away(node, "it has no " + request.path().split("\\?")[0], e);
          case 301, 302, 307, 308, 429, 502, 503, 504, 510 ->
              failure = away(node, e.getMessage(), e);
          // A node also answers 500 when another one dies under it.
          case 500 -> failure = e;
          default -> throw e;
        }
      }
      if (untried.isEmpty()) {
        throw failure;
      }
    }
  }

  private static SolrAwayException away(Node node, @Nullable String reason, Exception cause) {
    return new SolrAwayException("Solr at " + node + " is not available: " + reason + ".", cause);
  }
}
