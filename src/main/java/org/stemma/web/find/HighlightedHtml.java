package org.stemma.web.find;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.stemma.search.Span;
import org.unbescape.html.HtmlEscape;

/** Text with its matching words marked, as HTML. */
final class HighlightedHtml {
  private static final String SUBTITLE = ": ";

  record Title(String name, String subtitle) {}

  private HighlightedHtml() {}

  static String html(List<Span> spans) {
    return html(spans, 0, Integer.MAX_VALUE);
  }

  /** Splits "Emma: a novel" after the name "Emma", so that the subtitle can be styled apart. */
  static Title title(List<Span> spans, String name) {
    if (!spans.stream().map(Span::text).collect(joining()).startsWith(name + SUBTITLE)) {
      return new Title(html(spans), "");
    }
    return new Title(
        html(spans, 0, name.length()),
        html(spans, name.length() + SUBTITLE.length(), Integer.MAX_VALUE));
  }

  private static String html(List<Span> spans, int from, int to) {
    StringBuilder html = new StringBuilder();
    int offset = 0;
    for (Span span : spans) {
      int start = Math.max(0, from - offset);
      int end = Math.min(span.text().length(), to - offset);
      if (start < end) {
        String text = HtmlEscape.escapeHtml5Xml(span.text().substring(start, end));
        html.append(span.matched() ? "<mark>" + text + "</mark>" : text);
      }
      offset += span.text().length();
    }
    return html.toString().replace("</mark> <mark>", " ");
  }
}
