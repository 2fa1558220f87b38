package org.stemma.cite;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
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
 * Reads a published CSL style into a form that citeproc-java renders correctly.
 *
 * <p>Given {@code <names variable="editor translator" delimiter="; ">} and no editor, it prints the
 * delimiter before the translator. A group of one {@code names} for each means the same, and works.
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
    NodeList all = style.getElementsByTagName("names");
    IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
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
}
