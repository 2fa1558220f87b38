package org.stemma.web.find;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.index.Clue;
import org.stemma.index.Copies;
import org.stemma.index.EditionSummary;
import org.stemma.index.WorkSummary;
import org.stemma.model.Coded;
import org.stemma.model.Credit;
import org.stemma.model.Embodiment;
import org.stemma.model.Format;
import org.stemma.model.Role;
import org.stemma.model.Trait;
import org.stemma.search.Hit;
import org.stemma.search.Listing;
import org.stemma.search.SearchState;
import org.stemma.search.Span;
import org.stemma.text.Folding;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.Cover;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** Says of each result what a reader needs to choose it or pass it by. */
final class HitViews {
  private static final int FORMATS_NAMED = 4;
  private static final int CARRIERS_NAMED = 3;
  private static final int LONGEST_BYLINE = 75;

  /**
   * @param title HTML, as are the subtitle and the texts of the byline and the reasons
   * @param best the edition to take, where there is a choice
   */
  record View(
      String href,
      Cover cover,
      String title,
      String subtitle,
      String originalScript,
      List<SearchLinks.Anchor> byline,
      String year,
      String summary,
      List<Reason> reasons,
      List<String> formats,
      List<String> facts,
      SearchLinks.@Nullable Anchor best,
      AvailabilityLine availability,
      String shelfMark) {}

  record Reason(String kind, String text) {}

  private final Site site;
  private final Wording words;
  private final SearchState state;
  private final EditionPhrases phrases;

  HitViews(Site site, Wording words, SearchState state) {
    this.site = site;
    this.words = words;
    this.state = state;
    phrases = new EditionPhrases(words, site.labels());
  }

  View of(Hit hit) {
    WorkSummary work = hit.work();
    EditionSummary edition = hit.edition();
    Listed listed = listed(work, edition);
    HighlightedHtml.Title title = HighlightedHtml.title(hit.title(), listed.name());
    boolean choice = listed.editions() > 1;
    return new View(
        listed.href(),
        state.listing() == Listing.WORK
            ? site.covers().of(work, words)
            : site.covers().of(work, edition),
        title.name(),
        title.subtitle(),
        (state.listing() == Listing.WORK ? words.title(work) : edition.title()).originalScript(),
        byline(hit),
        listed.date(),
        state.listing() == Listing.WORK ? work.summary() : "",
        reasons(hit, listed),
        Stream.<Coded>concat(
                listed.formats().stream().limit(FORMATS_NAMED),
                listed.carriers().stream().limit(CARRIERS_NAMED))
            .map(words::label)
            .toList(),
        facts(work, edition, listed),
        choice ? best(work, edition) : null,
        // An object is not one of its copies: its keeper, in the shelf mark, says where it is.
        listed.formats().equals(List.of(Format.OBJECT))
                && listed.copies().total() == 1
                && listed.copies().unknown() == 1
            ? new AvailabilityLine("none", "", listed.online())
            : AvailabilityLine.of(words, listed.copies(), listed.online()),
        choice ? "" : phrases.shelfMark(edition));
  }

  /** The work, version or edition that a result stands for. */
  private record Listed(
      String href,
      String name,
      String date,
      List<Format> formats,
      List<Trait> carriers,
      int editions,
      Copies copies,
      boolean online) {}

  private Listed listed(WorkSummary work, EditionSummary edition) {
    Urls urls = site.urls();
    EditionSummary.Version version = edition.version();
    return switch (state.listing()) {
      case WORK ->
          new Listed(
              urls.of(work.id(), state),
              words.title(work).name(),
              words.year(work.year()),
              work.formats(),
              work.carriers(),
              work.distinctEditions(),
              work.copies(),
              work.online());
      case VERSION ->
          new Listed(
              urls.of(version.id(), state),
              version.title(),
              // A version has only the year of its earliest edition, which the facts give as such.
              "",
              edition.formats(),
              edition.carriers(),
              version.distinctEditions(),
              version.copies(),
              edition.online());
      case EDITION ->
          new Listed(
              urls.of(edition.id()),
              edition.title().name(),
              words.years(edition.date()),
              edition.formats(),
              edition.carriers(),
              1,
              edition.copies(),
              edition.online());
    };
  }

