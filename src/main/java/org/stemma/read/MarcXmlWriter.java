package org.stemma.read;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.Subfield;

/** Writes a MARCXML collection, one record to a line. */
public final class MarcXmlWriter implements MarcWriter {
  private static final String NAMESPACE = "http://www.loc.gov/MARC21/slim";

  private final XMLStreamWriter xml;

  public MarcXmlWriter(OutputStream out) throws IOException {
    try {
      xml = new WstxOutputFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("", "collection", NAMESPACE);
      xml.writeDefaultNamespace(NAMESPACE);
      xml.writeCharacters("\n");
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  @Override
  public void write(MarcRecord record) throws IOException {
    try {
      xml.writeStartElement("", "record", NAMESPACE);
      content(record);
      xml.writeCharacters("\n");
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      xml.writeEndElement();
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  private void content(MarcRecord record) throws XMLStreamException {
    xml.writeStartElement("", "leader", NAMESPACE);
    xml.writeCharacters(record.leader());
    xml.writeEndElement();
    for (Field field : record.fields()) {
      xml.writeStartElement("", field.isControl() ? "controlfield" : "datafield", NAMESPACE);
      xml.writeAttribute("tag", field.tag());
      if (field.isControl()) {
        xml.writeCharacters(field.value());
      } else {
        xml.writeAttribute("ind1", String.valueOf(field.ind1()));
        xml.writeAttribute("ind2", String.valueOf(field.ind2()));
      }
      for (Subfield subfield : field.subfields()) {
        xml.writeStartElement("", "subfield", NAMESPACE);
        xml.writeAttribute("code", String.valueOf(subfield.code()));
        xml.writeCharacters(subfield.value());
        xml.writeEndElement();
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static IOException failure(XMLStreamException e) {
    return e.getCause() instanceof IOException cause ? cause : new IOException(e);
  }
}
