package org.stemma.rdf.parse;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import org.stemma.rdf.graph.BadLinkedData;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.text.Resources;

/** The one JSON-LD context that is built in. No other is ever fetched. */
final class JsonLdContexts {
  private static final Pattern LINKED_ART_ADDRESS =
      Pattern.compile("https?://linked\\.art/ns/(v1/linked-art\\.json|context/1/full\\.jsonld)");
  private static final ObjectNode LINKED_ART = linkedArtFromTable();

  private JsonLdContexts() {}

  static JsonNode linkedArt() {
    return LINKED_ART;
  }

  /** The context with the built-in one in the place of its address. */
  static JsonNode resolve(JsonNode context) {
    if (context.isArray()) {
      ArrayNode resolved = JsonNodeFactory.instance.arrayNode();
      context.forEach(part -> resolved.add(resolve(part)));
      return resolved;
    }
    if (context.isTextual() && !LINKED_ART_ADDRESS.matcher(context.asText()).matches()) {
      throw new BadLinkedData(refusal(context.asText()), 0);
    }
    return context.isTextual() ? LINKED_ART : context;
  }

  /** Options that also refuse a context which another one imports. */
  static JsonLdOptions offline() {
    JsonLdOptions options =
        new JsonLdOptions(
            (address, ignored) -> {
              throw new JsonLdError(
                  JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED, refusal(address.toString()));
            });
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
    return options;
  }

  private static String refusal(String address) {
    return "the JSON-LD context "
        + address
        + " is not built in, and Stemma fetches nothing: put the context itself in the file";
  }

  private static ObjectNode linkedArtFromTable() {
    ObjectNode context =
        JsonNodeFactory.instance
            .objectNode()
            .put("@vocab", Namespaces.namespace("la"))
            .put("id", "@id")
            .put("type", "@type");
    List.of("crm", "aat", "ulan", "tgn")
        .forEach(prefix -> context.put(prefix, Namespaces.namespace(prefix)));
    for (String line : Resources.lines("rdf/linked-art.tsv")) {
      String[] columns = line.split("\t", -1);
      ObjectNode term = context.putObject(columns[0]).put("@id", Namespaces.expand(columns[1]));
      if (columns.length > 2) {
        term.put("@type", "@id");
      }
    }
    return context;
  }
}
