package org.stemma.cite;

import java.util.regex.Pattern;
import org.stemma.text.Folding;

/** What a dissertation note says: "Thesis (Ph. D.)--University of Leeds, 1983". */
record Thesis(Genre genre, String institution) {
  private static final Pattern DASH = Pattern.compile("\\s*(?:--|—|–| - )\\s*");
  private static final Pattern DOCTORAL =
      Pattern.compile("(?:^| )(?:" + CitationWords.anyOf("doctoral") + ")");
  private static final Pattern MASTERS =
      Pattern.compile("(?:^| )(?:(?:ma|ms|med)(?: |$)|" + CitationWords.anyOf("masters") + ")");
  private static final Pattern UNIVERSITY =
      Pattern.compile("(?i)univ|college|school|institut|école|skole|hochschule");

  static Thesis parse(String note) {
    String text = Citation.plain(note);
    String[] parts = DASH.split(text, 2);
    if (parts.length == 1) {
      // A note in subfields is a list, which starts with the degree if it gives one.
      parts = text.split(", ", 2);
      if (UNIVERSITY.matcher(parts[0]).find() && genre(parts[0]) == Genre.THESIS) {
        parts = new String[] {"", text};
      }
    }
    String institution =
        parts.length < 2 ? "" : parts[1].replaceFirst("(?:^|,[^,]*?|\\s)\\b\\d{4}\\b.*|\\.$", "");
    return new Thesis(genre(parts[0]), institution.strip());
  }

  private static Genre genre(String degree) {
    String words = Folding.fold(degree.replaceAll("\\. ?(?=\\p{L}{1,4}\\b)", ""));
    if (MASTERS.matcher(words).find()) {
      return Genre.MASTERS_THESIS;
    }
    return DOCTORAL.matcher(words).find() ? Genre.DOCTORAL_THESIS : Genre.THESIS;
  }
}
