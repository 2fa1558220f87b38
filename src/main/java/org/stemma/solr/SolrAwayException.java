package org.stemma.solr;

import org.stemma.model.StemmaException;

/** Solr cannot answer now. The same request may succeed later. */
public final class SolrAwayException extends StemmaException {
  private static final long serialVersionUID = 1L;

  SolrAwayException(String message) {
    super(message);
  }

  SolrAwayException(String message, Throwable cause) {
    super(message, cause);
  }
}
