package org.stemma.harvest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.stemma.model.StemmaException;

/**
 * How far a harvest has come. Store it with each page's records, and the next run goes on from
 * there. Times are the repository's own, in ISO 8601; what is not known is empty.
 *
 * @param scope the address, set and metadata prefix to which the rest applies
 * @param from the time from which changes are asked for
 * @param started when the unfinished harvest began
 * @param newest the latest datestamp that it has met
 * @param token where the unfinished harvest goes on
 */
public record HarvestState(
    String scope, String from, String started, String newest, String token, String tokenExpires) {
  public static final HarvestState INITIAL = new HarvestState("", "", "", "", "", "");
  private static final ObjectMapper JSON = new ObjectMapper();

  public String toJson() {
    return JSON.createObjectNode()
        .put("scope", scope)
        .put("from", from)
        .put("started", started)
        .put("newest", newest)
        .put("token", token)
        .put("tokenExpires", tokenExpires)
        .toString();
  }

  public static HarvestState fromJson(String json) {
    try {
      JsonNode saved = JSON.readTree(json);
      return new HarvestState(
          saved.path("scope").asText(),
          saved.path("from").asText(),
          saved.path("started").asText(),
          saved.path("newest").asText(),
          saved.path("token").asText(),
          saved.path("tokenExpires").asText());
    } catch (JsonProcessingException e) {
      throw new StemmaException(
          "The saved state of the harvest is damaged: harvest everything again.", e);
    }
  }
}
