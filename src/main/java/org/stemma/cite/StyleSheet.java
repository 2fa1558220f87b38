package org.stemma.cite;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.stemma.text.Resources;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.w3c.dom.ls.DOMImplementationLS;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Reads a published CSL style into a form that citeproc-java renders correctly. Its sorting is
 * taken out, since {@link BibliographyOrder} does that.
 */
final class StyleSheet {
  private StyleSheet() {}

  static String read(String name) throws IOException {
    Document style;
    try {
      style =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(Resources.text(name + ".csl"))));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("Cannot read the citation style " + name, e);
    }
    elements(style, "sort").forEach(sort -> sort.getParentNode().removeChild(sort));
    if (elements(style, "names").stream()
        .noneMatch(names -> names.getAttribute("variable").contains("director"))) {
      addDirector(style);
    }
    // No date has a month or a day, and one in words, such as "1960s", would be printed here again.
    elements(style, "date").stream()
        .filter(StyleSheet::lacksYear)
        .forEach(date -> date.getParentNode().removeChild(date));
    // Title case is applied only to English items, which would leave "(ed.)" on the others.
    elements(style, "label").stream()
        .filter(label -> label.getAttribute("text-case").equals("title"))
        .forEach(label -> label.setAttribute("text-case", "capitalize-first"));
    elements(style, "substitute").forEach(StyleSheet::mendSubstitutes);
    elements(style, "names").stream()
        .filter(
            names ->
                names.getAttribute("variable").contains(" ") && names.hasAttribute("delimiter"))
        .filter(
            names ->
                names.hasChildNodes() && names.getElementsByTagName("substitute").getLength() == 0)
        .toList()
        .forEach(StyleSheet::split);
    var serializer = ((DOMImplementationLS) style.getImplementation()).createLSSerializer();
    serializer.getDomConfig().setParameter("xml-declaration", false);
    return serializer.writeToString(style);
  }

  /** Chicago's style file names no director. Its manual begins a film with "Lund, Kari, dir." */
  private static void addDirector(Document style) {
    for (Element text : elements(style, "text")) {
      if (text.getAttribute("macro").equals("editor")
          && text.getParentNode().getNodeName().equals("substitute")) {
        Element names = element(style, "names", Map.of("variable", "director"));
        names.appendChild(
            element(
                style,
                "name",
                Map.of(
                    "name-as-sort-order",
                    "first",
                    "and",
                    "text",
                    "delimiter-precedes-last",
                    "always")));
        names.appendChild(element(style, "label", Map.of("form", "short", "prefix", ", ")));
        text.getParentNode().insertBefore(names, text);
      }
    }
  }

  /**
   * citeproc-java drops the "(Ed.)" of names that stand in for the author, unless they are inside
   * another element. A book's editor must also not stand in for the author of one of its chapters.
   */
  private static void mendSubstitutes(Element substitute) {
    Document style = substitute.getOwnerDocument();
    for (Element child : elements(substitute.getChildNodes())) {
      boolean editor =
          child.getAttribute("variable").equals("editor")
              || child.getAttribute("macro").equals("editor");
      if (editor && child.getTagName().equals("names") && !child.hasChildNodes()) {
        // Inside another element, it no longer inherits the form of the author's name.
        elements(substitute.getParentNode().getChildNodes()).stream()
            .filter(form -> !form.equals(substitute))
            .forEach(form -> child.appendChild(form.cloneNode(true)));
      }
      if (editor) {
        wrap(child, element(style, "choose", Map.of()));
        wrap(child, element(style, "if", Map.of("variable", "container-title", "match", "none")));
      }
      if (child.getTagName().equals("names") && child.hasChildNodes()) {
        wrap(child, element(style, "group", Map.of()));
      }
    }
  }

  private static boolean lacksYear(Element date) {
    return !date.hasAttribute("form")
        && elements(date.getChildNodes()).stream()
            .noneMatch(part -> part.getAttribute("name").equals("year"));
  }

  private static void wrap(Element inner, Element outer) {
    inner.getParentNode().replaceChild(outer, inner);
    outer.appendChild(inner);
  }

  private static Element element(Document style, String name, Map<String, String> attributes) {
    Element element = style.createElement(name);
    attributes.forEach(element::setAttribute);
    return element;
  }

  /**
   * Given {@code <names variable="editor translator" delimiter="; ">} and no editor, citeproc-java
   * prints the delimiter before the translator. A group of one {@code names} for each works.
   */
  private static void split(Element names) {
    Element group = names.getOwnerDocument().createElement("group");
    for (String attribute : List.of("delimiter", "prefix", "suffix")) {
      if (names.hasAttribute(attribute)) {
        group.setAttribute(attribute, names.getAttribute(attribute));
        names.removeAttribute(attribute);
      }
    }
    for (String variable : names.getAttribute("variable").split(" ")) {
      Element single = (Element) names.cloneNode(true);
      single.setAttribute("variable", variable);
      group.appendChild(single);
    }
    names.getParentNode().replaceChild(group, names);
  }

  private static List<Element> elements(Document style, String name) {
    return elements(style.getElementsByTagName(name));
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }
}
