package org.stemma.availability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stemma.model.Item;
import org.stemma.settings.Statuses;

/** The GetAvailability function of the DLF's ILS Discovery Interface, as Koha serves it. */
final class IlsDi implements StatusProtocol {
  private static final String POSSIBLY = "possibly available";

  /** Koha says "Not for loan" before it looks at whether a copy is on order, lent or lost. */
  private static final Set<Item.Status> AWAY =
      EnumSet.range(Item.Status.IN_TRANSIT, Item.Status.MISSING);

  private static final Set<Item.Status> NOT_TO_BORROW =
      EnumSet.complementOf(EnumSet.of(Item.Status.AVAILABLE, Item.Status.UNKNOWN));

  private final Statuses statuses;
  private final AnswerLog log;

  IlsDi(Statuses statuses, AnswerLog log) {
    this.statuses = statuses;
    this.log = log;
  }

  @Override
  public boolean listsAllCopies() {
    return true;
  }

  @Override
  public String mediaType() {
    return "text/xml";
  }

  @Override
  public String query(List<String> ids) {
    return "service=GetAvailability&id_type=bib&return_type=item&id="
        + ids.stream().map(WebAddress::encode).collect(joining("+"));
  }

  @Override
  public Map<String, Holding> read(byte[] answer) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Koha does not escape the & in a branch's name.
    String text =
        new String(answer, UTF_8).replace("\ufeff", "").strip().replaceAll("&(?!#?\\w+;)", "&amp;");
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      xml.nextTag();
      if (!xml.getLocalName().equals("collection")) {
        throw new IOException(
            "the answer is not ILS-DI availability; is the service switched on for this address?");
      }
      return records(xml);
    } catch (XMLStreamException e) {
      throw new IOException("the answer is not well-formed XML", e);
    }
  }

  private Map<String, Holding> records(XMLStreamReader xml) throws XMLStreamException {
    Map<String, List<Holding>> items = new HashMap<>();
    Map<String, String> fields = new HashMap<>();
    String record = "";
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String name = xml.getLocalName();
        switch (name) {
          case "bibliographic" ->
              record = requireNonNullElse(xml.getAttributeValue(null, "id"), "");
          case "item" -> {
            fields.clear();
            fields.put("id", requireNonNullElse(xml.getAttributeValue(null, "id"), "").strip());
          }
          case "availabilitystatus",
              "availabilitymsg",
              "location",
              "dateavailable",
              "itemcallnumber" ->
              fields.put(name, xml.getElementText().strip());
          default -> {}
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("item")) {
        items
            .computeIfAbsent(record, id -> new ArrayList<>())
            .add(copy(name -> fields.getOrDefault(name, "")));
      }
    }
    Map<String, Holding> holdings = new HashMap<>();
    items.forEach((id, parts) -> holdings.put(id, Holding.all(parts)));
    return holdings;
  }

  private Holding copy(UnaryOperator<String> field) {
    String state = field.apply("availabilitystatus");
    String message = field.apply("availabilitymsg");
    // Koha says "Item lost" and "Item withdrawn" for what other systems call lost and withdrawn.
    String reason =
        statuses.isDeclared(message)
            ? message
            : message.replaceFirst("(?i)^(item|exemplaire) ", "");
    Item.Status general = meaning(state, state);
    // The message of an "unknown" is an error's, and no status.
    Item.Status said =
        state.equalsIgnoreCase("unknown") ? Item.Status.UNKNOWN : meaning(reason, message);
    Item.Status status;
    Set<Item.Status> compatible = Set.of();
    if (state.equalsIgnoreCase(POSSIBLY)) {
      status = Item.Status.UNKNOWN;
    } else if (general == Item.Status.AVAILABLE) {
      status = said == Item.Status.LIBRARY_USE_ONLY ? said : general;
    } else if (said != Item.Status.UNKNOWN && said != Item.Status.AVAILABLE) {
      status = said;
      compatible = said == Item.Status.LIBRARY_USE_ONLY ? AWAY : Set.of();
    } else {
      status = general;
      if (general == Item.Status.UNKNOWN) {
        compatible = ReportedCopy.ANY_STATUS;
      } else if (general == Item.Status.UNAVAILABLE) {
        compatible = NOT_TO_BORROW;
      }
    }
    String label = statuses.label(reason);
    Item copy =
        new Item(
            "",
            field.apply("location"),
            "",
            field.apply("itemcallnumber"),
            "",
            status,
            status == Item.Status.UNAVAILABLE && label.isEmpty() ? message : label,
            status == Item.Status.AVAILABLE ? "" : StatusProtocol.day(field.apply("dateavailable")),
            "",
            "",
            "",
            0,
            field.apply("id"));
    return Holding.of(
        new ReportedCopy(copy, compatible, List.of()),
        statuses.hides(reason) || statuses.hides(state));
  }

  /** Koha translates both the status and its message into the language of its own catalogue. */
  private Item.Status meaning(String word, String asWritten) {
    Item.Status status = statuses.of(word);
    boolean standard =
        word.isEmpty() || word.equalsIgnoreCase("unknown") || word.equalsIgnoreCase(POSSIBLY);
    if (status == Item.Status.UNKNOWN && !standard && !statuses.knows(word)) {
      log.unknownWord(asWritten);
    }
    return status;
  }
}
