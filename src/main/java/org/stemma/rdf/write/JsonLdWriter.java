package org.stemma.rdf.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.rdf.graph.Triple;

/** Streams flattened JSON-LD, which Jena can write only from a graph in memory. */
@Internal
public final class JsonLdWriter implements GraphWriter {
  private final JsonGenerator json;
  private final Map<String, String> prefixes;

  public JsonLdWriter(Map<String, String> prefixes, OutputStream out) {
    this.prefixes = prefixes;
    try {
      json =
          new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.writeStartObject();
      json.writeObjectFieldStart("@context");
      for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
        json.writeStringField(prefix.getKey(), prefix.getValue());
      }
      json.writeEndObject();
      json.writeArrayFieldStart("@graph");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void write(List<Triple> triples) {
    Map<String, List<RdfTerm>> values = new LinkedHashMap<>();
    for (Triple triple : triples) {
      String key =
          triple.property().key().equals("rdf:type") ? "@type" : compact(triple.property().iri());
      values.computeIfAbsent(key, k -> new ArrayList<>()).add(triple.object());
    }
    try {
      json.writeRaw('\n');
      json.writeStartObject();
      json.writeStringField("@id", compact(triples.get(0).subject().text()));
      for (Map.Entry<String, List<RdfTerm>> property : values.entrySet()) {
        json.writeArrayFieldStart(property.getKey());
        for (RdfTerm value : property.getValue()) {
          value(value, property.getKey().equals("@type"));
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void finish() {
    try {
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
      json.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void value(RdfTerm value, boolean isClass) throws IOException {
    if (isClass) {
      json.writeString(compact(value.text()));
    } else if (value.isLiteral() && value.datatype().isEmpty()) {
      json.writeString(value.text());
    } else {
      json.writeStartObject();
      if (value.isLiteral()) {
        json.writeStringField("@value", value.text());
        json.writeStringField("@type", compact(value.datatype()));
      } else {
        json.writeStringField("@id", compact(value.text()));
      }
      json.writeEndObject();
    }
  }

  private String compact(String iri) {
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      if (iri.startsWith(prefix.getValue())) {
        return prefix.getKey() + ":" + iri.substring(prefix.getValue().length());
      }
    }
    return iri;
  }
}
