package org.stemma.index;

import java.util.Map;
import org.stemma.model.Entity;
import org.stemma.model.RecordKey;
import org.stemma.model.WorkBlock;
import org.stemma.settings.Settings;
import org.stemma.source.SourceRecord;

/** Sends changes to Solr in batches, in the background. Safe for many threads. */
@SuppressWarnings("DoNotCallSuggester")
public final class IndexWriter implements AutoCloseable {
  /** A writer that replaces what is there. */
  public IndexWriter(Object solr, Settings settings) {
    throw new UnsupportedOperationException();
  }

  /** Empties the index, and gives a faster writer that must be given each id only once. */
  public static IndexWriter fresh(Object solr, Settings settings) {
    throw new UnsupportedOperationException();
  }

  /** Replaces a block whole. The records are those of its home editions, by edition id. */
  public void put(WorkBlock block, Map<String, SourceRecord> publicRecords) {
    throw new UnsupportedOperationException();
  }

  /** Replaces an entity. */
  public void put(Entity entity) {
    throw new UnsupportedOperationException();
  }

  /** Removes a block. */
  public void deleteWork(String id) {
    throw new UnsupportedOperationException();
  }

  /** Removes an entity. */
  public void deleteEntity(String id) {
    throw new UnsupportedOperationException();
  }

  /** Leads from a merged work, version or entity to its successor. */
  public void redirect(String oldId, String newId) {
    throw new UnsupportedOperationException();
  }

  /** Leaves a tombstone for harvesters, until the edition is put again. */
  public void editionDeleted(String id, RecordKey record, long epochSeconds) {
    throw new UnsupportedOperationException();
  }

  /** Records the format of the index with a note, at the next commit. */
  public void stamp(String note) {
    throw new UnsupportedOperationException();
  }

  /** Returns once all that was given is durable and searchable. */
  public void commit() {
    throw new UnsupportedOperationException();
  }

  /** Stops the threads, without committing. */
  @Override
  public void close() {
    throw new UnsupportedOperationException();
  }
}
