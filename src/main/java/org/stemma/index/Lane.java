package org.stemma.index;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.common.SolrInputDocument;
import org.stemma.model.StemmaException;

/** Flattens and sends changes in batches on a thread of its own, in the order given for each id. */
final class Lane implements AutoCloseable {
  private static final int BATCH_WEIGHT = 1000;
  private static final int BATCHES_UNDER_WAY = 2;

  private final Consumer<UpdateRequest> sender;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread daemon = new Thread(task, "index-writer");
            daemon.setDaemon(true);
            return daemon;
          });
  private final Deque<Future<?>> underWay = new ArrayDeque<>();

  // Solr applies the deletions of a request after its additions, so each id has one change only.
  private Map<String, Optional<Supplier<SolrInputDocument>>> batch = new LinkedHashMap<>();
  private int weight;

  Lane(Consumer<UpdateRequest> sender) {
    this.sender = sender;
  }

  /** Waits while Solr is behind. An absent document is a deletion. */
  synchronized void add(String id, Optional<Supplier<SolrInputDocument>> document, int size) {
    batch.put(id, document);
    weight += size;
    if (weight >= BATCH_WEIGHT) {
      await(BATCHES_UNDER_WAY - 1);
      dispatch();
    }
  }

  synchronized void dispatch() {
    if (!batch.isEmpty()) {
      Map<String, Optional<Supplier<SolrInputDocument>>> changes = batch;
      batch = new LinkedHashMap<>();
      weight = 0;
      underWay.add(thread.submit(() -> send(changes)));
    }
  }

  /** A batch that failed stays first, so that every later wait fails too. */
  synchronized void await(int left) {
    try {
      while (underWay.size() > left) {
        underWay.getFirst().get();
        underWay.removeFirst();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StemmaException("Indexing was interrupted.", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StemmaException cause) {
        throw cause;
      }
      throw new IllegalStateException("Indexing failed", e);
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }

  private void send(Map<String, Optional<Supplier<SolrInputDocument>>> changes) {
    UpdateRequest request = new UpdateRequest();
    changes.forEach(
        (id, document) ->
            document.ifPresentOrElse(d -> request.add(d.get()), () -> request.deleteById(id)));
    sender.accept(request);
  }
}
