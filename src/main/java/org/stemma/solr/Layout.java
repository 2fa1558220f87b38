package org.stemma.solr;

import org.stemma.model.StemmaException;

/** How a SolrCloud collection is spread: its shards, and the copies kept of each. */
public record Layout(int shards, int replicas) {
  static final Layout SINGLE = new Layout(1, 1);

  public Layout {
    if (shards < 1 || shards > 256 || replicas < 1 || replicas > 32) {
      throw new StemmaException("An index has 1 to 256 shards and 1 to 32 replicas.");
    }
  }
}
