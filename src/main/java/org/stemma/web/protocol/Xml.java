package org.stemma.web.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;

/**
 * Writes an XML document in which any text stays text. Attributes are given as name, value, ....
 */
final class Xml {
  static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

  private final StringBuilder text = new StringBuilder(8192);
  private final Deque<String> open = new ArrayDeque<>();

  static Xml document() {
    return new Xml().markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  }

  Xml start(String name, String... attributes) {
    tag(name, attributes);
    text.append('\n');
    open.push(name);
    return this;
  }

  Xml end() {
    return markup("</" + open.pop() + ">\n");
  }

  Xml element(String name, Object content, String... attributes) {
    tag(name, attributes);
    escape(content.toString(), false);
    return markup("</" + name + ">\n");
  }

  /** An element for each different value that is not empty. */
  Xml each(String name, Stream<String> values) {
    values.filter(value -> !value.isEmpty()).distinct().forEach(value -> element(name, value));
    return this;
  }

  /** Adds what is already well-formed XML. */
  Xml markup(String xml) {
    text.append(xml);
    return this;
  }

  /** Ends the open elements. */
  String finish() {
    while (!open.isEmpty()) {
      end();
    }
    return text.toString();
  }

  void send(Context ctx, String mediaType) {
    ctx.contentType(mediaType + "; charset=utf-8").result(finish().getBytes(UTF_8));
  }

  private void tag(String name, String... attributes) {
    text.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      text.append(' ').append(attributes[i]).append("=\"");
      escape(attributes[i + 1], true);
      text.append('"');
    }
    text.append('>');
  }

  private void escape(String value, boolean quoted) {
    value
        .codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '"' -> text.append(quoted ? "&quot;" : "\"");
                default -> text.appendCodePoint(isAllowed(c) ? c : 0xFFFD);
              }
            });
  }

  private static boolean isAllowed(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= 0x20 && c < 0xD800)
        || (c >= 0xE000 && c < 0xFFFE)
        || c > 0xFFFF;
  }
}
