package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.model.Attribute;
import org.stemma.model.Identifier;
import org.stemma.model.Reference;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;

/**
 * Collects what has been found in one bibliographic record so far. Empty values and repeats are
 * left out.
 */
@Internal
public final class EditionBuilder {
  final List<Title> titles = new ArrayList<>();
  public final Set<Statement> statements = new LinkedHashSet<>();
  final Set<Identifier> identifiers = new LinkedHashSet<>();
  final List<Reference> references = new ArrayList<>();
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** Years in which notes say that the work first appeared. */
  final List<Integer> earlierYears = new ArrayList<>();

  /**
   * Original titles by the tag that gives them. Several from one tag are those of several works.
   */
  final Map<String, List<Title>> originals = new LinkedHashMap<>();

  /**
   * Whether one field lists the originals, in the order of the contents. Repeated fields come in
   * any order.
   */
  boolean originalsInOrder;

  void add(Title title) {
    if (!title.main().isEmpty() && !titles.contains(title)) {
      titles.add(title);
    }
  }

  void add(Statement statement) {
    if (!statement.value().isEmpty()) {
      statements.add(statement);
    } else if (!statement.originalScript().isEmpty()) {
      statements.add(Statement.of(statement.attribute(), statement.originalScript()));
    }
  }

  public void add(Attribute attribute, String value) {
    add(Statement.of(attribute, value));
  }

  /**
   * Applies the function to a field and to its 880 (the same field in another script), and adds the
   * results.
   */
  void add(Attribute attribute, Field field, MarcFields fields, Function<Field, String> reading) {
    String value = reading.apply(field);
    String otherScript = fields.inOtherScript(field, reading);
    add(new Statement(attribute, value, otherScript.equals(value) ? "" : otherScript));
  }

  void addOriginals(String tag, List<Title> found) {
    originalsInOrder |= found.size() > 1;
    for (Title title : found) {
      if (!title.main().isEmpty()) {
        List<Title> known = originals.computeIfAbsent(tag, t -> new ArrayList<>());
        if (known.stream().noneMatch(other -> other.name().equalsIgnoreCase(title.name()))) {
          known.add(title);
        }
      }
    }
  }

  String responsibility() {
    for (Statement statement : statements) {
      if (statement.attribute() == Attribute.RESPONSIBILITY) {
        return statement.value();
      }
    }
    return "";
  }
}
