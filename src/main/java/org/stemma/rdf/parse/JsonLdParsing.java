package org.stemma.rdf.parse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.stemma.annotation.Internal;
import org.stemma.rdf.graph.BadLinkedData;
import org.stemma.rdf.graph.RecordGraph;

/**
 * Feeds JSON-LD to Jena a few nodes at a time, since Jena would hold the whole document. A file is
 * one document, an array of them, or one after another; any may have a graph.
 */
@Internal
public final class JsonLdParsing {
  private static final int MAX_DEPTH = 100;
  private static final int NODES_AT_ONCE = 100;
  private static final long LARGEST_NODE = 16 << 20;
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
              .build());

  private record Piece(JsonNode context, JsonNode node, long line) {}

  private final JenaParsing parsing;
  private final List<Piece> waiting = new ArrayList<>();
  private long waitingBytes;
  private int scope;

  public JsonLdParsing(JenaParsing parsing) {
    this.parsing = parsing;
  }

  public void read(InputStream in, Path copy) throws IOException {
    Files.copy(in, copy);
    // A document's context may come after its graph, so a second parser reads ahead to find it.
    try (JsonParser scout = JSON.createParser(copy.toFile());
        JsonParser reader = JSON.createParser(copy.toFile())) {
      boolean listed = false;
      for (JsonToken token = scout.nextToken(); token != null; token = scout.nextToken()) {
        reader.nextToken();
        if (token == JsonToken.START_OBJECT) {
          // The members of an array are one graph, and share their blank nodes.
          scope += listed ? 0 : 1;
          document(scout, reader);
        } else if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
          listed = token == JsonToken.START_ARRAY;
        }
      }
      flush();
    } catch (JsonProcessingException e) {
      String cause =
          e instanceof StreamConstraintsException
              ? "it is nested more than " + MAX_DEPTH + " deep, or has a huge value"
              : "it is not valid JSON in UTF-8: "
                  + e.getOriginalMessage().replaceFirst(" \\((start marker|for ).*", "");
      throw new BadLinkedData(cause, e.getLocation() == null ? 0 : e.getLocation().getLineNr());
    } catch (CharConversionException e) {
      throw new BadLinkedData("it is not valid JSON in UTF-8: " + e.getMessage(), 0);
    }
  }

  private void document(JsonParser scout, JsonParser reader) throws IOException {
    long line = scout.currentTokenLocation().getLineNr();
    ObjectNode top = JSON.createObjectNode();
    while (scout.nextToken() == JsonToken.FIELD_NAME) {
      String field = scout.currentName();
      if (scout.nextToken() == JsonToken.START_ARRAY && field.equals("@graph")) {
        scout.skipChildren();
      } else {
        top.set(field, tree(scout));
      }
    }
    JsonNode given = top.remove("@context");
    // Museums' exports often leave out the context, though "type" shows that they are Linked Art.
    JsonNode context =
        given != null
            ? given
            : top.has("type") ? JsonLdContexts.linkedArt() : JSON.createObjectNode();
    JsonNode resolved;
    try {
      resolved = JsonLdContexts.resolve(context);
    } catch (BadLinkedData e) {
      throw new BadLinkedData(e.reason(), line);
    }
    while (reader.nextToken() == JsonToken.FIELD_NAME) {
      String field = reader.currentName();
      if (reader.nextToken() == JsonToken.START_ARRAY && field.equals("@graph")) {
        while (reader.nextToken() != JsonToken.END_ARRAY) {
          long nodeLine = reader.currentTokenLocation().getLineNr();
          add(new Piece(resolved, tree(reader), nodeLine));
        }
      } else {
        reader.skipChildren();
      }
    }
    if (!top.isEmpty()) {
      add(new Piece(resolved, top, line));
    }
  }

  private JsonNode tree(JsonParser parser) throws IOException {
    long start = parser.currentTokenLocation().getByteOffset();
    JsonNode tree =
        JSON.readTree(
            new JsonParserDelegate(parser) {
              @Override
              public JsonToken nextToken() throws IOException {
                if (parser.currentTokenLocation().getByteOffset() - start > LARGEST_NODE) {
                  throw new BadLinkedData(
                      "one node is larger than "
                          + (LARGEST_NODE >> 20)
                          + " MB: list the nodes in a top-level @graph",
                      parser.currentTokenLocation().getLineNr());
                }
                return super.nextToken();
              }
            });
    waitingBytes += parser.currentLocation().getByteOffset() - start;
    return tree == null ? NullNode.instance : tree;
  }

  private void add(Piece piece) {
    if (!waiting.isEmpty() && !waiting.get(0).context.equals(piece.context)) {
      flush();
    }
    try {
      waiting.add(new Piece(piece.context, prepared(piece.node), piece.line));
    } catch (BadLinkedData e) {
      parsing.reject(piece.line, e.reason(), piece.node.toString());
    }
    if (waiting.size() == NODES_AT_ONCE || waitingBytes > LARGEST_NODE / 8) {
      flush();
    }
  }

  /** Gives blank nodes addresses, so that they stay the same from one piece to the next. */
  private JsonNode prepared(JsonNode node) {
    if (node.isTextual() && node.asText().matches("_:\\S+")) {
      return TextNode.valueOf(JenaParsing.BLANK + "j" + RecordGraph.digest(scope + node.asText()));
    }
    if (node.isArray()) {
      ArrayNode copy = JSON.createArrayNode();
      node.forEach(member -> copy.add(prepared(member)));
      return copy;
    }
    if (!node.isObject()) {
      return node;
    }
    ObjectNode copy = JSON.createObjectNode();
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String name = field.getKey();
      copy.set(
          name,
          name.equals("@context")
              ? JsonLdContexts.resolve(field.getValue())
              : name.equals("@value") ? field.getValue() : prepared(field.getValue()));
    }
    return copy;
  }

  private void flush() {
    parse(List.copyOf(waiting));
    waiting.clear();
    waitingBytes = 0;
  }

  private void parse(List<Piece> pieces) {
    if (pieces.isEmpty()) {
      return;
    }
    ObjectNode document = JSON.createObjectNode().set("@context", pieces.get(0).context);
    document.putArray("@graph").addAll(pieces.stream().map(Piece::node).toList());
    try {
      parsing.allOrNothing(
          RDFParser.fromString(document.toString(), Lang.JSONLD11)
              .set(LangJSONLD11.JSONLD_OPTIONS, JsonLdContexts.offline()));
    } catch (BadLinkedData e) {
      if (pieces.size() == 1) {
        parsing.reject(pieces.get(0).line, e.reason(), pieces.get(0).node.toString());
      } else {
        pieces.forEach(piece -> parse(List.of(piece)));
      }
    }
  }
}
