package org.stemma.web.identify.work;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stemma.index.Facet;
import org.stemma.model.ContentType;
import org.stemma.model.Expression;
import org.stemma.model.Work;
import org.stemma.web.Pagination;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.PageOfList;
import org.stemma.web.identify.page.PageRequest;

/**
 * One page of a work's editions, under their languages and versions. However many editions there
 * are, a page has a bounded number of rows.
 */
record VersionList(
    List<Language> languages,
    List<EditionRow> collections,
    String allCollections,
    int collected,
    Pagination pages) {
  private static final int VERSIONS_A_PAGE = 15;
  private static final int VERSIONS_WHEN_MANY = 3;
  private static final int EDITIONS_A_PAGE = 25;
  private static final int EDITIONS_WHEN_MANY = 3;
  private static final int COLLECTIONS_IN_VIEW = 5;

  /** Versions in one language, with the address of all of them where these are only some. */
  record Language(String name, List<Version> versions, int total, String more) {}

  /**
   * A version, with some or all of the editions that pass. The total is what its own page lists,
   * which includes collections.
   */
  record Version(
      String name,
      String href,
      List<String> marks,
      int total,
      boolean hasMore,
      List<EditionRow> editions) {}

  /** The options of each version, the reader's language first and then the original. */
  static List<List<EditionOption>> byVersion(
      Wording words, Work work, List<EditionOption> options) {
    Map<String, List<EditionOption>> versions = new LinkedHashMap<>();
    Map<String, Integer> inLanguage = new HashMap<>();
    for (EditionOption option : options) {
      versions.computeIfAbsent(option.version().id(), id -> new ArrayList<>()).add(option);
      inLanguage.merge(language(option), 1, Integer::sum);
    }
    Comparator<String> languages =
        comparing((String code) -> !code.equals(words.marcLanguage()))
            .thenComparing(code -> !code.equals(work.originalLanguage()))
            .thenComparing(String::isEmpty)
            .thenComparing(code -> -inLanguage.getOrDefault(code, 0))
            .thenComparing(words::language);
    ContentType usual = work.expressions().get(0).contentType();
    return versions.values().stream()
        .sorted(
            comparing((List<EditionOption> version) -> language(version.get(0)), languages)
                .thenComparing(version -> version.get(0).version().abridged())
                .thenComparing(version -> version.get(0).version().contentType() != usual)
                .thenComparing(version -> -version.size()))
        .toList();
  }

  static VersionList of(
      PageRequest request, Work work, List<EditionOption> chosen, EditionListState narrowing) {
    List<EditionOption> own = chosen.stream().filter(option -> !option.collected()).toList();
    Set<String> seen = new HashSet<>();
    List<EditionOption> collected =
        chosen.stream().filter(o -> o.collected() && seen.add(o.edition().id())).toList();
    if (own.isEmpty()) {
      PageOfList paging = PageOfList.of(request.page(), collected.size(), EDITIONS_A_PAGE);
      return new VersionList(
          List.of(),
          rows(request, work, paging.of(collected)),
          "",
          collected.size(),
          paging.links(narrowing::href));
    }
    List<List<EditionOption>> versions = byVersion(request.words(), work, own);
    boolean alone = versions.size() == 1;
    Map<String, List<List<EditionOption>>> inLanguage =
        versions.stream()
            .collect(
                Collectors.groupingBy(
                    version -> language(version.get(0)), LinkedHashMap::new, Collectors.toList()));
    // The many versions in one language must not push the other languages off the page.
    boolean sampled =
        versions.size() > VERSIONS_A_PAGE
            && inLanguage.size() > 1
            && narrowing.filters().values(Facet.LANGUAGE).isEmpty();
    List<List<EditionOption>> listed =
        inLanguage.entrySet().stream()
            .flatMap(
                e ->
                    (sampled && !e.getKey().isEmpty()
                            ? first(e.getValue(), VERSIONS_WHEN_MANY)
                            : e.getValue())
                        .stream())
            .toList();
    PageOfList paging =
        alone
            ? PageOfList.of(request.page(), own.size(), EDITIONS_A_PAGE)
            : PageOfList.of(request.page(), listed.size(), VERSIONS_A_PAGE);
    int most = own.size() <= EDITIONS_A_PAGE ? EDITIONS_A_PAGE : EDITIONS_WHEN_MANY;
    List<Language> languages = new ArrayList<>();
    inLanguage.forEach(
        (code, all) -> {
          List<Version> shown =
              (alone ? listed : paging.of(listed))
                  .stream()
                      .filter(version -> language(version.get(0)).equals(code))
                      .map(
                          version ->
                              version(
                                  request,
                                  work,
                                  narrowing,
                                  alone ? paging.of(version) : first(version, most),
                                  !alone && first(version, most).size() < version.size(),
                                  chosen))
                      .toList();
          String more =
              listed.containsAll(all)
                  ? ""
                  : narrowing.with(narrowing.filters().choose(Facet.LANGUAGE, code)).href();
          if (!shown.isEmpty()) {
            // The link also opens the versions that have this language as their second.
            long total =
                versions.stream()
                    .filter(version -> version.get(0).languages().contains(code))
                    .count();
            languages.add(new Language(name(request.words(), code), shown, (int) total, more));
          }
        });
    List<EditionOption> someCollected = first(collected, COLLECTIONS_IN_VIEW);
    return new VersionList(
        languages,
        rows(request, work, someCollected),
        someCollected.size() < collected.size() ? narrowing.collections(true).href() : "",
        collected.size(),
        paging.links(narrowing::href));
  }

  boolean isEmpty() {
    return languages.isEmpty() && collections.isEmpty();
  }

  // A link to "1 more" would take as much room as the row that it hides, so that row is shown.
  private static <T> List<T> first(List<T> all, int most) {
    return all.size() <= most + 1 ? all : all.subList(0, most);
  }

  private static Version version(
      PageRequest request,
      Work work,
      EditionListState narrowing,
      List<EditionOption> shown,
      boolean hasMore,
      List<EditionOption> chosen) {
    Expression version = shown.get(0).version();
    return new Version(
        VersionName.of(request.words(), work, version),
        narrowing.at(version.id()).top(),
        VersionName.marks(request.words(), work, version),
        (int) chosen.stream().filter(option -> option.version().id().equals(version.id())).count(),
        hasMore,
        rows(request, work, shown));
  }

  private static List<EditionRow> rows(
      PageRequest request, Work work, List<EditionOption> options) {
    return options.stream().map(option -> EditionRow.of(request, work, option)).toList();
  }

  private static String name(Wording words, String language) {
    return language.isEmpty() ? words.text("version.no-language") : words.language(language);
  }

  private static String language(EditionOption option) {
    return option.languages().isEmpty() ? "" : option.languages().get(0);
  }
}
