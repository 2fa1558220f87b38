package org.stemma.staff;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.cluster.Decision;
import org.stemma.model.Coded;
import org.stemma.model.Relation;
import org.stemma.model.StemmaException;
import org.stemma.store.DecisionLog;
import org.stemma.store.Store;

/** The log of decisions as JSON, for safe keeping and for another catalogue of the same records. */
public final class DecisionFile {
  /** Room for some 100,000 decisions. */
  public static final int MOST_BYTES = 32 << 20;

  private static final String FORMAT = "stemma-decisions";
  private static final int VERSION = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  private final String name;
  private int position;

  private DecisionFile(String name) {
    this.name = name;
  }

  /** Writes every decision, the undone ones too, oldest first. */
  public static void write(Store store, OutputStream out) throws IOException {
    ObjectNode file = JSON.createObjectNode().put("format", FORMAT).put("version", VERSION);
    ArrayNode decisions = file.putArray("decisions");
    for (DecisionLog.Entry entry : store.decisions().all()) {
      Decision decision = entry.decision();
      ObjectNode node = decisions.addObject().put("action", decision.action().code());
      Optional.ofNullable(decision.relation())
          .ifPresent(relation -> node.put("relation", relation.code()));
      node.put("summary", entry.summary());
      decision.subjects().forEach(node.putArray("subjects")::add);
      decision.targets().forEach(node.putArray("targets")::add);
      if (!decision.left().isEmpty()) {
        decision.left().forEach(node.putArray("left")::add);
      }
      node.put("madeBy", entry.madeBy())
          .put("madeAt", Instant.ofEpochSecond(entry.madeAt()).toString());
      if (!entry.undoneBy().isEmpty()) {
        node.put("undoneBy", entry.undoneBy())
            .put("undoneAt", Instant.ofEpochSecond(entry.undoneAt()).toString());
      }
    }
    JSON.writerWithDefaultPrettyPrinter().writeValue(out, file);
    out.write('\n');
  }

  /** Reads all of a file, or refuses all of it. */
  static List<DecisionLog.Entry> read(InputStream in, String name) throws IOException {
    return new DecisionFile(name).entries(in.readNBytes(MOST_BYTES + 1));
  }

  private List<DecisionLog.Entry> entries(byte[] bytes) throws IOException {
    require(bytes.length <= MOST_BYTES, "it is larger than " + (MOST_BYTES >> 20) + " MB");
    JsonNode file;
    try {
      file = JSON.readTree(bytes);
    } catch (JacksonException | CharConversionException e) {
      int line =
          e instanceof JacksonException json && json.getLocation() != null
              ? json.getLocation().getLineNr()
              : 0;
      throw fault(
          "it is not JSON in UTF-8, or it is cut short" + (line > 0 ? " (line " + line + ")" : ""));
    }
    require(
        file.path("format").asText().equals(FORMAT) && file.path("decisions").isArray(),
        "it is not an export of Stemma's decisions");
    require(
        file.path("version").asInt() == VERSION,
        "its version is not " + VERSION + ", the one that this Stemma reads");
    List<DecisionLog.Entry> entries = new ArrayList<>();
    for (JsonNode node : file.path("decisions")) {
      position++;
      boolean undone = node.hasNonNull("undoneBy");
      entries.add(
          new DecisionLog.Entry(
              position,
              decision(node),
              node.path("summary").asText(""),
              text(node, "madeBy"),
              time(node, "madeAt"),
              undone ? text(node, "undoneBy") : "",
              undone ? time(node, "undoneAt") : 0));
    }
    return entries;
  }

  private Decision decision(JsonNode node) {
    Decision.Action action = constant(node, "action", Decision.Action.class);
    boolean links = action == Decision.Action.RELATE || action == Decision.Action.UNRELATE;
    boolean oneSided =
        Set.of(Decision.Action.SPLIT, Decision.Action.REPRESENT, Decision.Action.CONFIRM)
            .contains(action);
    Decision decision =
        new Decision(
            action,
            anchors(node, "subjects"),
            oneSided ? List.of() : anchors(node, "targets"),
            links ? constant(node, "relation", Relation.class) : null,
            action.takesOut() && !node.path("left").isEmpty() ? anchors(node, "left") : List.of());
    require(
        decision.anchors().stream().map(AffectedMembers::isName).distinct().count() == 1,
        "it mixes headings and records");
    return decision;
  }

  private List<String> anchors(JsonNode node, String field) {
    JsonNode list = node.path(field);
    require(list.isArray() && !list.isEmpty(), "it has no list of " + field);
    List<String> anchors = new ArrayList<>();
    for (JsonNode anchor : list) {
      require(anchor.isTextual(), "its " + field + " are not all text");
      anchors.add(anchor.asText());
    }
    return anchors;
  }

  private <E extends Enum<E> & Coded> E constant(JsonNode node, String field, Class<E> type) {
    return Coded.parse(type, text(node, field))
        .orElseThrow(() -> fault("its " + field + " is unknown"));
  }

  private long time(JsonNode node, String field) {
    try {
      Instant time = Instant.parse(text(node, field));
      require(
          time.getEpochSecond() >= 0 && time.isBefore(Instant.parse("9999-01-01T00:00:00Z")),
          "its " + field + " is out of range");
      return time.getEpochSecond();
    } catch (DateTimeParseException e) {
      throw fault("its " + field + " is not a time like 2030-01-31T12:00:00Z");
    }
  }

  private String text(JsonNode node, String field) {
    require(
        node.path(field).isTextual() && !node.path(field).asText().isBlank(), "it has no " + field);
    return node.path(field).asText();
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw fault(otherwise);
    }
  }

  private StemmaException fault(String cause) {
    return new StemmaException(
        "Cannot import "
            + name
            + (position == 0 ? "" : ", decision " + position)
            + ": "
            + cause
            + ". Nothing was changed.");
  }
}
