package org.stemma.web.obtain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stemma.availability.Stock;
import org.stemma.index.Copies;
import org.stemma.index.WorkSummary;
import org.stemma.model.EditionDescription;
import org.stemma.model.Manifestation;
import org.stemma.search.StoredEdition;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Cover;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** Describes the works and editions of a reading list. What has left the catalogue is left out. */
final class ReadingListEntries {
  /** One line of a list. */
  record Entry(
      String id,
      String href,
      String title,
      String creators,
      String facts,
      AvailabilityLine availability,
      String shelf,
      Cover cover,
      @Nullable LookIn lookIn) {}

  private final Site site;

  ReadingListEntries(Site site) {
    this.site = site;
  }

  List<Entry> of(ReadingListPages.Data data, Wording words) {
    Map<String, Entry> found = new HashMap<>();
    data.works().forEach((id, work) -> found.put(id, entry(id, work, data.books().get(id), words)));
    data.editions().forEach(stored -> found.put(stored.manifestation().id(), entry(stored, words)));
    return data.list().ids().stream().filter(found::containsKey).map(found::get).toList();
  }

  private Entry entry(String id, WorkSummary work, @Nullable LookIn lookIn, Wording words) {
    String facts =
        Wording.dotted(
            words.year(work.year()), words.text("count.editions", work.distinctEditions()));
    return new Entry(
        id,
        site.urls().of(work.id()),
        words.title(work).full(),
        creators(work, words),
        facts,
        AvailabilityLine.of(words, work.copies(), work.online()),
        "",
        site.covers().of(work, words),
        lookIn);
  }

  private Entry entry(StoredEdition stored, Wording words) {
    Manifestation edition = stored.manifestation();
    Stock stock = site.availability().recorded(edition);
    String shelf =
        CopyLine.of(stock, words).stream()
            .findFirst()
            .map(line -> Wording.dotted(line.place(), line.callNumber()))
            .orElse("");
    boolean online = !stock.online().isEmpty();
    AvailabilityLine line =
        stock.copies().isEmpty() && !stock.holdings().isEmpty()
            ? new AvailabilityLine(
                "none",
                words.text("get-it.holdings")
                    + " "
                    + String.join("; ", stock.holdings().get(0).runs()),
                online)
            : AvailabilityLine.of(words, Copies.of(edition), online);
    return new Entry(
        edition.id(),
        site.urls().of(edition.id()),
        edition.description().title().full(),
        creators(stored.work(), words),
        EditionStock.facts(edition, words),
        line,
        shelf,
        cover(stored),
        LookIn.of(edition, edition.id(), site.urls()).orElse(null));
  }

  private Cover cover(StoredEdition stored) {
    EditionDescription d = stored.manifestation().description();
    String creator =
        stored.work().creators().stream()
            .findFirst()
            .map(credit -> credit.agent().name())
            .orElse("");
    return site.covers()
        .of(
            d.title().name(),
            creator,
            d.formats().get(0),
            d.identifiers(),
            stored.manifestation().links());
  }

  private static String creators(WorkSummary work, Wording words) {
    return words.list(
        work.creators().stream().map(credit -> credit.agent().name()).distinct().toList());
  }
}
