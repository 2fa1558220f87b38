package org.stemma.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.codec.digest.DigestUtils;
import org.marc4j.MarcXmlReader;
import org.marc4j.marc.Record;

/** What a catalogue holds: its records, and the records that each id leads to. */
final class Contents {
  private static final Map<Character, String> OPERATIONS =
      Map.of(
          'm', "manifestations",
          'w', "works",
          'x', "expressions",
          'a', "agents",
          's', "subjects",
          'p', "places",
          'r', "series");

  /** A run of unused numbers that is longer than any within the sample. */
  private static final int LONGEST_GAP = 100;

  private static final String HOLDS = "holds ";
  private static final String REDIRECTS = "redirects to ";

  private final Client client;
  private final Map<String, Set<String>> recordsById = new HashMap<>();

  private Contents(Client client) {
    this.client = client;
  }

  /** The MARC records, each with a digest of all its fields. */
  static Promises records(Program program) throws IOException {
    byte[] export = program.output("export", "--format", "marcxml").getBytes(UTF_8);
    Promises promises = new Promises();
    for (MarcXmlReader reader = new MarcXmlReader(new ByteArrayInputStream(export));
        reader.hasNext(); ) {
      Record record = reader.next();
      promises.add(
          record.getControlNumber(),
          "has the fields "
              + DigestUtils.sha256Hex(record.getVariableFields().toString()).substring(0, 16));
    }
    return promises;
  }

  /** Finds the ids by trying every number, so as to miss none that is no longer linked to. */
  static Promises everyId(Client client) {
    List<String> ids = new ArrayList<>();
    for (int number = 1, last = 0; number <= last + LONGEST_GAP; number++) {
      for (char kind : new TreeSet<>(OPERATIONS.keySet())) {
        String id = kind + Integer.toString(number);
        if (client.get(address(id)).statusCode() == 200) {
          ids.add(id);
          last = number;
        }
      }
    }
    return new Contents(client).describe(ids);
  }

  /**
   * Newer rules may join and part things. So an id must lead to at least half of its records, and
   * one that was merged must lead to where the id that it was merged into does.
   */
  static List<String> lost(Promises released, Client client) {
    Promises now = new Contents(client).describe(released.subjects());
    List<String> lost = new ArrayList<>();
    for (String id : released.subjects()) {
      if (!now.subjects().contains(id)) {
        lost.add(id + " does not open");
        continue;
      }
      Set<String> missing = new TreeSet<>(released.about(id));
      missing.removeAll(now.about(id));
      Set<String> strayed = values(missing, HOLDS);
      if (2 * strayed.size() > values(released.about(id), HOLDS).size()) {
        lost.add(id + " no longer holds " + strayed);
      }
      // Versions are joined by rules alone, so newer rules may give one its id back.
      if (id.startsWith("x") && destination(now, id).equals(id)) {
        continue;
      }
      for (String target : values(released.about(id), REDIRECTS)) {
        if (!destination(now, id).equals(destination(now, target))) {
          lost.add(id + " no longer leads to " + target);
        }
      }
      missing.stream()
          .filter(fact -> !fact.startsWith(HOLDS) && !fact.startsWith(REDIRECTS))
          .forEach(fact -> lost.add(id + " lost \"" + fact + "\""));
    }
    return lost;
  }

  private static String destination(Promises ids, String id) {
    return values(ids.about(id), REDIRECTS).stream().findFirst().orElse(id);
  }

  private static Set<String> values(Set<String> facts, String start) {
    return facts.stream()
        .filter(fact -> fact.startsWith(start))
        .map(fact -> fact.substring(start.length()))
        .collect(toCollection(TreeSet::new));
  }

  private Promises describe(Iterable<String> ids) {
    Promises promises = new Promises();
    Map<String, String> destinations = new HashMap<>();
    for (String id : ids) {
      HttpResponse<String> response = client.get(address(id));
      if (response.statusCode() != 200) {
        continue;
      }
      JsonNode thing = Client.parse(response.body());
      String current = thing.path("id").asText();
      destinations.put(id, current);
      promises.add(id);
      if (!current.equals(id)) {
        promises.add(id, REDIRECTS + current);
        String page = thing.path("url").asText();
        if (client.get(page.replaceFirst("[^/]+$", id)).uri().toString().equals(page)) {
          promises.add(id, "has a page that redirects");
        }
      }
      if (id.startsWith("m")) {
        describeEdition(id, thing, promises);
      }
    }
    destinations.forEach(
        (id, current) ->
            recordsById
                .getOrDefault(current, Set.of())
                .forEach(record -> promises.add(id, HOLDS + record)));
    return promises;
  }

  private void describeEdition(String id, JsonNode edition, Promises promises) {
    String record = edition.path("recordId").asText();
    promises.add(id, "is " + edition.path("source").asText() + "/" + record);
    for (JsonNode item : client.json(address(id) + "/availability").path("items")) {
      promises.add(
          id,
          "has a copy at " + item.path("branch").asText() + " " + item.path("callNumber").asText());
    }
    List<String> named = new ArrayList<>(edition.path("embodies").findValuesAsText("workId"));
    named.addAll(edition.path("embodies").findValuesAsText("expressionId"));
    for (String field : List.of("credits", "subjects", "series")) {
      named.addAll(edition.path(field).findValuesAsText("id"));
    }
    named.forEach(other -> recordsById.computeIfAbsent(other, key -> new TreeSet<>()).add(record));
  }

  static String address(String id) {
    return "/api/v1/" + OPERATIONS.get(id.charAt(0)) + "/" + id;
  }
}
