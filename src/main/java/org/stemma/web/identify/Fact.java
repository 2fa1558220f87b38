package org.stemma.web.identify;

import java.util.List;
import org.stemma.model.Statement;
import org.stemma.model.Title;

/** A labelled line of a description. */
record Fact(String label, List<Value> values, boolean inline) {
  /**
   * Something said, with all but its text optional.
   *
   * @param original the same in its own script
   */
  record Value(String text, String href, String note, String original) {
    static Value of(String text) {
      return link(text, "");
    }

    static Value link(String text, String href) {
      return new Value(text, href, "", "");
    }

    static Value of(Statement statement) {
      return new Value(statement.value(), "", "", statement.originalScript());
    }

    static Value of(Title title) {
      return new Value(title.full(), "", "", title.originalScript());
    }

    Value noting(String remark) {
      return new Value(text, href, remark, original);
    }
  }
}
