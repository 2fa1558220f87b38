package org.stemma.search;

import java.util.List;
import org.stemma.index.Facet;

/** What to look for, as a tree. Its texts are only ever words, never syntax. */
public sealed interface Query {
  /** Matches everything. */
  Query ALL = new And(List.of());

  /** All of the words, in any order. A star at the end of a word truncates it. */
  record Words(SearchField field, String text) implements Query {}

  /** The words next to each other, in this order. */
  record Phrase(SearchField field, String text) implements Query {}

  record Has(Facet facet, String value) implements Query {}

  record Dated(DateFacet date, YearRange range) implements Query {}

  record And(List<Query> parts) implements Query {}

  record Or(List<Query> parts) implements Query {}

  record Not(Query part) implements Query {}
}
