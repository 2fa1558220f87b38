package org.stemma.rdf.crosswalk;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.Statement;

/** A statement for which a model has no property, as a note that names it: "Credit line: …". */
@Internal
public final class LabelledNote {
  private static final Map<String, Attribute> BY_LABEL =
      Arrays.stream(Attribute.values()).collect(toMap(LabelledNote::label, a -> a));

  private LabelledNote() {}

  public static String write(Statement statement) {
    // A plain note needs its label only where its own first words look like one.
    boolean plain =
        statement.attribute() == Attribute.NOTE
            && read(statement.value(), Attribute.NOTE).value().equals(statement.value());
    return plain ? statement.value() : label(statement.attribute()) + ": " + statement.value();
  }

  public static Statement read(String note, Attribute otherwise) {
    int colon = note.indexOf(": ");
    Attribute attribute = colon < 0 ? null : BY_LABEL.get(note.substring(0, colon));
    return attribute == null
        ? Statement.of(otherwise, note)
        : Statement.of(attribute, note.substring(colon + 2));
  }

  private static String label(Attribute attribute) {
    return attribute.name().charAt(0) + attribute.code().substring(1).replace('-', ' ');
  }
}
