package org.stemma.read.marc;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.stemma.annotation.Internal;
import org.stemma.marc.Subfield;
import org.stemma.read.text.InputLimits;

/** Parses one record element of MARCXML or MarcXchange, with any prefix or none. */
@Internal
public final class XmlRecord {
  private static final XMLInputFactory FACTORY = factory();
  private static final Pattern FAULT =
      Pattern.compile(
          "<!\\[CDATA\\[(?s:.*?)(?:]]>|\\z)|[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]|&#(?:x0*1?\\p{XDigit}|0*(?:[12]?\\d|3[01]));|&(?!#?\\w+;)");

  private XmlRecord() {}

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, InputLimits.NESTING);
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    return factory;
  }

  static void parse(String xml, RecordBuilder draft) throws BadRecord {
    try {
      read(xml, draft);
    } catch (XMLStreamException first) {
      draft.clear();
      try {
        read(FAULT.matcher(xml).replaceAll(fault -> mend(fault.group(), draft)), draft);
      } catch (XMLStreamException e) {
        throw new BadRecord(
            "it is not well-formed XML: "
                + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      }
    }
  }

  /** The text of a fragment, with references resolved; as it stands if it is not well formed. */
  public static String text(String fragment) {
    try {
      XMLStreamReader reader =
          FACTORY.createXMLStreamReader(new StringReader("<t>" + fragment + "</t>"));
      reader.nextTag();
      return content(reader);
    } catch (XMLStreamException e) {
      return fragment;
    }
  }

  private static String mend(String fault, RecordBuilder draft) {
    if (fault.startsWith("<")) {
      return Matcher.quoteReplacement(
          fault.replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]", "\u007f"));
    }
    if (fault.equals("&")) {
      draft.repaired("escaped a bare ampersand");
      return "&amp;";
    }
    // XML allows DEL, which is then removed and reported like any other control character.
    return fault.matches("&#x?0*(9|10|13|[aAdD]);") ? " " : "\u007f";
  }

  private static void read(String xml, RecordBuilder draft) throws XMLStreamException, BadRecord {
    XMLStreamReader reader = FACTORY.createXMLStreamReader(new StringReader(xml));
    reader.nextTag();
    while (nextChild(reader, draft)) {
      String tag = attribute(reader, "tag");
      switch (name(reader)) {
        case "leader" -> draft.leader(unwrapped(content(reader)));
        case "controlfield" -> draft.control(tag, content(reader));
        case "datafield" -> dataField(reader, tag, draft);
        default -> unknown(reader, draft);
      }
    }
    reader.close();
  }

  private static String unwrapped(String leader) {
    return leader.contains("\n") ? leader.strip() : leader;
  }

  private static void dataField(XMLStreamReader reader, String tag, RecordBuilder draft)
      throws XMLStreamException, BadRecord {
    char ind1 = (attribute(reader, "ind1") + " ").charAt(0);
    char ind2 = (attribute(reader, "ind2") + " ").charAt(0);
    List<Subfield> subfields = new ArrayList<>(4);
    while (nextChild(reader, draft)) {
      if (name(reader).equals("subfield")) {
        subfields.add(draft.subfield(attribute(reader, "code"), content(reader)));
      } else {
        unknown(reader, draft);
      }
    }
    draft.data(tag, ind1, ind2, subfields);
  }

  private static void unknown(XMLStreamReader reader, RecordBuilder draft)
      throws XMLStreamException {
    draft.repaired("left out an element that is not MARC");
    content(reader);
  }

  private static boolean nextChild(XMLStreamReader reader, RecordBuilder draft)
      throws XMLStreamException {
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        return true;
      }
      if (reader.isCharacters() && !reader.isWhiteSpace()) {
        draft.repaired("left out text between fields");
      }
    }
    return false;
  }

  private static String content(XMLStreamReader reader) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> depth++;
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
            text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        default -> {}
      }
    }
    return text.toString();
  }

  private static String name(XMLStreamReader reader) {
    String name = reader.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  private static String attribute(XMLStreamReader reader, String name) {
    return StringUtils.defaultString(reader.getAttributeValue(null, name));
  }
}
