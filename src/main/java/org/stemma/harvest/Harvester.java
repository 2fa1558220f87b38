package org.stemma.harvest;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.source.Reading;

/** Fetches what has changed in an OAI-PMH repository since the last harvest, a page at a time. */
public final class Harvester {
  private static final int RESTARTS = 2;
  private static final int EMPTY_PAGES = 10_000;
  private static final List<String> PREFERRED =
      List.of("marc21", "marcxml", "marc_xml", "marcxchange", "unimarc");

  private final Repository repository;
  private final Inputs inputs;
  private final Requests requests;

  /** The notices say when and why the harvest is waiting. */
  public Harvester(Repository repository, ReadOptions options, Consumer<String> notices) {
    this(
        repository,
        options,
        new Requests(
            (duration, why) -> {
              notices.accept("Waiting " + duration.toSeconds() + " s: " + why + ".");
              Thread.sleep(duration.toMillis());
            },
            Duration.ofMinutes(10),
            256 << 20));
  }

  Harvester(Repository repository, ReadOptions options, Requests requests) {
    this.repository = repository;
    this.inputs =
        new Inputs(
            new ReadOptions("marcxml", options.encoding(), options.flavour(), null), List.of());
    this.requests = requests;
  }

  /**
   * Hands over each page's readings with the state after it, to be stored together. A state saved
   * for another address, set or prefix is ignored, and everything is harvested.
   *
   * @throws StemmaException if the repository fails; the last state handed over resumes the harvest
   */
  public HarvestState harvest(HarvestState saved, BiConsumer<List<Reading>, HarvestState> pages) {
    Answer identity = checked(requests.get(repository.request("Identify")));
    // The repository's own clock, read before the list is made, so that no change can be missed.
    Instant now =
        time(identity.text("responseDate"))
            .orElseGet(() -> Instant.now().minus(Duration.ofDays(1)));
    String prefix = repository.prefix().isEmpty() ? marcPrefix() : repository.prefix();
    String scope =
        repository
            .request("ListRecords", "metadataPrefix", prefix, "set", repository.set())
            .toString();
    HarvestState state = saved.scope().equals(scope) ? saved : HarvestState.INITIAL;
    String from = state.from();
    String token = time(state.tokenExpires()).filter(now::isAfter).isPresent() ? "" : state.token();
    String started =
        token.isEmpty() ? now.truncatedTo(ChronoUnit.SECONDS).toString() : state.started();
    String newest = state.newest();
    Set<String> seen = new HashSet<>();
    int restarts = 0;
    int empty = 0;
    for (int number = 1; ; number++) {
      Answer page =
          token.isEmpty()
              ? firstPage(prefix, from, identity)
              : requests.get(repository.request("ListRecords", "resumptionToken", token));
      if (!token.isEmpty()
          && page.errorCode().equals("badResumptionToken")
          && restarts++ < RESTARTS) {
        token = "";
        seen.clear();
        continue;
      }
      List<Reading> readings = readings(page, number);
      token = page.text("resumptionToken");
      empty = readings.isEmpty() ? empty + 1 : 0;
      if (!token.isEmpty()
          && (!seen.add(token + " " + page.text("identifier")) || empty > EMPTY_PAGES)) {
        throw Requests.failure(repository.address(), "its list goes round in circles");
      }
      if (token.isEmpty() && identity.text("deletedRecord").equals("no")) {
        readings.add(
            new Reading.Remark(
                repository.address().toString(), "the repository does not report deletions", 1));
      }
      newest = Collections.max(List.of(newest, page.newestDatestamp()));
      state =
          token.isEmpty()
              ? new HarvestState(
                  scope, nextFrom(from, newest, time(started).orElse(now)), "", "", "", "")
              : new HarvestState(
                  scope,
                  from,
                  started,
                  newest,
                  token,
                  page.attribute("resumptionToken", "expirationDate"));
      pages.accept(readings, state);
      if (token.isEmpty()) {
        return state;
      }
    }
  }

  /**
   * Records can appear some time after their datestamp, as while an import runs. So the next
   * harvest goes back to the newest datestamp met, but no more than a day before this one began.
   */
  private static String nextFrom(String from, String newest, Instant started) {
    Instant known =
        Stream.of(from, newest)
            .flatMap(text -> time(text).stream())
            .reduce(started.minus(Duration.ofDays(1)), BinaryOperator.maxBy(naturalOrder()));
    return (known.isAfter(started) ? started : known).truncatedTo(ChronoUnit.SECONDS).toString();
  }

  /** Every repository must take days; one that claims to take seconds sometimes does not. */
  private Answer firstPage(String prefix, String from, Answer identity) {
    Function<String, Answer> since =
        date ->
            requests.get(
                repository.request(
                    "ListRecords",
                    "metadataPrefix",
                    prefix,
                    "set",
                    repository.set(),
                    "from",
                    date));
    String day = from.split("T", 2)[0];
    if (from.isEmpty() || !identity.text("granularity").contains("T")) {
      return since.apply(day);
    }
    Answer page = since.apply(from);
    return page.errorCode().equals("badArgument") ? since.apply(day) : page;
  }

  private List<Reading> readings(Answer page, int number) {
    List<Reading> readings = new ArrayList<>();
    if (!page.errorCode().equals("noRecordsMatch")) {
      if (!checked(page).has("ListRecords")) {
        throw Requests.failure(repository.address(), "it did not answer with a list of records");
      }
      inputs.read(
          new ByteArrayInputStream(page.bytes()),
          repository.address() + " page " + number,
          readings::add);
    }
    return readings;
  }

  private String marcPrefix() {
    Map<String, String> formats =
        checked(requests.get(repository.request("ListMetadataFormats"))).formats();
    return formats.keySet().stream()
        .filter(
            prefix ->
                PREFERRED.contains(prefix.toLowerCase(Locale.ROOT))
                    || formats
                        .getOrDefault(prefix, "")
                        .matches("(?is).*(MARC21/?slim|marcxchange).*"))
        .min(
            comparingInt(
                prefix ->
                    Math.floorMod(
                        PREFERRED.indexOf(prefix.toLowerCase(Locale.ROOT)), PREFERRED.size() + 1)))
        .orElseThrow(
            () ->
                Requests.failure(
                    repository.address(),
                    "it offers no MARC, only " + String.join(", ", formats.keySet())));
  }

  private Answer checked(Answer answer) {
    if (answer.has("error")) {
      throw Requests.failure(
          repository.address(),
          ("it answered " + answer.errorCode() + " " + answer.text("error")).strip());
    }
    return answer;
  }

  private static Optional<Instant> time(String text) {
    try {
      return Optional.of(
          OffsetDateTime.parse(text.length() == 10 ? text + "T00:00Z" : text).toInstant());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
