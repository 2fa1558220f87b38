package org.stemma.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.source.Reading;
import org.stemma.testing.SharedData;

class XmlTest {
  private static final String BRAND = Serialisation.MARCXML.text(Books.titled("1", "Brand"));
  private static final String SULT = Serialisation.MARCXML.text(Books.titled("2", "Sult"));

  @Test
  void anyPrefixWillDoEvenUndeclared() {
    assertThat(
            Read.of("<mx:collection>" + BRAND.replaceAll("<(/?)", "<$1mx:") + "</mx:collection>")
                .titles())
        .containsExactly("Brand");
  }

  @Test
  void commentsHideRecordsAndCdataIsText() {
    Read read =
        Read.of(
            "<collection><!-- "
                + SULT
                + " -->"
                + BRAND.replace("Brand", "<![CDATA[</record> &]]>")
                + "</collection>");
    assertThat(read.all()).hasSize(1);
    assertThat(read.titles()).containsExactly("</record> &");
  }

  @Test
  void anOaiResponseGivesRecordsAliasesAndDeletions() {
    Read read =
        Read.of(
            "<OAI-PMH><ListRecords>"
                + "<record><header status='deleted'><identifier>oai:x.example:9</identifier></header></record>"
                + "<record><header><identifier>KOHA:77</identifier></header><metadata>"
                + BRAND
                + "</metadata></record>"
                + "<record><header><identifier>oai:x.example:2</identifier></header><metadata>"
                + SULT
                + "</metadata></record>"
                + "<record><header><identifier>oai:x.example:3</identifier></header><metadata><dc/></metadata></record>"
                + "</ListRecords></OAI-PMH>");
    assertThat(read.deleted()).containsExactly("9");
    assertThat(read.taken())
        .extracting(Reading.Taken::id, Reading.Taken::alias)
        .containsExactly(tuple("1", "77"), tuple("2", ""));
    assertThat(read.causes()).containsExactly("the response holds no MARC for this record 3");
  }

  @Test
  void sruRecordsMayBePackedAsStrings() {
    Read read =
        Read.of(
            "<searchRetrieveResponse><records><record><recordData>"
                + BRAND.replace("<", "&lt;")
                + "</recordData></record><record><recordData><![CDATA["
                + SULT
                + "]]></recordData></record></records></searchRetrieveResponse>");
    assertThat(read.all()).hasSize(2);
    assertThat(read.titles()).containsExactly("Brand", "Sult");
  }

  @Test
  void strayCharactersAreMended() {
    Read read =
        Read.of(
            BRAND.replace("Brand", "Br\u0007a&#x1B;nd & co")
                + SULT.replace("<datafield", "\u0001<datafield"));
    assertThat(read.titles()).containsExactly("Brand & co", "Sult");
    assertThat(read.repairs()).contains("removed a control character", "escaped a bare ampersand");
  }

  @Test
  void entitiesAreNeverExpandedOrLoaded(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    Path dtd = Files.writeString(folder.resolve("marc.dtd"), "<!ENTITY c 'secret'>");
    Read read =
        Read.of(
            "<!DOCTYPE collection SYSTEM '"
                + dtd.toUri()
                + "' [<!ENTITY a SYSTEM '"
                + secret.toUri()
                + "'><!ENTITY b 'secret'>]><collection>"
                + Stream.of("&a;", "&b;", "&c;")
                    .map(entity -> BRAND.replace("Brand", entity))
                    .collect(joining())
                + SULT
                + "</collection>");
    assertThat(read.titles()).containsExactly("Sult");
    assertThat(read.causes())
        .hasSize(3)
        .allMatch(cause -> cause.contains("entity") && !cause.contains("secret"));
  }

  @Test
  void nestingPastTheLimitIsRejected() {
    Read read =
        Read.of(
            "<collection>"
                + BRAND.replace("Brand", "<i>".repeat(50_000) + "</i>".repeat(50_000))
                + SULT
                + "</collection>");
    assertThat(read.titles()).containsExactly("Sult");
    assertThat(read.causes()).singleElement().asString().contains("Depth limit (32)");
  }

  @Test
  void aFileCutBetweenRecordsIsReported() {
    assertThat(Read.of("<collection>" + BRAND).causes())
        .containsExactly("the file is cut short: <collection> is never closed");
  }

  @Test
  void whatIsWrittenFollowsTheSchema() throws Exception {
    var validator =
        SchemaFactory.newDefaultInstance()
            .newSchema(SharedData.path("standards/MARC21slim.xsd").toFile())
            .newValidator();
    byte[] xml = Serialisation.written(MarcXmlWriter::new, Books.three());
    assertThatCode(() -> validator.validate(new StreamSource(new ByteArrayInputStream(xml))))
        .doesNotThrowAnyException();
  }
}
