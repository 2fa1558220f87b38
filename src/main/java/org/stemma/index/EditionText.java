package org.stemma.index;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Level;
import org.stemma.model.Manifestation;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.SeriesPlace;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;

/** What finds a work through one of its editions. */
final class EditionText {
  private static final int LONGEST_SUMMARY = 1500;

  private EditionText() {}

  static SearchText of(VersionInEdition appearance, Map<String, Entity> entities) {
    SearchText text = new SearchText(entities);
    CreditRoles.below(appearance).forEach(credit -> text.addCredit(Fields.OTHER_NAME, credit));
    Title title = appearance.edition().description().title();
    String asPart = appearance.embodiment().title();
    if (!appearance.isMain() || !asPart.equals(title.name())) {
      text.add(Fields.TITLE, asPart);
      text.addTitleKey(asPart, false);
    }
    if (appearance.speaksForWork()) {
      addDescription(text, appearance);
      addNumbers(text, appearance);
    }
    return text;
  }

  /** The titles of what an edition contains, a line for each. */
  static Set<String> contents(VersionInEdition appearance) {
    Set<String> lines = new LinkedHashSet<>();
    if (!appearance.isMain()) {
      return lines;
    }
    EditionDescription description = appearance.edition().description();
    for (String note : Statement.values(description.statements(), Attribute.CONTENTS)) {
      Collections.addAll(lines, note.split(" ?-- ?"));
    }
    for (Embodiment part : appearance.edition().embodiments()) {
      if (part.role() == Embodiment.Role.CONTAINED) {
        lines.add(part.title());
        lines.add(part.workTitle());
      }
    }
    for (Reference part : description.references()) {
      if (part.relation() == Relation.HAS_PART) {
        part.titles().forEach(title -> lines.add(title.name()));
      }
    }
    return lines;
  }

  static void addSeries(SearchText text, SeriesPlace place) {
    text.add(Fields.SERIES_TITLE, place.series());
    text.add(Fields.SERIES_TITLE, place.number());
    text.addKey(place.series().id());
  }

  static void addStatement(SearchText text, Statement statement) {
    String value = statement.value();
    String field =
        switch (statement.attribute()) {
          case RESPONSIBILITY, PERFORMERS, CREDITS -> Fields.OTHER_NAME;
          case PUBLISHER -> Fields.PUBLISHER;
          case PUBLICATION_PLACE -> Fields.PLACE_NAME;
          case SERIES_STATEMENT -> Fields.SERIES_TITLE;
          case SUMMARY, EDITION, FORM, KEY, MEDIUM, MUSIC_NUMBER -> Fields.NOTES;
          case NOTE, AUDIENCE -> Fields.NOTES;
          case MATERIALS, TECHNIQUE, KEEPER, INSCRIPTION, AWARDS, THESIS -> Fields.NOTES;
          default -> "";
        };
    // Text in its own script is searched wherever it stands, since it is often all there is of it.
    if (!field.isEmpty() || isInOwnScript(value)) {
      String beginning = value.substring(0, Math.min(value.length(), LONGEST_SUMMARY));
      text.add(field.isEmpty() ? Fields.NOTES : field, beginning);
    }
    text.add(field.isEmpty() ? Fields.NOTES : field, statement.originalScript());
  }

  private static void addDescription(SearchText text, VersionInEdition appearance) {
    Manifestation edition = appearance.edition();
    EditionDescription description = edition.description();
    if (appearance.isMain()) {
      description.titles().forEach(t -> text.addTitle(t, t.kind() == Title.Kind.PROPER));
      contents(appearance).forEach(line -> text.add(Fields.NOTES, line));
    } else {
      text.add(Fields.NOTES, description.title().full());
      text.addTitleKey(description.title().full(), true);
    }
    description.statements().forEach(statement -> addStatement(text, statement));
    for (Credit credit : edition.credits()) {
      if (credit.role().level() == Level.WORK && !appearance.work().credits().contains(credit)) {
        text.add(Fields.OTHER_NAME, credit.agent());
      }
    }
    for (EntityRef subject : edition.subjects()) {
      if (appearance.isMain() && !appearance.work().subjects().contains(subject)) {
        text.add(Fields.ABOUT, subject);
      }
    }
    edition.series().forEach(place -> addSeries(text, place));
    text.add(Fields.NOTES, Objects.toString(appearance.knownYear(), ""));
    Trait.carriers(description.traits()).forEach(carrier -> text.add(Fields.NOTES, carrier.code()));
  }

  private static void addNumbers(SearchText text, VersionInEdition appearance) {
    Manifestation edition = appearance.edition();
    text.addKey(Keys.number(edition.record().id()));
    for (Identifier identifier : edition.description().identifiers()) {
      String value = identifier.value();
      text.addKey(Keys.number(value));
      if (value.startsWith("(")) {
        text.addKey(Keys.number(value.substring(value.indexOf(')') + 1)));
      }
    }
    for (Item copy : edition.withOwnCopies().items()) {
      if (!copy.barcode().isEmpty()) {
        text.addKey(Keys.number(copy.barcode()));
      }
    }
    appearance.callNumbers().forEach(number -> text.addKey(Keys.callNumber(number)));
  }

  private static boolean isInOwnScript(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x370 && (c < 0x1e00 || c > 0x1eff) && Character.isLetter(c)) {
        return true;
      }
    }
    return false;
  }
}
