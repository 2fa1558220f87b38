package org.stemma.cite;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/**
 * Citations as RIS, which EndNote, Mendeley and Zotero import. What a tag means depends on the
 * type; the tags here are those that Zotero's importer reads for each.
 */
final class Ris {
  private final StringBuilder text = new StringBuilder();

  private Ris() {}

  static String write(List<Citation> citations) {
    Ris ris = new Ris();
    citations.forEach(ris::add);
    return ris.text.toString();
  }

  private void add(Citation c) {
    String type = type(c);
    line("TY", type);
    line("ID", c.id());
    line("TI", c.title());
    for (Citation.Name name : c.names()) {
      String tag = tag(name.part(), type);
      if (tag.isEmpty()) {
        line(
            "N1",
            StringUtils.capitalize(name.part().code().replace('-', ' ')) + ": " + name.inverted());
      } else {
        line(tag, name.inverted());
      }
    }
    // The second title is what the item is in: its container, or else its series.
    boolean seriesIsThird = !c.container().isEmpty() || type.equals("SOUND");
    line("T2", seriesIsThird ? c.container() : c.series());
    line("T3", seriesIsThird ? c.series() : "");
    line(type.equals("BOOK") ? "M1" : "SV", c.seriesNumber());
    Locator locator = c.details().locator();
    line("VL", locator.volume());
    // In a chapter, IS is the number of volumes.
    line("IS", type.equals("CHAP") ? "" : locator.issue());
    line("SP", locator.firstPage());
    line("EP", locator.lastPage());
    // In other types, M3 is taken for a DOI.
    line(type.equals("THES") || type.equals("ART") ? "M3" : "N1", c.description(Locale.ENGLISH));
    line("ET", c.edition());
    line("CY", c.place());
    line("PB", c.publisher());
    line("PY", c.yearText());
    line("DA", c.year() == null ? c.dateText() : "");
    line("SN", c.isbn().isEmpty() ? c.issn() : c.isbn());
    line("DO", c.doi());
    line("LA", c.language());
    line("UR", c.online());
    text.append("ER  - \r\n\r\n");
  }

  /** Zotero imports MUSIC as a sound recording, which a score is not. */
  private static String type(Citation c) {
    return c.kind() == Citation.Kind.SCORE ? "BOOK" : c.kind().ris;
  }

  /** Empty where the type has no tag for the part, since any other tag would give a false role. */
  private static String tag(Citation.Part part, String type) {
    return switch (part) {
      case AUTHOR -> "AU";
      case DIRECTOR -> type.equals("VIDEO") ? "AU" : "";
      case EDITOR ->
          switch (type) {
            case "BOOK" -> "A3";
            case "CHAP", "JOUR", "JFULL" -> "A2";
            default -> "";
          };
      case TRANSLATOR -> "A4";
      case NARRATOR, PERFORMER -> type.equals("SOUND") ? "A2" : "";
      case CONTAINER_AUTHOR -> type.equals("CHAP") ? "C2" : "";
    };
  }

  private void line(String tag, String value) {
    if (!value.isEmpty()) {
      text.append(tag).append("  - ").append(value).append("\r\n");
    }
  }
}
