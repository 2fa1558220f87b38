package org.stemma.web.identify;

import java.util.List;
import java.util.Locale;
import org.stemma.model.Attribute;
import org.stemma.model.Statement;

/**
 * A summary, of which only the beginning stands between the title and the editions.
 *
 * @param rest what is folded away, or empty
 * @param original all of it in its own script, or empty
 */
record Summary(String start, String rest, String original) {
  private static final int LONGEST = 420;
  private static final int SHORTEST_PART = 120;

  static List<Summary> of(String text) {
    return of(List.of(Statement.of(Attribute.SUMMARY, text)));
  }

  /** The summaries among some statements. */
  static List<Summary> of(List<Statement> statements) {
    return statements.stream()
        .filter(
            statement -> statement.attribute() == Attribute.SUMMARY && !statement.value().isEmpty())
        .map(Summary::folded)
        .toList();
  }

  private static Summary folded(Statement summary) {
    String text = summary.value();
    int end = text.length() < LONGEST + SHORTEST_PART ? text.length() : sentenceEnd(text);
    return new Summary(
        text.substring(0, end).strip(), text.substring(end), summary.originalScript());
  }

  private static int sentenceEnd(String text) {
    java.text.BreakIterator sentences = java.text.BreakIterator.getSentenceInstance(Locale.ROOT);
    sentences.setText(text);
    int end = sentences.preceding(LONGEST);
    return end >= SHORTEST_PART ? end : sentences.following(LONGEST);
  }
}
