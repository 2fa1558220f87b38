package org.stemma.search.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.solr.common.SolrDocument;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.EditionSummary;
import org.stemma.index.Fields;
import org.stemma.index.FilingOrder;
import org.stemma.index.ShelfOrder;
import org.stemma.index.WorkCard;
import org.stemma.index.WorkSummary;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Relation;
import org.stemma.search.BrowseList;
import org.stemma.search.BrowsePage;
import org.stemma.search.EntityCount;
import org.stemma.search.SearchLimitException;
import org.stemma.search.Shelf;
import org.stemma.search.lookup.EntityFinder;
import org.stemma.search.lookup.WorkFinder;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.StoredValues;
import org.stemma.solr.SolrConnection;

/** The A-Z lists and the virtual shelf. */
@Internal
public final class Browsing {
  private static final String CARDS = Fields.WORK_CARD + "," + Fields.EDITION_CARD;
  private static final int SEE_ALSO = 8;
  private static final int MOST_ATTEMPTS = 5;
  private static final Set<Relation> NOT_NAMES =
      Set.of(Relation.BORN_IN, Relation.DIED_IN, Relation.BIRTHPLACE_OF, Relation.DEATHPLACE_OF);

  private final SolrConnection solr;
  private final EntityFinder entities;
  private final WorkFinder works;
  private final FilingOrder order;

  public Browsing(SolrConnection solr, EntityFinder entities, WorkFinder works, FilingOrder order) {
    this.solr = solr;
    this.entities = entities;
    this.works = works;
    this.order = order;
  }

  public BrowsePage browse(BrowseList list, String from, String position, int size) {
    SearchLimitException.Limit.LENGTH.check(from.length());
    boolean titles = list == BrowseList.TITLES;
    String start = titles ? order.key(withoutArticle(from)) : order.nameKey(from);
    String key = position.isEmpty() ? start : SortedWindow.key(position);
    List<String> leftOut = new ArrayList<>();
    for (int attempt = 1; ; attempt++) {
      SortedWindow window =
          SortedWindow.around(
              () -> lines(list, leftOut),
              Fields.FILING,
              key,
              SortedWindow.lead(position, size),
              size,
              titles ? CARDS : String.join(",", Fields.ID, Fields.REF, Fields.BODY));
      List<SolrDocument> lines = window.documents();
      List<BrowsePage.Entry> entries = titles ? titles(lines) : names(lines);
      List<BrowsePage.Entry> shown = entries.stream().filter(Browsing::leadsSomewhere).toList();
      if (shown.size() == entries.size() || attempt == MOST_ATTEMPTS) {
        return new BrowsePage(shown, window.previous(), window.next());
      }
      // Only the index knows which names have no works, so the page is filled again without them.
      IntStream.range(0, lines.size())
          .filter(i -> !leadsSomewhere(entries.get(i)))
          .forEach(i -> leftOut.add(StoredValues.id(lines.get(i))));
    }
  }

  private SolrRequest lines(BrowseList list, List<String> leftOut) {
    SolrRequest request = new SolrRequest(solr).filter(DocumentType.valueOf(list.name()));
    return leftOut.isEmpty()
        ? request
        : request.filter(SolrSyntax.not(request.anyOf(Fields.ID, leftOut)));
  }

  private static boolean leadsSomewhere(BrowsePage.Entry entry) {
    return entry.works() > 0 || !entry.seeAlso().isEmpty();
  }

  static String withoutArticle(String title) {
    return title.strip().replaceFirst("(?i)^(the|an?) +(?=\\S)", "");
  }

  public Shelf shelf(String callNumber, String position, int size) {
    SearchLimitException.Limit.LENGTH.check(callNumber.length());
    String key = position.isEmpty() ? ShelfOrder.key(callNumber) : SortedWindow.key(position);
    int lead = position.isEmpty() ? size / 2 : SortedWindow.lead(position, size);
    String field = ShelfOrder.field(key);
    SortedWindow window =
        SortedWindow.around(
            () -> new SolrRequest(solr).filter(DocumentType.HOME), field, key, lead, size, CARDS);
    List<Shelf.Entry> entries = new ArrayList<>();
    for (WorkFinder.Pair pair : works.withWorks(window.documents())) {
      for (String mark : pair.edition().shelfMarks()) {
        if (ShelfOrder.field(ShelfOrder.key(mark)).equals(field)) {
          entries.add(new Shelf.Entry(mark, pair.work().summary(), pair.edition().summary()));
        }
      }
    }
    int here = position.isEmpty() ? window.anchor() : 0;
    return new Shelf(entries, here, window.previous(), window.next());
  }

  /** A line is a work, or an edition whose other title refers to its work. */
  private List<BrowsePage.Entry> titles(List<SolrDocument> lines) {
    Map<String, WorkCard> referredTo =
        works.cards(
            lines.stream()
                .filter(line -> !line.containsKey(Fields.WORK_CARD))
                .map(line -> StoredValues.edition(line).summary().workId())
                .toList());
    List<BrowsePage.Entry> entries = new ArrayList<>();
    for (SolrDocument line : lines) {
      EditionSummary edition =
          line.containsKey(Fields.WORK_CARD) ? null : StoredValues.edition(line).summary();
      WorkCard card = edition == null ? StoredValues.work(line) : referredTo.get(edition.workId());
      if (card != null) {
        WorkSummary work = card.summary();
        entries.add(
            new BrowsePage.Entry(
                (edition == null ? work.title() : edition.title()).full(),
                work.creators().isEmpty() ? "" : work.creators().get(0).agent().name(),
                work.id(),
                1,
                edition == null ? "" : work.title().name(),
                List.of()));
      }
    }
    return entries;
  }

  private List<BrowsePage.Entry> names(List<SolrDocument> lines) {
    List<EntityCount> counted = entities.counted(lines.stream().map(StoredValues::ref).toList());
    List<BrowsePage.Entry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      SolrDocument line = lines.get(i);
      EntityRef ref = counted.get(i).entity();
      boolean variant = !StoredValues.id(line).equals(ref.id());
      entries.add(
          new BrowsePage.Entry(
              variant ? StoredValues.value(line, Fields.BODY, String.class) : ref.filingName(),
              ref.dates(),
              ref.id(),
              counted.get(i).works(),
              variant ? ref.filingName() : "",
              variant ? List.of() : seeAlso(StoredValues.value(line, Fields.BODY, Entity.class))));
    }
    return entries;
  }

  private static List<EntityRef> seeAlso(Entity entity) {
    return entity.related().stream()
        .filter(link -> !NOT_NAMES.contains(link.relation()))
        .map(Entity.Related::target)
        .distinct()
        .limit(SEE_ALSO)
        .toList();
  }
}
