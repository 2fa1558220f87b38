package org.stemma.index;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.SolrInputDocument;
import org.stemma.model.Codec;
import org.stemma.model.Identifier;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.source.SourceRecord;

/**
 * Flattens a work into a block: the work, over a child for each version in an edition. Every child
 * has the facet values of the work as well as its own, and the work has those of all its children.
 * Most works have one edition under the same title, and are then one document that is both.
 */
final class WorkDocument {
  private static final int MANY_VERSIONS = 3;
  private static final int CREATOR_KEY_LENGTH = 48;

  private final WorkBlock block;
  private final Work work;
  private final Map<String, SourceRecord> records;
  private final FilingOrder order;
  private final List<VersionInEdition> appearances;
  private final List<EditionGroup> editions;
  private final PackedBlock packed;
  private final Cards cards;
  private final WorkCard card;
  private final int rank;
  private final String titleKey;
  private final String creatorKey;

  WorkDocument(WorkBlock block, Map<String, SourceRecord> records, FilingOrder order) {
    this.block = block;
    this.records = records;
    this.order = order;
    work = block.work();
    appearances = VersionInEdition.of(block);
    packed = new PackedBlock(block);
    editions = EditionGroup.of(block);
    cards = new Cards(block, appearances, editions);
    card = cards.work();
    rank = StaticRank.ofWork(card.summary(), work, appearances);
    titleKey = order.key(work.title().filing());
    String creator =
        card.summary().creators().stream()
            .findFirst()
            .map(credit -> order.nameKey(credit.agent().filingName()))
            .orElse("");
    creatorKey = creator.substring(0, Math.min(creator.length(), CREATOR_KEY_LENGTH));
  }

  SolrInputDocument build() {
    SolrInputDocument root = new SolrInputDocument();
    Set<DocumentType> types = EnumSet.of(DocumentType.ROOT, DocumentType.WORK, DocumentType.TITLES);
    SearchText text = WorkText.shared(block);
    FacetValues facets = FacetValues.of(work, appearances);
    if (isSolo()) {
      VersionInEdition only = appearances.get(0);
      types.add(DocumentType.SOLO);
      types.addAll(describeEdition(root, only));
      text.addAll(EditionText.of(only, block.entities()));
      lookUpKeys(only).forEach(text::addKey);
      facets.addAll(FacetValues.of(only));
    } else {
      addChildren(root, text, facets);
    }
    if (work.expressions().size() >= MANY_VERSIONS) {
      types.add(DocumentType.MANY_VERSIONS);
    }
    WorkText.addGathered(text, work);
    text.writeTo(root);
    facets.writeTo(root);
    describe(root, work.id(), types, titleKey);
    root.setField(Fields.ADDED, added());
    root.setField(Fields.BREVITY, brevity());
    SeriesOrder.terms(work, appearances, editions)
        .forEach(term -> root.addField(Fields.SERIES_ORDER, term));
    TitleOrder.write(root, card.summary(), titleKey, order);
    root.setField(Fields.DIGEST, packed.digest());
    root.setField(Fields.WORK_CARD, Codec.pack(card));
    root.setField(Fields.BODY, packed.work());
    return root;
  }

  /** A work whose title is long in the original may be known by a short one. */
  private int brevity() {
    return work.localTitles().stream()
        .map(local -> StaticRank.brevity(local.title()))
        .reduce(StaticRank.brevity(work.title()), Math::max);
  }

  private boolean isSolo() {
    return appearances.size() == 1
        && (editionTitle(appearances.get(0)).equals(work.title().filing())
            || order.key(editionTitle(appearances.get(0))).equals(titleKey));
  }

