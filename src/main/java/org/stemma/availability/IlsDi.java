package org.stemma.availability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stemma.model.Item;
import org.stemma.settings.Statuses;

/** The GetAvailability function of the DLF's ILS Discovery Interface, as Koha serves it. */
final class IlsDi implements StatusProtocol {
  private final Statuses statuses;

  IlsDi(Statuses statuses) {
    this.statuses = statuses;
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
    Map<String, Holding> holdings = new HashMap<>();
    Map<String, String> fields = new HashMap<>();
    String record = "";
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String name = xml.getLocalName();
        switch (name) {
          case "bibliographic" ->
              record = requireNonNullElse(xml.getAttributeValue(null, "id"), "");
          case "item" -> fields.clear();
          case "availabilitystatus",
              "availabilitymsg",
              "location",
              "dateavailable",
              "itemcallnumber" ->
              fields.put(name, xml.getElementText().strip());
          default -> {}
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("item")) {
        holdings.merge(record, copy(name -> fields.getOrDefault(name, "")), Holding::and);
      }
    }
    return holdings;
  }

  private Holding copy(UnaryOperator<String> field) {
    String message = field.apply("availabilitymsg");
    // Koha says "Item lost" and "Item withdrawn" for what other systems call lost and withdrawn.
    String word = statuses.isDeclared(message) ? message : message.replaceFirst("(?i)^item ", "");
    Item.Status said = statuses.of(word);
    Item.Status status =
        switch (field.apply("availabilitystatus").toLowerCase(Locale.ROOT)) {
          case "available" -> said == Item.Status.LIBRARY_USE_ONLY ? said : Item.Status.AVAILABLE;
          case "not available" ->
              said == Item.Status.UNKNOWN || said == Item.Status.AVAILABLE
                  ? Item.Status.UNAVAILABLE
                  : said;
          default -> Item.Status.UNKNOWN;
        };
    String note =
        status == Item.Status.UNAVAILABLE && statuses.label(word).isEmpty()
            ? message
            : statuses.label(word);
    String due =
        status == Item.Status.AVAILABLE ? "" : StatusProtocol.day(field.apply("dateavailable"));
    // The item's id is left out: it is no barcode, but could by chance equal another copy's.
    Item copy =
        new Item(
            "",
            field.apply("location"),
            "",
            field.apply("itemcallnumber"),
            "",
            status,
            note,
            due,
            "",
            "",
            "",
            0);
    return Holding.of(copy, statuses.hides(word));
  }
}
