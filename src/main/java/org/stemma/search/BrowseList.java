package org.stemma.search;

import org.stemma.model.Coded;

/** The A-Z lists. */
public enum BrowseList implements Coded {
  PEOPLE,
  /** Topics, genres, places and periods. */
  SUBJECTS,
  TITLES,
  SERIES
}
