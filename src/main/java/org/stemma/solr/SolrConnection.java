package org.stemma.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.apache.solr.client.solrj.request.JavaBinUpdateRequestCodec;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.params.UpdateParams;
import org.apache.solr.common.util.NamedList;
import org.stemma.annotation.Internal;

/**
 * One index, in the built-in Solr or in another. Threads may share it. Every method throws {@link
 * SolrAwayException} if no node can answer, and {@link SolrException} if Solr refuses the request.
 */
public final class SolrConnection {
  private static final Duration UPDATE_TIMEOUT = Duration.ofMinutes(10);
  private static final Duration MERGE_TIMEOUT = Duration.ofDays(1);
  private static final int FEW_SEGMENTS = 3;
  private static final long COMMITTED = -1;

  private final Nodes nodes;
  private final String path;
  private final Duration timeout;
  private final LongAdder requests = new LongAdder();
  private final AtomicLong restartsAtFirstUpdate = new AtomicLong(COMMITTED);

  SolrConnection(Nodes nodes, String index, Duration timeout) {
    this.nodes = nodes;
    this.path = "/" + index;
    this.timeout = timeout;
  }

  public QueryResponse query(SolrParams params) {
    return query("/select", params);
  }

  /** Asks the handler that has this name in solrconfig.xml. */
  public QueryResponse query(String handler, SolrParams params) {
    QueryResponse response = new QueryResponse();
    response.setResponse(send(Node.Request.form(path + handler, params, timeout)));
    return response;
  }

  /** Adds or replaces documents, each with its block of children. */
  public void add(Collection<SolrInputDocument> documents) {
    if (!documents.isEmpty()) {
      update(new UpdateRequest().add(documents));
    }
  }

  /**
   * Sends additions and deletions. They show after {@link #commit}, or the request's own commit.
   */
  public void update(UpdateRequest update) {
    ModifiableSolrParams params =
        requireNonNullElse(update.getParams(), new ModifiableSolrParams());
    if (nodes instanceof RemoteNodes) {
      // A request that fails over may arrive twice, and must not add its documents twice.
      params.remove(UpdateParams.OVERWRITE);
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream(1 << 16);
    try {
      new JavaBinUpdateRequestCodec().marshal(update, body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    restartsAtFirstUpdate.compareAndSet(COMMITTED, nodes.restarts());
    send(
        new Node.Request(
            path + "/update" + params.toQueryString(),
            "application/javabin",
            body.toByteArray(),
            UPDATE_TIMEOUT));
    if (params.getBool(UpdateParams.COMMIT, false)) {
      long restartsBefore = restartsAtFirstUpdate.getAndSet(COMMITTED);
      if (restartsBefore != COMMITTED && restartsBefore != nodes.restarts()) {
        throw new SolrAwayException(
            "Solr stopped while the index was being updated. No record is lost: run the command again.");
      }
    }
  }

  /**
   * Readies an index whose disk has been full. Lucene closes its writer for good when a write
   * fails, so a running Solr would report that failure long after there is room. Call this before
   * the first of a series of updates, since the cure drops whatever is not committed.
   */
  @Internal
  public void recoverFromFullDisk() {
    try {
      // Deleting an id that no document has changes nothing, but needs the writer.
      command("{\"delete\": {\"id\": \"-\"}}");
    } catch (SolrAwayException e) {
      if (!(e.getCause() instanceof Node.Refusal refusal) || refusal.diskFailure().isEmpty()) {
        throw e;
      }
      try {
        command("{\"rollback\": {}}");
      } catch (SolrException refused) {
        // SolrCloud has no rollback, and recovers its replicas by itself.
        e.addSuppressed(refused);
        throw e;
      }
    }
  }

  private void command(String json) {
    send(
        new Node.Request(
            path + "/update", "application/json", json.getBytes(UTF_8), UPDATE_TIMEOUT));
  }

  /** When this returns, every update sent before it is on disk and shows in searches. */
  public void commit() {
    UpdateRequest commit = new UpdateRequest();
    commit.setAction(UpdateRequest.ACTION.COMMIT, true, true);
    update(commit);
  }

  /**
   * Merges the index into a few segments, since a search looks each of its words up in every one.
   */
  void compact() {
    ModifiableSolrParams params =
        new ModifiableSolrParams()
            .set(UpdateParams.OPTIMIZE, true)
            .set(UpdateParams.MAX_OPTIMIZE_SEGMENTS, FEW_SEGMENTS);
    send(Node.Request.form(path + "/update", params, MERGE_TIMEOUT));
  }

  /** How many requests have been made through this connection. */
  public long requests() {
    return requests.sum();
  }

  private NamedList<Object> send(Node.Request request) {
    requests.increment();
    return nodes.send(request);
  }
}