  private List<SearchLinks.Anchor> byline(Hit hit) {
    List<SearchLinks.Anchor> byline = new ArrayList<>();
    List<Credit> creators = hit.work().creators();
    int length = 0;
    for (int i = 0; i < creators.size(); i++) {
      Credit credit = creators.get(i);
      List<Span> name =
          i < hit.creators().size()
              ? hit.creators().get(i)
              : List.of(new Span(credit.agent().name(), false));
      length += credit.agent().name().length();
      if (i > 0 && length > LONGEST_BYLINE && name.stream().noneMatch(Span::matched)) {
        continue;
      }
      boolean obvious =
          credit.role() == Role.AUTHOR
              || credit.role() == Role.CREATOR
              || credit.role() == Role.ISSUING_BODY;
      String role = obvious ? "" : words.label(credit.role()).toLowerCase(words.locale());
      byline.add(
          new SearchLinks.Anchor(
              HighlightedHtml.html(name), site.urls().of(credit.agent().id()), role));
    }
    return byline;
  }

  private List<Reason> reasons(Hit hit, Listed listed) {
    List<Reason> reasons = new ArrayList<>();
    String workTitle = words.title(hit.work()).name();
    if (state.listing() != Listing.WORK
        && hit.edition().role() == Embodiment.Role.MAIN
        && !alike(listed.name(), workTitle)) {
      reasons.add(
          new Reason(
              words.text("find.hit.of." + state.listing().code()),
              HighlightedHtml.html(List.of(new Span(workTitle, false)))));
    }
    for (Hit.Reason reason : hit.reasons()) {
      // The work's title, once given, says all that another of its titles would.
      if (reasons.isEmpty()
          || reason.kind() != Clue.Kind.ALSO_KNOWN_AS
          || state.listing() == Listing.WORK) {
        reasons.add(new Reason(words.label(reason.kind()), HighlightedHtml.html(reason.text())));
      }
    }
    return reasons;
  }

  private List<String> facts(WorkSummary work, EditionSummary edition, Listed listed) {
    if (listed.editions() == 1) {
      return EditionPhrases.present(
          Stream.concat(
              phrases.version(edition.version()),
              Stream.of(edition.statement(), phrases.imprint(edition, listed.date()))));
    }
    Stream<String> what =
        state.listing() == Listing.WORK
            ? Stream.of(phrases.languages(work.languages()))
            : phrases.version(edition.version());
    Integer earliest = state.listing() == Listing.VERSION ? edition.version().year() : null;
    return EditionPhrases.present(
        Stream.of(
                Stream.of(words.text("count.editions", listed.editions())),
                what,
                Stream.ofNullable(earliest)
                    .map(year -> words.text("work.earliest", words.year(year))))
            .flatMap(facts -> facts));
  }

  private SearchLinks.Anchor best(WorkSummary work, EditionSummary edition) {
    boolean retitled =
        edition.role() == Embodiment.Role.CONTAINED
            || !alike(edition.title().name(), words.title(work).name());
    String name =
        String.join(
            ", ",
            EditionPhrases.present(
                Stream.of(retitled ? edition.title().name() : "", phrases.imprint(edition, ""))));
    Stream<String> format =
        Stream.<Coded>concat(
                edition.formats().stream().limit(work.formats().size() > 1 ? 1 : 0),
                edition.carriers().stream().limit(work.carriers().size() > 1 ? 1 : 0))
            .map(words::label);
    Stream<String> version =
        state.listing() == Listing.WORK && work.versions() > 1
            ? phrases.version(edition.version())
            : Stream.empty();
    return new SearchLinks.Anchor(
        name.isEmpty() ? edition.title().name() : name,
        site.urls().of(edition.id()),
        String.join(
            " · ",
            EditionPhrases.present(
                Stream.concat(format, version.skip(work.languages().size() > 1 ? 0 : 1)))));
  }

  /** Whether two titles differ by no more than how they begin, as with an article. */
  private static boolean alike(String one, String other) {
    String first = " " + Folding.fold(one);
    String second = " " + Folding.fold(other);
    return first.endsWith(second) || second.endsWith(first);
  }
}
