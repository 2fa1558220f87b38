package org.stemma.search;

import org.stemma.model.Coded;

/** The order of results. */
public enum Sort implements Coded {
  RELEVANCE,
  TITLE,
  CREATOR,
  NEWEST,
  OLDEST,
  /** Newly added first. */
  ADDED
}
