package org.stemma.search;

import java.util.Collection;
import java.util.List;
import org.stemma.index.Fields;
import org.stemma.index.Keys;

/** A field of words, and what it is worth to find a word there. */
enum Place {
  CREATOR(Fields.CREATOR_NAME, 1050),
  TITLE(Fields.TITLE, 1000),
  ABOUT(Fields.ABOUT, 700),
  OTHER_NAME(Fields.OTHER_NAME, 650),
  SERIES(Fields.SERIES_TITLE, 500),
  PUBLISHER(Fields.PUBLISHER, 400),
  PLACE(Fields.PLACE_NAME, 200),
  NOTES(Fields.NOTES, 200);

  private static final int SURNAME = 1450;

  private final String field;
  private final int points;

  Place(String field, int points) {
    this.field = field;
    this.points = points;
  }

  static List<Place> of(SearchField field) {
    return switch (field) {
      case ANY -> List.of(values());
      case TITLE -> List.of(TITLE);
      case PERSON -> List.of(CREATOR, OTHER_NAME);
      case ABOUT -> List.of(ABOUT);
      case SERIES_TITLE -> List.of(SERIES);
      case PUBLISHER -> List.of(PUBLISHER);
      case PLACE_NAME -> List.of(PLACE);
      case CLASS_NUMBER, IDENTIFIER -> List.of();
    };
  }

  /** Worth more than the word in any title, so that works by someone precede those about them. */
  static String asSurname(String word) {
    return Lucene.worth(SURNAME, Lucene.term(Fields.KEY, Keys.surname(word)));
  }

  /** Names have no plural. */
  boolean inflects() {
    return this == TITLE || this == ABOUT || this == SERIES || this == NOTES;
  }

  /** A word or a phrase. */
  String having(String words) {
    return Lucene.worth(points, Lucene.term(field, words));
  }

  String havingAnyOf(Collection<String> forms) {
    return Lucene.worth(points / 2, Lucene.terms(field, forms));
  }

  String havingPrefix(String start) {
    return Lucene.worth(points, Lucene.prefix(field, start));
  }

  /** Each edit halves the worth. */
  String resembling(String word, int edits) {
    return Lucene.worth(points >> edits, Lucene.fuzzy(field, word, edits));
  }
}
