package org.stemma.search;

import org.stemma.annotation.Internal;
import org.stemma.model.Coded;

/** How closely results must keep to the words typed. */
@Internal
public enum Matching implements Coded {
  /** Every word must match, and nothing is read into them. */
  ALL,
  /** The catalogue may read filters in the words, correct them, or match only some. */
  BEST,
  /** Results have the most telling of the words, in any of their forms. */
  CLOSEST
}
