package org.stemma.read.marc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stemma.marc.Subfield;
import org.stemma.read.text.InputLimits;

/** Parses one object of MARC-in-JSON. */
final class JsonRecord {
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(InputLimits.NESTING).build())
              .build());

  private JsonRecord() {}

  static void parse(String json, RecordBuilder draft) throws BadRecord {
    JsonNode record;
    try {
      record = JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new BadRecord(
          "it is not valid JSON: " + e.getOriginalMessage().split("\\R|: | \\(")[0]);
    }
    draft.leader(record.path("leader").asText(""));
    for (Map.Entry<String, JsonNode> field : members(record.path("fields"))) {
      JsonNode value = field.getValue();
      if (value.isValueNode()) {
        draft.control(field.getKey(), value.asText(""));
        continue;
      }
      List<Subfield> subfields = new ArrayList<>();
      for (Map.Entry<String, JsonNode> subfield : members(value.path("subfields"))) {
        if (!subfield.getValue().isValueNode()) {
          throw new BadRecord("a subfield holds something other than text");
        }
        subfields.add(draft.subfield(subfield.getKey(), subfield.getValue().asText("")));
      }
      draft.data(field.getKey(), indicator(value, "ind1"), indicator(value, "ind2"), subfields);
    }
  }

  private static List<Map.Entry<String, JsonNode>> members(JsonNode array) throws BadRecord {
    List<Map.Entry<String, JsonNode>> members = new ArrayList<>();
    boolean sound = array.isArray();
    for (JsonNode element : array) {
      sound &= element.isObject();
      members.addAll(element.properties());
    }
    if (!sound) {
      throw new BadRecord("its fields or subfields are not a list of objects");
    }
    return members;
  }

  private static char indicator(JsonNode field, String name) {
    return (field.path(name).asText("") + " ").charAt(0);
  }
}
