package org.stemma.web.identify.page;

import java.util.List;
import java.util.Locale;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.Statement;

/**
 * A summary. The end of a long one is folded away, so that it does not push the editions out of
 * view.
 *
 * @param rest what is folded away, or empty
 * @param original all of it in its own script, or empty
 */
@Internal
public record FoldedSummary(String start, String rest, String original) {
  private static final int LONGEST = 420;
  private static final int SHORTEST_PART = 120;

  public static List<FoldedSummary> of(String text) {
    return of(List.of(Statement.of(Attribute.SUMMARY, text)));
  }

  /** The summaries among some statements. */
  public static List<FoldedSummary> of(List<Statement> statements) {
    return statements.stream()
        .filter(
            statement -> statement.attribute() == Attribute.SUMMARY && !statement.value().isEmpty())
        .map(FoldedSummary::folded)
        .toList();
  }

  private static FoldedSummary folded(Statement summary) {
    String text = summary.value();
    int end = text.length() < LONGEST + SHORTEST_PART ? text.length() : sentenceEnd(text);
    return new FoldedSummary(
        text.substring(0, end).strip(), text.substring(end), summary.originalScript());
  }

  private static int sentenceEnd(String text) {
    java.text.BreakIterator sentences = java.text.BreakIterator.getSentenceInstance(Locale.ROOT);
    sentences.setText(text);
    int end = sentences.preceding(LONGEST);
    return end >= SHORTEST_PART ? end : sentences.following(LONGEST);
  }
}
