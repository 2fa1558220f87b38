package org.stemma.availability;

import static java.util.Comparator.naturalOrder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.settings.Statuses;

/** The Document Availability Information API, 1.0. */
final class Daia implements StatusProtocol {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Statuses statuses;

  Daia(Statuses statuses) {
    this.statuses = statuses;
  }

  @Override
  public String mediaType() {
    return "application/json";
  }

  @Override
  public String query(List<String> ids) {
    return "format=json&id=" + WebAddress.encode(String.join("|", ids));
  }

  @Override
  public Map<String, Holding> read(byte[] answer) throws IOException {
    JsonNode response = JSON.readTree(answer);
    if (!response.isObject() || response.has("error")) {
      throw new IOException("the answer is not a DAIA response: " + text(response, "error"));
    }
    Map<String, Holding> holdings = new HashMap<>();
    for (JsonNode document : response.path("document")) {
      Holding holding = Holding.NONE;
      for (JsonNode item : document.path("item")) {
        holding = holding.and(holding(item));
      }
      // Either field may repeat the identifier that was asked for.
      for (String id : Set.copyOf(List.of(text(document, "id"), text(document, "requested")))) {
        holdings.merge(id, holding, Holding::and);
      }
    }
    return holdings;
  }

  private Holding holding(JsonNode item) {
    List<JsonNode> open = services(item, "available", "loan", "presentation");
    List<JsonNode> closed = services(item, "unavailable", "loan", "presentation");
    List<Link> links =
        services(item, "available", "openaccess", "remote").stream()
            .filter(
                service ->
                    !text(service, "href").isEmpty()
                        && !service.path("limitation").toString().contains("PhysicalDelivery"))
            .map(
                service ->
                    new Link(
                        Link.Kind.RESOURCE,
                        text(service, "href"),
                        text(service, "title"),
                        limitations(List.of(service))))
            .toList();
    Holding online = new Holding(List.of(), links, false);
    if (!links.isEmpty() && open.isEmpty() && text(item, "label").isEmpty()) {
      return online;
    }
    Item.Status status = status(item, open, closed);
    String due =
        open.isEmpty()
            ? closed.stream()
                .map(s -> StatusProtocol.day(text(s, "expected")))
                .filter(d -> !d.isEmpty())
                .min(naturalOrder())
                .orElse("")
            : "";
    String storage = text(item.path("storage"), "content");
    Item copy =
        new Item(
            text(item, "id").replaceFirst(".*[:/#=]", ""),
            text(item.path("department"), "content"),
            storage,
            text(item, "label"),
            text(item.path("chronology"), "about"),
            status,
            "",
            due,
            limitations(open.isEmpty() ? closed : open),
            "",
            text(item, "about"),
            0);
    return online.and(Holding.of(copy, statuses.isDeclared(storage) && statuses.hides(storage)));
  }

  private static Item.Status status(JsonNode item, List<JsonNode> open, List<JsonNode> closed) {
    if (!open.isEmpty()) {
      return services(item, "available", "loan").isEmpty()
          ? Item.Status.LIBRARY_USE_ONLY
          : Item.Status.AVAILABLE;
    }
    if (closed.stream()
        .anyMatch(service -> !StatusProtocol.day(text(service, "expected")).isEmpty())) {
      return Item.Status.ON_LOAN;
    }
    if (closed.stream().anyMatch(service -> service.path("queue").asInt() > 0)) {
      return Item.Status.ON_HOLD;
    }
    return closed.isEmpty() ? Item.Status.UNKNOWN : Item.Status.UNAVAILABLE;
  }

  /** A service is named by a word, or by its URI in the Document Service Ontology. */
  private static List<JsonNode> services(JsonNode item, String list, String... names) {
    List<JsonNode> found = new ArrayList<>();
    for (JsonNode service : item.path(list)) {
      String name =
          text(service, "service")
              .replace("http://purl.org/ontology/dso#", "")
              .toLowerCase(Locale.ROOT);
      if (Arrays.asList(names).contains(name)) {
        found.add(service);
      }
    }
    return found;
  }

  private static String limitations(List<JsonNode> services) {
    Set<String> words = new LinkedHashSet<>();
    for (JsonNode service : services) {
      for (JsonNode limitation : service.path("limitation")) {
        String content = text(limitation, "content");
        // "…dso#ShortLoan" reads as "Short Loan".
        words.add(
            content.isEmpty()
                ? text(limitation, "id")
                    .replaceFirst(".*#", "")
                    .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                : content);
      }
    }
    words.remove("");
    return String.join("; ", words);
  }

  private static String text(JsonNode node, String field) {
    return node.path(field).asText("").strip();
  }
}
