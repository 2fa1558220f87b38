package org.stemma.cite;

import java.util.List;

/** Citations as RIS, which EndNote, Mendeley and Zotero import. */
final class Ris {
  private final StringBuilder text = new StringBuilder();

  private Ris() {}

  static String write(List<Citation> citations) {
    Ris ris = new Ris();
    citations.forEach(ris::add);
    return ris.text.toString();
  }

  private void add(Citation c) {
    line("TY", c.kind().ris);
    line("ID", c.id());
    line("TI", c.title());
    for (Citation.Name name : c.names()) {
      String tag =
          switch (name.part()) {
            case AUTHOR, DIRECTOR -> "AU";
            case EDITOR -> c.kind() == Citation.Kind.BOOK ? "A3" : "A2";
            case TRANSLATOR, NARRATOR, PERFORMER -> "A4";
          };
      line(tag, name.inverted());
    }
    // The second title is what the item is in: its container, or else its series.
    line("T2", c.container().isEmpty() ? c.series() : c.container());
    line("SV", c.seriesNumber());
    line("ET", c.edition());
    line("CY", c.place());
    line("PB", c.publisher());
    line("PY", c.yearText());
    line("SN", c.isbn().isEmpty() ? c.issn() : c.isbn());
    line("DO", c.doi());
    line("LA", c.language());
    line("UR", c.online());
    text.append("ER  - \r\n\r\n");
  }

  private void line(String tag, String value) {
    if (!value.isEmpty()) {
      text.append(tag).append("  - ").append(value).append("\r\n");
    }
  }
}
