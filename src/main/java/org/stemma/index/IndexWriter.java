package org.stemma.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.common.SolrInputDocument;
import org.stemma.annotation.Internal;
import org.stemma.model.Codec;
import org.stemma.model.Entity;
import org.stemma.model.Manifestation;
import org.stemma.model.RecordKey;
import org.stemma.model.WorkBlock;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;
import org.stemma.source.SourceRecord;

/**
 * Sends changes to Solr in batches, in the background. Safe for many threads. Once a batch has
 * failed, every commit fails: start again with a new writer.
 */
public final class IndexWriter implements AutoCloseable {
  private static final int MOST_LANES = 4;
  private static final int EDITION_WEIGHT = 4;

  private final SolrConnection solr;
  private final Settings settings;
  private final FilingOrder order;
  private final List<BatchSender> lanes = new ArrayList<>();
  private final Map<String, Throwable> failures = new ConcurrentHashMap<>();
  private volatile boolean empty;
  private boolean begun;

  /** A writer that replaces what is there. */
  public IndexWriter(SolrConnection solr, Settings settings) {
    this.solr = solr;
    this.settings = settings;
    order = new FilingOrder(settings);
    for (int i = 0; i < Math.min(MOST_LANES, Runtime.getRuntime().availableProcessors()); i++) {
      lanes.add(new BatchSender(this::send, failures::put));
    }
  }

  /**
   * Empties the index, though readers see the old one until the commit. Until then the writer is
   * faster, and must be given each id only once.
   */
  public static IndexWriter fresh(SolrConnection solr, Settings settings) {
    solr.update(new UpdateRequest().deleteByQuery("*:*"));
    IndexWriter writer = new IndexWriter(solr, settings);
    writer.empty = true;
    return writer;
  }

  /** Replaces a block whole. The records are those of its home editions, by edition id. */
  public void put(WorkBlock block, Map<String, SourceRecord> publicRecords) {
    put(block, publicRecords, UnaryOperator.identity());
  }

  /** The same with whole records, whose public copies are slow enough to make in the background. */
  public void put(
      WorkBlock block,
      Map<String, SourceRecord> wholeRecords,
      UnaryOperator<SourceRecord> publicCopy) {
    Map<String, SourceRecord> records = new HashMap<>();
    for (Manifestation edition : block.homeManifestations()) {
      records.computeIfAbsent(edition.id(), wholeRecords::get);
      delete(DocumentType.GONE.idFor(edition.id()));
    }
    delete(DocumentType.REDIRECT.idFor(block.work().id()));
    block.work().expressions().forEach(x -> delete(DocumentType.REDIRECT.idFor(x.id())));
    add(
        block.work().id(),
        () -> {
          records.replaceAll((id, record) -> publicCopy.apply(record));
          return new WorkDocument(block, records, order).build();
        },
        EDITION_WEIGHT * block.manifestations().size());
  }

  public void put(Entity entity) {
    delete(DocumentType.REDIRECT.idFor(entity.ref().id()));
    add(entity.ref().id(), () -> EntityDocument.of(entity, order), 1);
  }

  public void deleteWork(String id) {
    delete(id);
  }

  public void deleteEntity(String id) {
    delete(id);
  }

  /** Leads from a merged work, version or entity to its successor, until it is put again. */
  public void redirect(String oldId, String newId) {
    add(note(DocumentType.REDIRECT, oldId, Codec.pack(newId)));
  }

  /** Leaves a tombstone for harvesters, until the edition is put again. */
  public void editionDeleted(String id, RecordKey record, long epochSeconds) {
    SolrInputDocument tombstone = note(DocumentType.GONE, id, Codec.pack(record));
    tombstone.setField(Fields.KEY, id + " " + Keys.source(record.source()));
    tombstone.setField(Fields.EDITION_NUMBER, Keys.numberOf(id));
    tombstone.setField(Fields.CHANGED, epochSeconds);
    add(tombstone);
  }

  /** Records how the index was built, once all that was given before has reached Solr. */
  public void stamp(String note) {
    flush();
    byte[] stamp = Codec.pack(IndexStamp.current(settings, note));
    solr.update(new UpdateRequest().add(note(DocumentType.STAMP, "index", stamp)));
  }

  /**
   * Waits for all that was given, and takes over the documents that could not be made or that Solr
   * refused, by id. The others can then be committed.
   */
  @Internal
  public Map<String, Throwable> takeFailures() {
    flush();
    Map<String, Throwable> taken = Map.copyOf(failures);
    failures.clear();
    return taken;
  }

  /** Returns once all that was given is durable and searchable. */
  public void commit() {
    flush();
    failures.forEach(
        (id, failure) -> {
          throw new IllegalStateException("Indexing failed at " + id, failure);
        });
    empty = false;
    solr.commit();
  }

  /** Stops the threads, without committing. */
  @Override
  public void close() {
    lanes.forEach(BatchSender::close);
  }

  private void flush() {
    begin();
    lanes.forEach(BatchSender::dispatch);
    lanes.forEach(lane -> lane.await(0));
  }

  private synchronized void begin() {
    if (!begun && !empty) {
      solr.recoverFromFullDisk();
    }
    begun = true;
  }

  private void send(UpdateRequest request) {
    begin();
    request.setParam("overwrite", String.valueOf(!empty));
    solr.update(request);
  }

  private void add(SolrInputDocument document) {
    add((String) document.getFieldValue(Fields.ID), () -> document, 1);
  }

  private void add(String id, Supplier<SolrInputDocument> document, int weight) {
    lane(id).add(id, Optional.of(document), weight);
  }

  private void delete(String id) {
    if (!empty) {
      lane(id).add(id, Optional.empty(), 1);
    }
  }

  private BatchSender lane(String id) {
    return lanes.get(Math.floorMod(id.hashCode(), lanes.size()));
  }

  private static SolrInputDocument note(DocumentType type, String about, byte[] body) {
    SolrInputDocument document = new SolrInputDocument();
    document.setField(Fields.ID, type.idFor(about));
    document.setField(Fields.TYPE, DocumentType.join(List.of(DocumentType.ROOT, type)));
    document.setField(Fields.BODY, body);
    return document;
  }
}
