package org.stemma.index;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.SolrInputDocument;
import org.stemma.model.Codec;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;
import org.stemma.text.Folding;

/** Flattens an entity, with a child for each variant name that the A-Z lists refer from. */
final class EntityDocument {
  private EntityDocument() {}

  static SolrInputDocument of(Entity entity, FilingOrder order) {
    EntityRef ref = entity.ref();
    SolrInputDocument root = new SolrInputDocument();
    byte[] packedRef = Codec.pack(ref);
    Set<DocumentType> types = EnumSet.of(DocumentType.ROOT, DocumentType.ENTITY);
    if (ref.kind().isAgent()) {
      types.add(DocumentType.AGENT);
    }
    if (entity.used()) {
      types.add(DocumentType.USED);
      types.add(list(ref.kind()));
      String key = order.nameKey(ref.filingName() + " " + ref.dates());
      root.setField(Fields.FILING, FilingOrder.unique(key, ref.id()));
      addReferences(root, entity, packedRef, order);
    }
    SearchText names = new SearchText(Map.of(ref.id(), entity));
    names.add(Fields.LABEL, ref);
    names.addKey(Keys.namesake(Heading.unqualified(ref.name())));
    names.addTitleKey(ref.name(), true);
    for (Nomen nomen : entity.nomens()) {
      names.addTitleKey(nomen.heading().name(), true);
      names.addTitleKey(nomen.heading().display(), true);
      names.addTitleKey(nomen.heading().originalScript(), true);
    }
    names.writeTo(root);
    root.setField(Fields.ID, ref.id());
    root.setField(Fields.TYPE, DocumentType.join(types));
    root.setField(
        Fields.RANK,
        (entity.used() ? 200 : 0)
            + 10 * Math.min(5, entity.nomens().size())
            + Math.max(0, 100 - ref.name().length()));
    root.setField(Fields.REF, packedRef);
    root.setField(Fields.BODY, Codec.pack(entity));
    return root;
  }

  private static void addReferences(
      SolrInputDocument root, Entity entity, byte[] packedRef, FilingOrder order) {
    EntityRef ref = entity.ref();
    Set<String> listed = new HashSet<>();
    listed.add(Folding.fold(ref.filingName()));
    listed.add(Folding.fold(Heading.unqualified(ref.filingName())));
    for (Nomen nomen : entity.nomens()) {
      Heading heading = nomen.heading();
      for (String name : List.of(heading.qualified(heading.name()), heading.originalScript())) {
        if (!name.isEmpty() && listed.add(Folding.fold(name))) {
          String id = ref.id() + "/" + listed.size();
          SolrInputDocument see = new SolrInputDocument();
          see.setField(Fields.ID, id);
          see.setField(Fields.TYPE, DocumentType.join(List.of(DocumentType.SEE, list(ref.kind()))));
          see.setField(Fields.FILING, FilingOrder.unique(order.nameKey(name), id));
          see.setField(Fields.REF, packedRef);
          see.setField(Fields.BODY, Codec.pack(name));
          root.addChildDocument(see);
        }
      }
    }
  }

  private static DocumentType list(Heading.Kind kind) {
    if (kind.isAgent()) {
      return DocumentType.PEOPLE;
    }
    return kind == Heading.Kind.SERIES ? DocumentType.SERIES : DocumentType.SUBJECTS;
  }
}
