package org.stemma.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.model.EditionDescription;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.source.FileFormat;
import org.stemma.source.Reading;

class RdfFormatTest {
  private static final String OBJECT =
      "<https://museum.example/%1$s> <"
          + Namespaces.expand("rdf:type")
          + "> <"
          + Namespaces.expand("crm:E22")
          + "> .\n"
          + "<https://museum.example/%1$s> <"
          + Namespaces.expand("crm:P102")
          + "> \"Søl\" .\n";
  private static final String XML =
      """
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:crm="http://www.cidoc-crm.org/cidoc-crm/">
        <crm:E22 rdf:about="https://museum.example/a"><crm:P102>Søl</crm:P102></crm:E22></rdf:RDF>""";
  private static final String NODE =
      "{\"@id\": \"https://museum.example/a\", \"@type\": \"E22\", \"P102\": \"Søl\"}";
  private static final String CONTEXT =
      "\"@context\": {\"@vocab\": \"http://www.cidoc-crm.org/cidoc-crm/\"}";

  static Stream<byte[]> oneObjectSavedInManyWays() {
    String turtle = Imported.PREFIXES + ":a a crm:E22 ;\n crm:P102 \"Søl\" .";
    return Stream.of(
        turtle.getBytes(UTF_8),
        ("\ufeff# Saved\r\n" + turtle.replace("\n", "\r\n")).getBytes(UTF_8),
        turtle.getBytes(StandardCharsets.UTF_16),
        (Imported.PREFIXES + ":graph { :a a crm:E22 ; crm:P102 \"Søl\" }").getBytes(UTF_8),
        OBJECT
            .formatted("a")
            .replace(" .\n", " <https://museum.example/graph> .\n")
            .getBytes(UTF_8),
        OBJECT.formatted("a").repeat(3).getBytes(UTF_8),
        XML.getBytes(UTF_8),
        ("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>" + XML).getBytes(ISO_8859_1),
        ("<?xml version=\"1.0\" encoding=\"UTF-16\"?>" + XML).getBytes(StandardCharsets.UTF_16),
        ("{" + CONTEXT + "," + NODE.substring(1)).getBytes(UTF_8),
        ("[{" + CONTEXT + "," + NODE.substring(1) + "]").getBytes(UTF_8),
        ("{\"@graph\": [" + NODE + "], " + CONTEXT + "}").getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("oneObjectSavedInManyWays")
  void theRecordIsTheSameHoweverItIsSaved(byte[] file) {
    assertThat(Imported.of(file).contents())
        .hasSize(1)
        .isEqualTo(Imported.text(OBJECT.formatted("a")).contents());
  }

  @Test
  void blankNodesAndOrderDoNotChangeARecord() {
    List<String> stored = Imported.turtle(MuseumObjectTest.PAINTING).contents();
    List<String> lines =
        new ArrayList<>(
            stored.stream().filter(c -> c.contains("Skrik")).flatMap(String::lines).toList());
    Collections.shuffle(lines, new Random(8));
    assertThat(Imported.text(String.join("\n", lines).replace("_:b", "_:other")).contents())
        .contains(stored.stream().filter(c -> c.contains("Skrik")).findFirst().orElseThrow());
  }

  @Test
  void blankNodesHoldAcrossThePiecesOfALargeJsonLdGraph() {
    String filler =
        IntStream.range(0, 250)
            .mapToObj(i -> "{\"@id\": \"urn:x:" + i + "\", \"P3\": \"note\"},")
            .collect(joining());
    String file =
        "{"
            + CONTEXT
            + ", \"@graph\": [{\"@id\": \"urn:x:a\", \"@type\": \"E22\", \"P102\": {\"@id\": \"_:t\"}},"
            + filler
            + "{\"@id\": \"_:t\", \"P190\": \"Far\"}]}";
    assertThat(Imported.text(file).edition(":a").title().main()).isEqualTo("Far");
  }

  @Test
  void aBadLineOfNTriplesCostsOnlyItself() {
    Imported imported =
        Imported.text(
            OBJECT.formatted("a") + "<https://museum.example/b> oops\n" + OBJECT.formatted("c d"));
    assertThat(imported.ids())
        .containsExactly("https://museum.example/a", "https://museum.example/c%20d");
    assertThat(imported.rejections()).singleElement().asString().startsWith("line 3: ");
  }

  static Stream<Arguments> unreadableFiles() {
    return Stream.of(
        Arguments.of(
            (Imported.PREFIXES + ":a a crm:E22 ; crm:P102 \"Sun\" .\n:b a nope:E22 .")
                .getBytes(UTF_8),
            "line 14: Undefined prefix: nope"),
        Arguments.of(OBJECT.formatted("a").getBytes(ISO_8859_1), "line 2: the text is not UTF-8"),
        Arguments.of(
            (Imported.PREFIXES + ":a :b " + "[ :b ".repeat(100_000)).getBytes(UTF_8),
            "nested too deeply"),
        Arguments.of(
            ("{" + CONTEXT + ", \"a\":" + "[".repeat(101)).getBytes(UTF_8),
            "nested more than 100 deep"),
        Arguments.of(("{" + CONTEXT + ", \"@graph\": [" + NODE).getBytes(UTF_8), "not valid JSON"),
        Arguments.of(
            (Imported.PREFIXES + ":a a foaf:Document .").getBytes(UTF_8),
            "none of its 1 statements describes an object"));
  }

  @ParameterizedTest
  @MethodSource("unreadableFiles")
  void anUnreadableFileIsRejectedWholeWithItsCause(byte[] file, String cause) {
    Imported imported = Imported.of(file);
    assertThat(imported.ids()).isEmpty();
    assertThat(imported.rejections())
        .singleElement()
        .asString()
        .contains(cause)
        .endsWith("nothing in the file was taken")
        .hasLineCount(1);
  }

  @Test
  void nothingIsFetched(@TempDir Path folder) throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    server.start();
    try {
      String address = "http://localhost:" + server.getAddress().getPort() + "/context";
      for (String context : List.of("\"" + address + "\"", "{\"@import\": \"" + address + "\"}")) {
        assertThat(
                Imported.text("{\"@context\": " + context + "," + NODE.substring(1)).rejections())
            .singleElement()
            .asString()
            .contains(address, "not built in");
      }
      Path local = Files.writeString(folder.resolve("local.txt"), "local text");
      String entities =
          "<!DOCTYPE rdf:RDF SYSTEM \"%s\" [<!ENTITY a SYSTEM \"%s\"><!ENTITY b SYSTEM \"%s\">]>"
              .formatted(address, address, local.toUri());
      assertThat(Imported.text(entities + XML.replace("Søl", "Sun&a;&b;")).contents())
          .noneMatch(content -> content.contains("local text"));
      assertThat(requests).hasValue(0);
    } finally {
      server.stop(0);
    }
  }

  @Property(tries = 120, seed = "8")
  void aDamagedFileIsTakenOrRejectedButNeverThrown(
      @ForAll @IntRange(max = 11) int way,
      @ForAll @IntRange(max = 2000) int at,
      @ForAll byte value,
      @ForAll boolean cut)
      throws IOException {
    byte[] sound = oneObjectSavedInManyWays().toList().get(way);
    byte[] damaged = Arrays.copyOf(sound, cut ? 1 + at % sound.length : sound.length);
    damaged[at % damaged.length] = value;
    Path scratch = Files.createTempDirectory("scratch");
    for (FileFormat format : LinkedData.formats(scratch)) {
      if (format.recognises(sound)) {
        format.read(
            new ByteArrayInputStream(damaged),
            "test",
            reading -> {
              if (reading instanceof Reading.Taken taken) {
                assertThat(new RdfDescriber().describe(taken.record()))
                    .isInstanceOf(EditionDescription.class);
              }
            });
      }
    }
    assertThat(scratch).isEmptyDirectory();
    Files.delete(scratch);
  }
}
