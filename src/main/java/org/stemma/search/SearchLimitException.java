package org.stemma.search;

import java.util.Locale;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.StemmaException;

/** A request that is refused because it passes a stated limit or has a parameter that is wrong. */
public final class SearchLimitException extends StemmaException {
  private static final long serialVersionUID = 1L;

  /** What was passed, with the most that is allowed. */
  public enum Limit implements Coded {
    LENGTH(2000, "A search may have at most %d characters."),
    CLAUSES(40, "A search with operators or several fields may have at most %d words and phrases."),
    NESTING(12, "Brackets in a search may be at most %d deep."),
    FILTERS(50, "A search may have at most %d filters."),
    PAGE_SIZE(100, "A page may have from 1 to %d results."),
    DEPTH(10_000, "Pages reach the first %d results. Narrow the search, or read on with a cursor."),
    IDS(1000, "At most %d things can be asked for at once."),
    SECONDS(10, "The search took more than %d seconds. Try fewer or longer words."),
    /** A parameter has a value that it cannot take. */
    VALUE(0, "");

    private final int most;
    private final String message;

    Limit(int most, String message) {
      this.most = most;
      this.message = message;
    }

    public int most() {
      return most;
    }

    @Internal
    public void check(long amount) {
      if (amount > most) {
        throw passed();
      }
    }

    @Internal
    public SearchLimitException passed() {
      return new SearchLimitException(this, String.format(Locale.ROOT, message, most));
    }
  }

  private final Limit limit;

  private SearchLimitException(Limit limit, String message) {
    super(message);
    this.limit = limit;
  }

  @Internal
  public static SearchLimitException badValue(String parameter, String expected) {
    return new SearchLimitException(
        Limit.VALUE, "The parameter \"" + parameter + "\" must be " + expected + ".");
  }

  public Limit limit() {
    return limit;
  }
}
