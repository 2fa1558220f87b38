package org.stemma.web.staff;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.id.PublicId;
import org.stemma.model.EntityRef;
import org.stemma.search.BrowseList;
import org.stemma.search.Catalogue;
import org.stemma.search.Hit;
import org.stemma.search.SearchState;
import org.stemma.search.Suggestions;
import org.stemma.staff.Dossier;
import org.stemma.staff.Workbench;
import org.stemma.text.Folding;
import org.stemma.web.Wording;

/** Looks up works and entities to act on, by words, by id or by the address of their page. */
final class DossierSearch {
  private static final Pattern ID =
      Pattern.compile("(?:\\S*/)?(" + PublicId.regex(PublicId.ALL) + ")(?:[?#]\\S*)?");
  private static final int MOST_NAMES = 15;

  /** Something that was found. */
  record Found(String id, String title, List<String> facts, String href) {}

  private final StaffRequest request;
  private final Workbench workbench;
  private final Catalogue catalogue;
  private final Wording words;
  private final UnaryOperator<String> link;

  /** The link function gives the address that choosing a result leads to. */
  DossierSearch(StaffRequest request, Workbench workbench, UnaryOperator<String> link) {
    this.request = request;
    this.workbench = workbench;
    this.catalogue = request.site().catalogue();
    this.words = request.words();
    this.link = link;
  }

  /** The kinds are the first letters of the wanted ids, such as "w" for works only. */
  List<Found> find(String query, String kinds) {
    if (query.isEmpty()) {
      return List.of();
    }
    Stream<Found> byWords =
        kinds.equals("w")
            ? works(query)
            : Stream.concat(
                suggested(query), kinds.chars().boxed().flatMap(kind -> listed(query, kind)));
    Set<String> seen = new HashSet<>();
    return Stream.concat(byId(query), byWords)
        .filter(found -> kinds.indexOf(found.id().charAt(0)) >= 0 && seen.add(found.id()))
        .toList();
  }

  private Stream<Found> byId(String query) {
    Matcher id = ID.matcher(query);
    return (id.matches() ? workbench.dossier(id.group(1)) : Optional.<Dossier>empty())
        .stream()
            .map(new DossierViews(request)::of)
            .map(view -> found(view.id(), view.title(), view.facts()));
  }

  private Stream<Found> works(String query) {
    return catalogue.hits(SearchState.of(query), words.locale()).items().stream()
        .map(Hit::work)
        .map(
            work ->
                found(
                    work.id(),
                    work.title().full(),
                    DossierViews.present(
                        work.creators().isEmpty() ? "" : work.creators().get(0).agent().name(),
                        words.year(work.year()),
                        work.formats().stream().limit(3).map(words::label).collect(joining(", ")),
                        words.text("count.editions", work.editions()))));
  }

  private Stream<Found> suggested(String query) {
    Suggestions suggestions = catalogue.suggest(query);
    return Stream.concat(suggestions.people().stream(), suggestions.subjects().stream())
        .map(named -> entity(named.entity(), named.works()));
  }

  /** Uses the A to Z lists too, because suggestions give only the most used names. */
  private Stream<Found> listed(String query, int kind) {
    BrowseList list =
        kind == PublicId.AGENT
            ? BrowseList.PEOPLE
            : kind == PublicId.SERIES ? BrowseList.SERIES : BrowseList.SUBJECTS;
    String start = String.join(" ", Folding.words(query));
    Map<String, Long> works = new LinkedHashMap<>();
    catalogue.browse(list, query, "", MOST_NAMES).entries().stream()
        .filter(
            entry ->
                !start.isEmpty()
                    && String.join(" ", Folding.words(entry.heading())).startsWith(start))
        .forEach(entry -> works.putIfAbsent(entry.id(), entry.works()));
    return catalogue.entities(works.keySet()).entrySet().stream()
        .map(named -> entity(named.getValue().ref(), works.getOrDefault(named.getKey(), 0L)));
  }

  private Found entity(EntityRef ref, long works) {
    return found(
        ref.id(),
        ref.name(),
        DossierViews.present(
            words.label(ref.kind()),
            ref.dates().replace('-', '–'),
            words.text("count.works", works)));
  }

  private Found found(String id, String title, List<String> facts) {
    return new Found(id, title, facts, link.apply(id));
  }
}
