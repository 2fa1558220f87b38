package org.stemma.availability;

import static java.util.Comparator.naturalOrder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.settings.Settings;
import org.stemma.settings.Statuses;
import org.stemma.text.Folding;

/** The Document Availability Information API, 1.0. */
final class Daia implements StatusProtocol {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The reasons, besides a loan, for which a copy is expected on a day that nobody knows. */
  private static final Set<Item.Status> COMING =
      Set.of(Item.Status.IN_TRANSIT, Item.Status.ON_HOLD, Item.Status.ON_ORDER);

  private final Statuses statuses;
  private final Set<String> hiddenLocationNames = new HashSet<>();

  Daia(Settings settings) {
    statuses = new Statuses(settings);
    // The settings hide a location by its code, and DAIA gives its name.
    settings
        .family("location")
        .forEach(
            (code, name) -> {
              if (statuses.hides(code)) {
                hiddenLocationNames.add(Folding.fold(name));
              }
            });
  }

  /** DAIA leaves out a document that it does not know, and need not list a document's items. */
  @Override
  public boolean listsAllCopies() {
    return false;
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
    if (!response.path("document").isArray() || response.has("error")) {
      String said = text(response, response.has("error") ? "error" : "message");
      throw new IOException(
          "the answer is not a DAIA response" + (said.isEmpty() ? "" : ": " + said));
    }
    Map<String, Holding> holdings = new HashMap<>();
    for (JsonNode document : response.path("document")) {
      List<Holding> items = new ArrayList<>();
      document.path("item").forEach(item -> items.add(holding(item)));
      Holding holding = Holding.all(items);
      // Either field may repeat the identifier that was asked for.
      for (String id : Set.copyOf(List.of(text(document, "id"), text(document, "requested")))) {
        holdings.merge(id, holding, (first, second) -> Holding.all(List.of(first, second)));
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
    boolean hidden = isHidden(item.path("storage"));
    if (!links.isEmpty() && open.isEmpty() && text(item, "label").isEmpty()) {
      return new Holding(List.of(), hidden ? List.of() : links, hidden);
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
    Item copy =
        new Item(
            lastPartOfId(item),
            text(item.path("department"), "content"),
            text(item.path("storage"), "content"),
            text(item, "label"),
            text(item.path("chronology"), "about"),
            status,
            "",
            due,
            limitations(open.isEmpty() ? closed : open),
            "",
            text(item, "about"),
            0);
    Set<Item.Status> compatible =
        status == Item.Status.UNKNOWN
            ? ReportedCopy.ANY_STATUS
            : status == Item.Status.ON_LOAN && due.isEmpty() ? COMING : Set.of();
    return Holding.of(new ReportedCopy(copy, compatible, links), hidden);
  }

  private boolean isHidden(JsonNode storage) {
    String name = text(storage, "content");
    return statuses.hides(name)
        || statuses.hides(lastPartOfId(storage))
        || (!name.isEmpty() && hiddenLocationNames.contains(Folding.fold(name)));
  }

  private static String lastPartOfId(JsonNode node) {
    return text(node, "id").replaceFirst(".*[:/#=]", "");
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
    // "unknown" says that the copy will come back. With no "expected" at all, it may never.
    if (closed.stream().anyMatch(service -> text(service, "expected").equals("unknown"))) {
      return Item.Status.ON_LOAN;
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
