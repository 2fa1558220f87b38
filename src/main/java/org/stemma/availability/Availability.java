package org.stemma.availability;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.SerialHolding;
import org.stemma.model.Trait;
import org.stemma.settings.Labels;
import org.stemma.settings.Settings;

/** Answers how editions can be had. Safe for use by many threads; keep one, since it caches. */
public final class Availability {
  /** The most editions whose live status one call asks for. The rest keep their recorded status. */
  static final int MOST_LIVE = 100;

  private final Labels labels;
  private final OnlineAccess online;
  private final Offers offers;
  private final EditionTemplate liveId;
  private final List<String> sources;
  private final Optional<LiveStatus> live;
  private final UnrecordedCopies unrecorded;
  private final AnswerLog log = new AnswerLog();

  /**
   * @throws StemmaException naming a setting that cannot be used
   */
  public Availability(Settings settings) {
    this(settings, InstantSource.system());
  }

  Availability(Settings settings, InstantSource clock) {
    labels = new Labels(settings);
    online = new OnlineAccess(settings);
    offers = new Offers(settings);
    liveId = new EditionTemplate("live.id", settings.text("live.id"));
    sources = settings.list("live.sources");
    live = LiveStatus.from(settings, log, clock);
    unrecorded = UnrecordedCopies.from(settings);
  }

  /** What the catalogue itself knows. This never waits for another system. */
  public Stock recorded(Manifestation edition) {
    return stock(edition, labelled(edition), List.of(), Stock.Freshness.RECORDED);
  }

  /** Whether {@link #current} would ask the library system about this edition. */
  public boolean isLive(Manifestation edition) {
    return idOf(edition).isPresent();
  }

  /** The editions in the same order, with live statuses as far as they come within the time-out. */
  public List<Stock> current(List<Manifestation> editions) {
    List<String> ids =
        editions.stream().flatMap(e -> idOf(e).stream()).distinct().limit(MOST_LIVE).toList();
    Map<String, LiveStatus.Answer> answers = live.map(system -> system.of(ids)).orElse(Map.of());
    return editions.stream()
        .map(
            edition ->
                idOf(edition)
                    .flatMap(
                        id ->
                            Optional.ofNullable(answers.get(id))
                                .map(answer -> updated(edition, id, answer)))
                    .orElseGet(() -> recorded(edition)))
        .toList();
  }

  /** The request, interlibrary loan and purchase links that the library offers for an edition. */
  public List<Offer> offers(Stock stock) {
    boolean held = !stock.copies().isEmpty() || !stock.holdings().isEmpty();
    return offers.of(stock.edition(), held && inLibrarySystem(stock.edition().holder()));
  }

  private Stock updated(Manifestation edition, String id, LiveStatus.Answer answer) {
    List<Item> recorded = labelled(edition);
    StatusProtocol.Holding holding = answer.holding();
    boolean superseded =
        !answer.fresh() && recorded.stream().anyMatch(copy -> copy.statusAsOf() > answer.asOf());
    // One record's failure does not pause the questions about the others.
    boolean useless =
        answer.fresh() && !recorded.isEmpty() && live.orElseThrow().isUseless(holding);
    if (useless) {
      log.nothingAbout(id);
    }
    boolean failed = useless || !answer.fresh();
    if (holding.isEmpty() || superseded || useless) {
      return stock(
          edition,
          recorded,
          List.of(),
          failed ? Stock.Freshness.UNREACHABLE : Stock.Freshness.RECORDED);
    }
    boolean showUnrecorded = unrecorded.areShownFor(edition.holder());
    if (!showUnrecorded && holding.copies().size() > recorded.size()) {
      log.unrecorded(id);
    }
    List<ReportedCopy> reported =
        holding.copies().stream()
            .map(said -> new ReportedCopy(labelled(said.copy()), said.compatible(), said.links()))
            .toList();
    CopyMatching.Result merged =
        CopyMatching.merge(recorded, reported, showUnrecorded, answer.asOf());
    List<Link> links = new ArrayList<>(merged.links());
    if (showUnrecorded) {
      links.addAll(holding.links());
    }
    Stock.Freshness freshness = merged.current() ? Stock.Freshness.LIVE : Stock.Freshness.RECORDED;
    return stock(edition, merged.copies(), links, failed ? Stock.Freshness.UNREACHABLE : freshness);
  }

  private Stock stock(
      Manifestation edition, List<Item> copies, List<Link> moreLinks, Stock.Freshness freshness) {
    List<SerialHolding> holdings =
        edition.holdings().stream()
            .map(
                h ->
                    new SerialHolding(
                        labels.branch(h.branch()),
                        labels.location(h.location()),
                        h.callNumber(),
                        h.runs(),
                        h.note()))
            .toList();
    List<Link> links = Stream.concat(edition.links().stream(), moreLinks.stream()).toList();
    return new Stock(
        edition,
        copies.stream().sorted(Stock.BEST_COPY).toList(),
        holdings,
        online.of(links),
        freshness);
  }

  private List<Item> labelled(Manifestation edition) {
    return edition.items().stream().map(this::labelled).toList();
  }

  private Item labelled(Item c) {
    return new Item(
        c.barcode(),
        labels.branch(c.branch()),
        labels.location(c.location()),
        c.callNumber(),
        c.volume(),
        c.status(),
        c.statusNote(),
        c.due(),
        c.restrictions(),
        c.provenance(),
        c.note(),
        c.statusAsOf(),
        c.systemId());
  }

  private Optional<String> idOf(Manifestation shown) {
    Manifestation edition = shown.holder();
    return live.isPresent()
            && inLibrarySystem(edition)
            && !edition.description().has(Trait.UNIQUE_OBJECT)
        ? liveId.text(edition)
        : Optional.empty();
  }

  private boolean inLibrarySystem(Manifestation edition) {
    return sources.isEmpty() || sources.contains(edition.record().source());
  }
}
