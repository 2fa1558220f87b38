package org.stemma.web.find;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.index.Clue;
import org.stemma.index.Copies;
import org.stemma.index.EditionSummary;
import org.stemma.index.WorkSummary;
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
  private static final int LANGUAGES_NAMED = 3;
  private static final int FORMATS_NAMED = 4;
  private static final int CREDITS_NAMED = 2;

  /**
   * @param title HTML, as are the subtitle and the texts of the byline and the reasons
   * @param best the edition to take, where there is a choice
   */
  record View(
      String href,
      Cover cover,
      String title,
      String subtitle,
      List<Links.Anchor> byline,
      String year,
      String summary,
      List<Reason> reasons,
      List<String> formats,
      List<String> facts,
      Links.@Nullable Anchor best,
      AvailabilityLine availability,
      String shelfMark) {}

  record Reason(String kind, String text) {}

  private final Site site;
  private final Wording words;
  private final SearchState state;

  HitViews(Site site, Wording words, SearchState state) {
    this.site = site;
    this.words = words;
    this.state = state;
  }

  View of(Hit hit) {
    WorkSummary work = hit.work();
    EditionSummary edition = hit.edition();
    Listed listed = listed(work, edition);
    Marked.Title title = Marked.title(hit.title(), listed.name());
    boolean choice = listed.editions() > 1;
    return new View(
        listed.href(),
        state.listing() == Listing.WORK ? site.covers().of(work) : site.covers().of(work, edition),
        title.name(),
        title.subtitle(),
        byline(hit),
        words.year(listed.year()),
        state.listing() == Listing.WORK ? work.summary() : "",
        reasons(hit, listed),
        listed.formats().stream().limit(FORMATS_NAMED).map(words::label).toList(),
        facts(work, edition, listed),
        choice ? best(work, edition) : null,
        AvailabilityLine.of(words, listed.copies(), listed.online()),
        choice ? "" : shelfMark(edition));
  }

  /** The work, version or edition that a result stands for. */
  private record Listed(
      String href,
      String name,
      @Nullable Integer year,
      List<Format> formats,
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
              work.title().name(),
              work.year(),
              work.formats(),
              work.editions(),
              work.copies(),
              work.online());
      case VERSION ->
          new Listed(
              urls.of(version.id(), state),
              version.title(),
              version.year(),
              edition.formats(),
              version.editions(),
              version.copies(),
              edition.online());
      case EDITION ->
          new Listed(
              urls.of(edition.id()),
              edition.title().name(),
              edition.year(),
              edition.formats(),
              1,
              edition.copies(),
              edition.online());
    };
  }

  private List<Links.Anchor> byline(Hit hit) {
    List<Links.Anchor> byline = new ArrayList<>();
    List<Credit> creators = hit.work().creators();
    for (int i = 0; i < creators.size(); i++) {
      Credit credit = creators.get(i);
      List<Span> name =
          i < hit.creators().size()
              ? hit.creators().get(i)
              : List.of(new Span(credit.agent().name(), false));
      boolean obvious =
          credit.role() == Role.AUTHOR
              || credit.role() == Role.CREATOR
              || credit.role() == Role.ISSUING_BODY;
      String role = obvious ? "" : words.label(credit.role()).toLowerCase(words.locale());
      byline.add(new Links.Anchor(Marked.html(name), site.urls().of(credit.agent().id()), role));
    }
    return byline;
  }

  private List<Reason> reasons(Hit hit, Listed listed) {
    List<Reason> reasons = new ArrayList<>();
    String workTitle = hit.work().title().name();
    if (state.listing() != Listing.WORK
        && hit.edition().role() == Embodiment.Role.MAIN
        && !Folding.fold(listed.name()).contains(Folding.fold(workTitle))) {
      reasons.add(
          new Reason(
              words.text("find.hit.of." + state.listing().code()),
              Marked.html(List.of(new Span(workTitle, false)))));
    }
    for (Hit.Reason reason : hit.reasons()) {
      // The work's title, once given, says all that another of its titles would.
      if (reasons.isEmpty()
          || reason.kind() != Clue.Kind.ALSO_KNOWN_AS
          || state.listing() == Listing.WORK) {
        reasons.add(new Reason(words.label(reason.kind()), Marked.html(reason.text())));
      }
    }
    return reasons;
  }

  private List<String> facts(WorkSummary work, EditionSummary edition, Listed listed) {
    if (listed.editions() == 1) {
      return present(
          Stream.concat(
              version(edition.version()),
              Stream.of(edition.statement(), imprint(edition, listed.year()))));
    }
    Stream<String> what =
        state.listing() == Listing.WORK
            ? Stream.of(languages(work.languages()))
            : version(edition.version());
    return present(Stream.concat(Stream.of(words.text("count.editions", listed.editions())), what));
  }

  private Links.Anchor best(WorkSummary work, EditionSummary edition) {
    boolean retitled =
        !Folding.fold(edition.title().name()).equals(Folding.fold(work.title().name()));
    String name =
        String.join(
            ", ",
            present(Stream.of(retitled ? edition.title().name() : "", imprint(edition, null))));
    Stream<String> format =
        work.formats().size() > 1
            ? edition.formats().stream().limit(1).map(words::label)
            : Stream.empty();
    Stream<String> version =
        state.listing() == Listing.WORK && work.versions() > 1
            ? version(edition.version())
            : Stream.empty();
    return new Links.Anchor(
        name.isEmpty() ? edition.title().name() : name,
        site.urls().of(edition.id()),
        String.join(" · ", present(Stream.concat(format, version))));
  }

  private Stream<String> version(EditionSummary.Version version) {
    return Stream.of(
        languages(version.languages()),
        credits(version.credits()),
        version.abridged() ? words.label(Trait.ABRIDGED) : "");
  }

  private String credits(List<Credit> credits) {
    if (credits.isEmpty()) {
      return "";
    }
    Role role = credits.get(0).role();
    List<String> names =
        credits.stream()
            .filter(credit -> credit.role() == role)
            .limit(CREDITS_NAMED)
            .map(credit -> credit.agent().name())
            .toList();
    return words.text("find.hit.credit", role.code(), words.list(names));
  }

  private String languages(List<String> codes) {
    if (codes.size() <= LANGUAGES_NAMED + 1) {
      return codes.stream().map(words::language).collect(joining(", "));
    }
    String named =
        codes.stream().limit(LANGUAGES_NAMED).map(words::language).collect(joining(", "));
    return words.text("find.hit.languages", named, codes.size() - LANGUAGES_NAMED);
  }

  /** The publisher and the year, unless that year has been shown already. */
  private String imprint(EditionSummary edition, @Nullable Integer shown) {
    String year = Objects.equals(edition.year(), shown) ? "" : words.year(edition.year());
    return String.join(", ", present(Stream.of(edition.publisher(), year)));
  }

  private String shelfMark(EditionSummary edition) {
    String branch =
        edition.branches().size() == 1 ? site.labels().branch(edition.branches().get(0)) : "";
    return String.join(" · ", present(Stream.of(branch, edition.callNumber())));
  }

  private static List<String> present(Stream<String> texts) {
    return texts.filter(text -> !text.isEmpty()).toList();
  }
}
