package org.stemma.web.protocol;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.stemma.testing.SharedData;
import org.xml.sax.SAXException;

/** Validates responses against the published schemas, from files alone. */
final class Schemas {
  /** oai_dc.xsd imports the Dublin Core elements, which are not among the files. */
  private static final String DUBLIN_CORE =
      Stream.of(
              "title creator subject description publisher contributor date type format identifier source language relation coverage rights"
                  .split(" "))
          .map(name -> "<element name='" + name + "' type='string'/>")
          .collect(
              joining(
                  "",
                  "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='http://purl.org/dc/elements/1.1/'>",
                  "</schema>"));

  private static Schema all;

  private Schemas() {}

  /** Parses a response once it has been found valid. */
  static Document valid(String xml) {
    try {
      schema().newValidator().validate(new StreamSource(new StringReader(xml)));
    } catch (SAXException | IOException e) {
      throw new AssertionError(e.getMessage() + "\n" + xml, e);
    }
    return parse(xml);
  }

  static Document parse(String xml) {
    return Jsoup.parse(xml, org.jsoup.parser.Parser.xmlParser());
  }

  private static synchronized Schema schema() throws SAXException {
    if (all == null) {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      Stream<Source> files =
          Stream.of(
                  "oai_dc.xsd",
                  "OAI-PMH.xsd",
                  "oai-identifier.xsd",
                  "MARC21slim.xsd",
                  "sru-1/srw-types.xsd")
              .map(name -> new StreamSource(SharedData.path("standards/" + name).toFile()));
      all =
          factory.newSchema(
              Stream.concat(Stream.of(new StreamSource(new StringReader(DUBLIN_CORE))), files)
                  .toArray(Source[]::new));
    }
    return all;
  }
}
