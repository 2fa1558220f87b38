package org.stemma.index;

import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.stemma.model.WorkBlock;

/** Reads back what an index holds, to compare it with the store. */
@SuppressWarnings("DoNotCallSuggester")
public final class IndexContents {
  /** Reads committed changes only. */
  public IndexContents(Object solr) {
    throw new UnsupportedOperationException();
  }

  /** How the index was built, if it was ever stamped. */
  public Optional<IndexStamp> stamp() {
    throw new UnsupportedOperationException();
  }

  /** Visits every work's id with the digest of the block that was put. */
  public void digests(ObjLongConsumer<String> visitor) {
    throw new UnsupportedOperationException();
  }

  /** The digest that the index holds once a block is put. */
  public static long digest(WorkBlock block) {
    throw new UnsupportedOperationException();
  }
}
