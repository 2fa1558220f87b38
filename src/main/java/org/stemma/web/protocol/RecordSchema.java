package org.stemma.web.protocol;

import java.util.Optional;
import java.util.stream.Stream;

/** The forms in which an edition is given to other systems, and each protocol's names for them. */
enum RecordSchema {
  MARC(
      "MARCXML",
      "marcxml",
      "info:srw/schema/1/marcxml-v1.1",
      "marc21",
      "http://www.loc.gov/MARC21/slim",
      "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd"),
  DUBLIN_CORE(
      "Dublin Core",
      "dc",
      "info:srw/schema/1/dc-v1.1",
      "oai_dc",
      "http://www.openarchives.org/OAI/2.0/oai_dc/",
      "http://www.openarchives.org/OAI/2.0/oai_dc.xsd");

  final String title;
  final String sruName;
  final String sruIdentifier;
  final String oaiPrefix;
  final String oaiNamespace;
  final String oaiSchema;

  RecordSchema(
      String title,
      String sruName,
      String sruIdentifier,
      String oaiPrefix,
      String oaiNamespace,
      String oaiSchema) {
    this.title = title;
    this.sruName = sruName;
    this.sruIdentifier = sruIdentifier;
    this.oaiPrefix = oaiPrefix;
    this.oaiNamespace = oaiNamespace;
    this.oaiSchema = oaiSchema;
  }

  static Optional<RecordSchema> forSru(String name) {
    return Stream.of(values())
        .filter(
            s ->
                Stream.of(s.sruName, s.sruIdentifier, s.oaiPrefix, s.oaiNamespace)
                    .anyMatch(name::equalsIgnoreCase))
        .findFirst();
  }

  static Optional<RecordSchema> forOai(String prefix) {
    return Stream.of(values()).filter(schema -> schema.oaiPrefix.equals(prefix)).findFirst();
  }
}
