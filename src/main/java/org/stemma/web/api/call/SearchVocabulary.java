package org.stemma.web.api.call;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.index.WorkCategory;
import org.stemma.model.ContentType;
import org.stemma.model.Format;
import org.stemma.model.Role;
import org.stemma.model.Trait;
import org.stemma.search.DateFacet;
import org.stemma.search.Listing;
import org.stemma.search.Matching;
import org.stemma.search.SearchField;

/** The parameters of a search, which are those of the reader's results page. */
@Internal
public final class SearchVocabulary {
  private static final int FURTHEST_YEAR = 9999;

  /** Those that tell the manifestations of a work apart. */
  public static final List<Parameter> MANIFESTATION_FILTERS =
      filters(true, DateFacet.PUBLISHED).toList();

  public static final List<Parameter> FILTERS =
      Stream.concat(MANIFESTATION_FILTERS.stream(), filters(false, DateFacet.CREATED)).toList();

  /** All that decides what is found. */
  public static final List<Parameter> ALL =
      Stream.of(
              Arrays.stream(SearchField.values())
                  .map(field -> Parameter.text(field.parameter(), description(field))),
              Stream.of(
                  Parameter.text("agent", "The id of an agent who had a part in each result."),
                  Parameter.choice(
                      "match",
                      "How closely results keep to q: all its words unless given; best reads it as the page for readers does; closest needs only its most telling words.",
                      Parameter.codes(Matching.class)),
                  Parameter.choice(
                      "role",
                      "The role that agent, or person, must have.",
                      Parameter.codes(Role.class)),
                  Parameter.choice(
                      "list",
                      "What each result stands for: a work unless given.",
                      Parameter.codes(Listing.class))),
              FILTERS.stream())
          .flatMap(part -> part)
          .toList();

  private SearchVocabulary() {}

  private static Stream<Parameter> filters(boolean ofEditions, DateFacet date) {
    String whose = ofEditions ? "of publication." : "of the work.";
    Stream<Parameter> facets =
        Arrays.stream(Facet.values())
            .filter(facet -> facet.ofEditions() == ofEditions)
            .flatMap(
                facet ->
                    Stream.of(
                        Parameter.text(
                                facet.code(),
                                description(facet)
                                    + (facet.needsAll() ? " Of several, all must hold." : ""))
                            .repeated(),
                        Parameter.text(
                                "not-" + facet.code(), "Excludes a value of " + facet.code() + ".")
                            .repeated()));
    return Stream.concat(
        facets,
        Stream.of(
            Parameter.number(
                date.code() + "-from", "The earliest year " + whose, -FURTHEST_YEAR, FURTHEST_YEAR),
            Parameter.number(
                date.code() + "-to", "The latest year " + whose, -FURTHEST_YEAR, FURTHEST_YEAR)));
  }

  private static String description(SearchField field) {
    return switch (field) {
      case ANY ->
          "Words, as in the search box: phrases in quotes, AND, OR, NOT, a final *, and fields such as title:.";
      case TITLE -> "Words of a title.";
      case PERSON -> "Words of an agent's name.";
      case ABOUT -> "Words of a subject or genre.";
      case SERIES_TITLE -> "Words of a series.";
      case PUBLISHER -> "Words of a publisher.";
      case PLACE_NAME -> "Words of a place of publication, origin or subject.";
      case CLASS_NUMBER -> "The beginning of a class or call number.";
      case IDENTIFIER -> "An ISBN, ISSN, control number or the like.";
    };
  }

  private static String description(Facet facet) {
    return switch (facet) {
      case FORMAT -> "One of " + String.join(", ", Parameter.codes(Format.class)) + ".";
      case CONTENT_TYPE -> "One of " + String.join(", ", Parameter.codes(ContentType.class)) + ".";
      case AVAILABILITY -> "available (an item is on the shelf) or unavailable.";
      case BRANCH -> "The code of a branch that has an item.";
      case ONLINE -> "yes.";
      case LANGUAGE, ORIGINAL_LANGUAGE -> "A MARC code, such as fre.";
      case CREATOR, CONTRIBUTOR -> "The id of an agent.";
      case SUBJECT -> "The id of a topic or agent.";
      case GENRE, PLACE, PERIOD, SERIES -> "The id of a " + facet.code() + ".";
      case AUDIENCE -> "children, teens, adults or specialists.";
      case ACCESSIBILITY -> "large-print, braille, captions, audio-description or sign-language.";
      case CARRIER ->
          "One of "
              + Trait.carriers(List.of(Trait.values())).stream()
                  .map(Trait::code)
                  .collect(joining(", "))
              + ".";
      case CATEGORY -> "One of " + String.join(", ", Parameter.codes(WorkCategory.class)) + ".";
      case CLASSIFICATION -> "A main class, such as lc-p or dewey-800.";
    };
  }
}
