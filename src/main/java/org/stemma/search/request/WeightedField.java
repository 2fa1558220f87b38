package org.stemma.search.request;

import java.util.Collection;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.search.SearchField;

/** A field of words, and what it is worth to find a word there. */
@Internal
public enum WeightedField {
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

  WeightedField(String field, int points) {
    this.field = field;
    this.points = points;
  }

  public static List<WeightedField> of(SearchField field) {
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
  public static String asSurname(String word) {
    return SolrSyntax.worth(SURNAME, SolrSyntax.term(Fields.KEY, Keys.surname(word)));
  }

  /** Names have no plural. */
  public boolean inflects() {
    return this == TITLE || this == ABOUT || this == SERIES || this == NOTES;
  }

  /** A word or a phrase. */
  public String having(String words) {
    return SolrSyntax.worth(points, SolrSyntax.term(field, words));
  }

  public String havingAnyOf(Collection<String> forms) {
    return SolrSyntax.worth(points / 2, SolrSyntax.terms(field, forms));
  }

  public String havingPrefix(String start) {
    return SolrSyntax.worth(points, SolrSyntax.prefix(field, start));
  }

  /** Each edit halves the worth. */
  public String resembling(String word, int edits) {
    return SolrSyntax.worth(points >> edits, SolrSyntax.fuzzy(field, word, edits));
  }
}