  private void addChildren(SolrInputDocument root, SearchText text, FacetValues facets) {
    FacetValues ofWork = new FacetValues().addAll(facets);
    Set<String> shared = text.tokens();
    // Bearing the work's title, with whatever subtitle, does not set an edition apart.
    shared.add(Keys.near(Tokens.of(work.title().name())));
    shared.add(Keys.near(Tokens.of(work.title().filing())));
    List<Set<String>> own = new ArrayList<>();
    for (VersionInEdition appearance : appearances) {
      SearchText ofEdition = EditionText.of(appearance, block.entities());
      text.addAll(ofEdition);
      own.add(ofEdition.tokens());
    }
    if (!own.isEmpty()) {
      Set<String> inAll = new HashSet<>(own.get(0));
      own.forEach(inAll::retainAll);
      shared.addAll(inAll);
    }
    Set<String> titlesListed = new HashSet<>(Set.of(titleKey));
    for (int i = 0; i < appearances.size(); i++) {
      VersionInEdition appearance = appearances.get(i);
      SolrInputDocument child = new SolrInputDocument();
      Set<DocumentType> types = describeEdition(child, appearance);
      types.add(DocumentType.CHILD);
      String key = order.key(editionTitle(appearance));
      if (appearance.isMain() && titlesListed.add(key)) {
        types.add(DocumentType.TITLES);
      }
      describe(child, appearance.version().id() + "/" + appearance.edition().id(), types, key);
      child.setField(Fields.ADDED, appearance.edition().added());
      child.setField(Fields.KEY, String.join(" ", lookUpKeys(appearance)));
      own.get(i).removeIf(shared::contains);
      child.setField(Fields.OWN, String.join(" ", own.get(i)));
      FacetValues ofEdition = FacetValues.of(appearance);
      facets.addAll(ofEdition);
      ofEdition.addAll(ofWork).writeTo(child);
      root.addChildDocument(child);
    }
  }

  private void describe(
      SolrInputDocument document, String id, Set<DocumentType> types, String filingKey) {
    document.setField(Fields.ID, id);
    document.setField(Fields.TYPE, DocumentType.join(types));
    document.setField(Fields.RANK, rank);
    document.setField(Fields.FILING, FilingOrder.unique(filingKey, id));
    if (!creatorKey.isEmpty()) {
      document.setField(Fields.CREATOR_FILING, creatorKey);
    }
    if (work.year() != null) {
      document.setField(Fields.CREATED, work.year());
    }
  }

  private Set<DocumentType> describeEdition(
      SolrInputDocument document, VersionInEdition appearance) {
    Manifestation edition = appearance.edition();
    Set<DocumentType> types = EnumSet.of(DocumentType.EDITION);
    document.setField(Fields.VERSION, appearance.version().id());
    document.setField(Fields.MERIT, StaticRank.ofEdition(appearance));
    if (appearance.filingYear() != null) {
      document.setField(Fields.PUBLISHED, appearance.filingYear());
    }
    List<String> shelfMarks = List.of();
    if (appearance.isHome()) {
      types.add(DocumentType.HOME);
      shelfMarks = shelve(document, appearance);
      document.setField(Fields.EDITION_NUMBER, Keys.numberOf(edition.id()));
      document.setField(Fields.CHANGED, edition.changed());
      document.setField(Fields.EDITION, packed.edition(edition.id()));
      SourceRecord record = records.get(edition.id());
      if (record != null) {
        document.setField(Fields.RECORD, PackedRecord.pack(record));
      }
    }
    document.setField(Fields.EDITION_CARD, Codec.pack(cards.edition(appearance, shelfMarks)));
    return types;
  }

  /** Gives an edition one place on each shelf, and returns the call numbers used. */
  private static List<String> shelve(SolrInputDocument document, VersionInEdition appearance) {
    List<String> marks = new ArrayList<>(2);
    for (String callNumber : appearance.callNumbers()) {
      String key = ShelfOrder.key(callNumber);
      if (!key.isEmpty() && !document.containsKey(ShelfOrder.field(key))) {
        document.setField(
            ShelfOrder.field(key), FilingOrder.unique(key, appearance.edition().id()));
        marks.add(callNumber);
      }
    }
    return marks;
  }

  private static List<String> lookUpKeys(VersionInEdition appearance) {
    Manifestation edition = appearance.edition();
    List<String> keys = new ArrayList<>(List.of(appearance.version().id()));
    if (appearance.isHome()) {
      keys.add(edition.id());
      keys.add(Keys.record(edition.record().id()));
      keys.add(Keys.source(edition.record().source()));
      for (Identifier identifier : edition.description().identifiers()) {
        if (identifier.scheme() == Identifier.Scheme.ISBN) {
          keys.add(Keys.isbn(identifier.value()));
        }
      }
    }
    return keys;
  }

  /** A new anthology is one new arrival, not one for each work in it. */
  private long added() {
    return appearances.stream()
        .filter(VersionInEdition::speaksForWork)
        .mapToLong(each -> each.edition().added())
        .max()
        .orElse(0);
  }

  private static String editionTitle(VersionInEdition appearance) {
    return appearance.edition().description().title().filing();
  }
}
