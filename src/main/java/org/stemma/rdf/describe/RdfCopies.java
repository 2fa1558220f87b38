package org.stemma.rdf.describe;

import static java.util.Comparator.naturalOrder;

import java.util.List;
import org.stemma.model.Attribute;
import org.stemma.model.Item;
import org.stemma.model.Statement;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.text.Folding;

/** The copies of an edition. Linked data says nothing of loans, so their status is unknown. */
final class RdfCopies {
  private RdfCopies() {}

  static List<Item> of(Resource edition) {
    return edition.nodes("edition.copy").stream().map(RdfCopies::item).toList();
  }

  private static Item item(Resource copy) {
    List<Statement> notes = RdfNotes.of(copy, "copy");
    return new Item(
        number(copy, Category.BARCODE),
        copy.first("copy.branch"),
        copy.first("copy.location"),
        number(copy, Category.CALL_NUMBER),
        copy.first("any.label"),
        Item.Status.UNKNOWN,
        "",
        "",
        copy.first("copy.restrictions"),
        Statement.first(notes, Attribute.PROVENANCE),
        Statement.first(notes, Attribute.NOTE),
        0);
  }

  private static String number(Resource copy, String type) {
    return copy.all("any.identifier").stream()
        .filter(
            n ->
                n.hasType("term:" + type)
                    || n.detail("type").stream()
                        .anyMatch(t -> Folding.fold(t.text()).equals(Folding.fold(type))))
        .map(Resource::text)
        .min(naturalOrder())
        .orElse("");
  }
}
