package org.stemma.index;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.stemma.model.StemmaException;

/** Flattens and sends changes in batches on a thread of its own, in the order given for each id. */
final class BatchSender implements AutoCloseable {
  private static final int BATCH_WEIGHT = 1000;
  private static final int BATCHES_UNDER_WAY = 2;

  private final Consumer<UpdateRequest> sender;
  private final BiConsumer<String, Throwable> failures;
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

  /** The second argument is told of each document that cannot be made, or that Solr refuses. */
  BatchSender(Consumer<UpdateRequest> sender, BiConsumer<String, Throwable> failures) {
    this.sender = sender;
    this.failures = failures;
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
    Map<String, SolrInputDocument> documents = new LinkedHashMap<>();
    changes.forEach(
        (id, document) -> {
          try {
            document.ifPresentOrElse(
                maker -> documents.put(id, maker.get()), () -> request.deleteById(id));
          } catch (RuntimeException | StackOverflowError e) {
            failures.accept(id, e);
          }
        });
    if (refusal(request.add(documents.values())).isPresent()) {
      // Solr stops at the document that it refuses, so some of the others are there and some not.
      sender.accept(new UpdateRequest().deleteById(List.copyOf(changes.keySet())));
      documents.forEach(
          (id, document) ->
              refusal(new UpdateRequest().add(document)).ifPresent(e -> failures.accept(id, e)));
    }
  }

  /** Sends a request, and says if Solr finds fault with one of its documents. */
  private Optional<SolrException> refusal(UpdateRequest request) {
    try {
      sender.accept(request);
      return Optional.empty();
    } catch (SolrException e) {
      // A field that the schema lacks is the fault of the Solr that was set up, not of a record.
      if (e.code() != SolrException.ErrorCode.BAD_REQUEST.code
          || String.valueOf(e.getMessage()).contains("unknown field")) {
        throw e;
      }
      return Optional.of(e);
    }
  }
}
