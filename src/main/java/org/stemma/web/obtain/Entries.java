package org.stemma.web.obtain;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stemma.availability.Stock;
import org.stemma.index.Copies;
import org.stemma.index.WorkSummary;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.search.StoredEdition;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Cover;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** Finds what the ids of a list stand for. What has left the catalogue is left out. */
final class Entries {
  /** One line of a list. */
  record Entry(
      String id,
      String href,
      String title,
      String creators,
      String facts,
      AvailabilityLine availability,
      String shelf,
      Cover cover) {}

  private final Site site;

  Entries(Site site) {
    this.site = site;
  }

  List<Entry> of(ReadingList list, Wording words) {
    Map<String, Entry> found = new HashMap<>();
    site.catalogue()
        .summaries(list.works())
        .forEach((id, work) -> found.put(id, entry(id, work, words)));
    site.catalogue()
        .editions(list.editions())
        .forEach(stored -> found.put(stored.manifestation().id(), entry(stored, words)));
    return list.ids().stream().filter(found::containsKey).map(found::get).toList();
  }

  /**
   * The editions to cite. A work is cited in the edition that the reader is likeliest to borrow.
   */
  List<Manifestation> editions(ReadingList list, Wording words) {
    Map<String, Manifestation> found = new HashMap<>();
    site.catalogue()
        .editions(list.editions())
        .forEach(stored -> found.put(stored.manifestation().id(), stored.manifestation()));
    for (String id : list.works()) {
      site.catalogue()
          .work(id)
          .flatMap(block -> likeliest(block, words))
          .ifPresent(edition -> found.put(id, edition));
    }
    Set<String> seen = new HashSet<>();
    return list.ids().stream()
        .filter(found::containsKey)
        .map(found::get)
        .filter(edition -> seen.add(edition.id()))
        .toList();
  }

  private Optional<Manifestation> likeliest(WorkBlock block, Wording words) {
    Comparator<Stock> best =
        comparing((Stock s) -> !isMainly(s.edition(), block.work()))
            .thenComparing(new Preference(words.marcLanguage(), Set.of())::isForeign)
            .thenComparing(Preference::isSpecial)
            .thenComparing(Stock.BEST_EDITION);
    return block.manifestations().stream()
        .map(site.availability()::recorded)
        .min(best)
        .map(Stock::edition);
  }

  private static boolean isMainly(Manifestation edition, Work work) {
    return edition.embodiments().stream()
        .anyMatch(e -> e.workId().equals(work.id()) && e.role() == Embodiment.Role.MAIN);
  }

  private Entry entry(String id, WorkSummary work, Wording words) {
    String facts =
        Wording.dotted(words.year(work.year()), words.text("count.editions", work.editions()));
    return new Entry(
        id,
        site.urls().of(work.id()),
        work.title().full(),
        creators(work, words),
        facts,
        AvailabilityLine.of(words, work.copies(), work.online()),
        "",
        site.covers().of(work));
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
        cover(stored));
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
