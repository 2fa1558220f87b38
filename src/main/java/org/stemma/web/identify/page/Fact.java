package org.stemma.web.identify.page;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.model.Statement;
import org.stemma.model.Title;

/** A labelled line of a description. */
@Internal
public record Fact(String label, List<Value> values, boolean inline) {
  /**
   * One value of a line. Its link, note and original may be empty.
   *
   * @param original the same in its own script
   */
  public record Value(String text, String href, String note, String original) {
    public static Value of(String text) {
      return link(text, "");
    }

    public static Value link(String text, String href) {
      return new Value(text, href, "", "");
    }

    public static Value of(Statement statement) {
      return new Value(statement.value(), "", "", statement.originalScript());
    }

    public static Value of(Title title) {
      return new Value(title.full(), "", "", title.originalScript());
    }

    public Value noting(String remark) {
      return new Value(text, href, remark, original);
    }
  }
}
