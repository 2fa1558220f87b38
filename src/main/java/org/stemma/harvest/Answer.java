package org.stemma.harvest;

import static java.util.Comparator.naturalOrder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemma.read.XmlOutline;

/**
 * One response. Its envelope is read leniently, since a bad record in it must not stop a harvest.
 */
final class Answer {
  private final byte[] bytes;
  private final List<XmlOutline.Element> elements;

  Answer(byte[] bytes) {
    this.bytes = bytes;
    this.elements = XmlOutline.of(bytes);
  }

  byte[] bytes() {
    return bytes;
  }

  boolean isOai() {
    return !elements.isEmpty() && elements.get(0).name().equals("OAI-PMH");
  }

  boolean isWhole() {
    return isOai() && elements.get(elements.size() - 1).name().equals("/OAI-PMH");
  }

  boolean has(String name) {
    return first(name).isPresent();
  }

  String text(String name) {
    return first(name).map(XmlOutline.Element::text).orElse("");
  }

  String attribute(String name, String attribute) {
    return first(name).map(element -> element.attribute(attribute)).orElse("");
  }

  String newestDatestamp() {
    return elements.stream()
        .filter(element -> element.name().equals("datestamp"))
        .map(XmlOutline.Element::text)
        .max(naturalOrder())
        .orElse("");
  }

  String errorCode() {
    return attribute("error", "code");
  }

  /** Each metadata prefix offered, with its schema and namespace. */
  Map<String, String> formats() {
    Map<String, String> formats = new LinkedHashMap<>();
    String prefix = "";
    for (XmlOutline.Element element : elements) {
      if (element.name().equals("metadataPrefix")) {
        prefix = element.text();
      }
      if (element.name().matches("metadataPrefix|schema|metadataNamespace")) {
        formats.merge(prefix, element.text() + " ", String::concat);
      }
    }
    return formats;
  }

  private Optional<XmlOutline.Element> first(String name) {
    return elements.stream().filter(element -> element.name().equals(name)).findFirst();
  }
}
