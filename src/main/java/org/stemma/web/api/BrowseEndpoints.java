package org.stemma.web.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.search.BrowseList;
import org.stemma.search.BrowsePage;
import org.stemma.search.Shelf;
import org.stemma.search.Showcase;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;
import org.stemma.web.api.call.Endpoint;
import org.stemma.web.api.call.Parameter;
import org.stemma.web.api.json.EntitySummaryJson;
import org.stemma.web.api.json.ManifestationSummaryJson;
import org.stemma.web.api.json.WorkSummaryJson;

/** The catalogue as a whole, its A-Z lists and its shelf. */
final class BrowseEndpoints {
  private static final Parameter POSITION =
      Parameter.text("position", "As next or previous gives it.");

  static final List<Endpoint> ENDPOINTS =
      List.of(
          Endpoint.one(
                  "getCatalogue",
                  "/catalogue",
                  "The catalogue as a whole",
                  CatalogueJson.class,
                  BrowseEndpoints::catalogue)
              .like("/catalogue"),
          Endpoint.one(
                  "browse",
                  "/browse/{index}",
                  "A stretch of an A–Z list",
                  HeadingsJson.class,
                  BrowseEndpoints::headings)
              .taking(
                  Parameter.choice("index", "The list.", Parameter.codes(BrowseList.class))
                      .needed(),
                  Parameter.text("from", "The letters at which to open it."),
                  POSITION,
                  Parameter.SIZE)
              .like("/browse/people?from=ibsen&size=3"),
          Endpoint.one(
                  "browseShelf",
                  "/shelf",
                  "A stretch of the shelf, across all branches",
                  ShelfJson.class,
                  BrowseEndpoints::shelf)
              .taking(
                  Parameter.text("at", "The call number around which to open it."),
                  POSITION,
                  Parameter.SIZE)
              .like("/shelf?at=PT8876&size=3"));

  @Doc("The catalogue as a whole.")
  record CatalogueJson(
      @Doc("The library's name.") String name,
      @Doc("How many works it has.") long workCount,
      @Doc("How many editions it has.") long manifestationCount,
      @Doc("The names of the imports that its records came in.") List<String> sources,
      @Doc("Works with many expressions, as on the home page.") List<WorkSummaryJson> featured,
      @Doc("Its home page.") String url) {}

  @Doc("A stretch of an A–Z list.")
  record HeadingsJson(
      @Doc("In filing order.") List<HeadingJson> results,
      @Doc("The address of the stretch before, if there is one.") @Nullable String previous,
      @Doc("The address of the stretch after, if there is one.") @Nullable String next) {}

  @Doc("A line of an A–Z list.")
  record HeadingJson(
      @Doc("As it is filed: Ibsen, Henrik.") String heading,
      @Doc("A person's dates, or a work's creator.") @Nullable String detail,
      @Doc("The work, agent, subject, place or series that it leads to.") String id,
      @Doc("How many works it leads to.") long workCount,
      @Doc("Where the line is a variant, the heading that is used instead.") @Nullable String see,
      @Doc("Related headings.") List<EntitySummaryJson> seeAlso,
      @Doc("The page for readers.") String url) {
    static HeadingJson of(Call call, BrowsePage.Entry entry) {
      return new HeadingJson(
          entry.heading(),
          Call.given(entry.detail()),
          entry.id(),
          entry.works(),
          Call.given(entry.see()),
          call.each(entry.seeAlso(), EntitySummaryJson::of),
          call.page(entry.id()));
    }
  }

  @Doc("A stretch of the shelf.")
  record ShelfJson(
      @Doc("In shelf order.") List<ShelfPlaceJson> results,
      @Doc("The address of the stretch before, if there is one.") @Nullable String previous,
      @Doc("The address of the stretch after, if there is one.") @Nullable String next) {}

  @Doc("A manifestation in its place on the shelf.")
  record ShelfPlaceJson(
      @Doc("Its call number.") String callNumber,
      @Doc("Its work.") WorkSummaryJson work,
      @Doc("The manifestation.") ManifestationSummaryJson manifestation) {
    static ShelfPlaceJson of(Call call, Shelf.Entry entry) {
      return new ShelfPlaceJson(
          entry.callNumber(),
          WorkSummaryJson.of(call, entry.work()),
          ManifestationSummaryJson.of(call, entry.edition()));
    }
  }

  private BrowseEndpoints() {}

  private static CatalogueJson catalogue(Call call) {
    Showcase shown = call.catalogue().showcase(call.words().locale());
    return new CatalogueJson(
        call.site().name(call.words()),
        shown.works(),
        shown.editions(),
        call.catalogue().sources(),
        call.each(shown.manyVersions(), WorkSummaryJson::of),
        call.absolute(call.site().urls().home()));
  }

  private static HeadingsJson headings(Call call) {
    BrowsePage page =
        call.catalogue()
            .browse(
                call.named("index", BrowseList.class),
                call.text("from"),
                call.text("position"),
                call.state().size());
    return new HeadingsJson(
        call.each(page.entries(), HeadingJson::of),
        call.changed("position", page.previous()),
        call.changed("position", page.next()));
  }

  private static ShelfJson shelf(Call call) {
    Shelf shelf =
        call.catalogue().shelf(call.text("at"), call.text("position"), call.state().size());
    return new ShelfJson(
        call.each(shelf.entries(), ShelfPlaceJson::of),
        call.changed("position", shelf.previous()),
        call.changed("position", shelf.next()));
  }
}
