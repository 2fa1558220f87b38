package org.stemma.search;

import org.stemma.model.Coded;

/** What each result stands for. */
public enum Listing implements Coded {
  WORK,
  VERSION,
  EDITION
}
