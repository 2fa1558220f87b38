package org.stemma.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.read.marc.XmlRecord;
import org.stemma.read.marc.XmlTags;
import org.stemma.read.text.ByteWindow;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.WideText;

/**
 * The tags of an OAI-PMH envelope in order, read as leniently and safely as the records inside it.
 */
public final class XmlOutline {
  /**
   * A start tag with the text that follows it, or an end tag.
   *
   * @param name the local name, after a slash for an end tag
   */
  public record Element(String name, String tag, String text) {
    public String attribute(String attribute) {
      Matcher value =
          Pattern.compile("\\s" + Pattern.quote(attribute) + "\\s*=\\s*([\"'])(.*?)\\1")
              .matcher(tag);
      return value.find() ? XmlRecord.text(value.group(2)) : "";
    }
  }

  private static final Set<String> PAYLOADS = Set.of("metadata", "about", "description");
  private static final Set<String> ENVELOPE = Set.of("header", "resumptionToken", "OAI-PMH");

  private XmlOutline() {}

  /** Leaves out the records and whatever else the response carries in other schemas. */
  public static List<Element> of(byte[] xml) {
    ByteWindow window;
    try {
      window = WideText.narrowed(new ByteWindow(new ByteArrayInputStream(xml)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    XmlTags tags = new XmlTags(window);
    List<Element> elements = new ArrayList<>();
    String payload = "";
    while (window.at(0) >= 0) {
      XmlTags.Tag tag = tags.next(0);
      String markup =
          payload.isEmpty() || ENVELOPE.contains(tag.name())
              ? Encoding.UTF8.decode(window.copy(tag.from(), tag.to()))
              : "";
      window.drop(tag.to());
      // A payload whose end tag is damaged must not hide the rest of the envelope.
      payload =
          (tag.closes() && tag.name().equals(payload)) || ENVELOPE.contains(tag.name())
              ? ""
              : payload;
      if (payload.isEmpty() && !tag.name().isEmpty()) {
        String text =
            tag.closes() || tag.empty()
                ? ""
                : Encoding.UTF8.decode(window.copy(0, tags.next(0).from())).strip();
        elements.add(
            new Element(
                (tag.closes() ? "/" : "") + tag.name(),
                markup,
                text.isEmpty() ? "" : XmlRecord.text(text).strip()));
        payload = !tag.closes() && !tag.empty() && PAYLOADS.contains(tag.name()) ? tag.name() : "";
      }
    }
    return elements;
  }
}
