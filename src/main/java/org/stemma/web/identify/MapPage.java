package org.stemma.web.identify;

import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.List;
import org.stemma.web.Page;
import org.stemma.web.Wording;

/** The relationships of a work or an agent, as a drawing or as a list of the same links. */
final class MapPage {
  private MapPage() {}

  static String address(Visit visit, String id) {
    return visit.urls().of(id) + "/map";
  }

  static void answer(Visit visit) {
    Wording words = visit.words();
    MapState state = MapState.of(visit, visit.id());
    Neighbours neighbours = new Neighbours(visit, state);
    Neighbours.Around around = neighbours.of(visit.id()).orElseThrow(NotFoundResponse::new);
    if (visit.redirectedTo(around.centre().id(), "/map")) {
      return;
    }
    MapTree tree = new MapTree(neighbours, state, words);
    MapNode centre = tree.grow(around);
    List<Choice> strands =
        new ArrayList<>(
            List.of(
                Choice.of(
                    words.text("map.everything"),
                    state.showingAll().href(),
                    state.shown().isEmpty())));
    tree.counts()
        .forEach(
            (strand, count) ->
                strands.add(
                    new Choice(
                        words.label(strand),
                        state.toggling(strand).href(),
                        words.number(count),
                        state.shown().contains(strand.code()))));
    Page page =
        new Page("identify/map", words.text("map.title") + " · " + centre.title())
            .with("trail", List.of(Fact.Value.link(centre.title(), centre.href())))
            .with("centre", centre)
            .with("strands", strands)
            .with(
                "views",
                List.of(
                    Choice.of(
                        words.text("map.as-map"),
                        state.viewedAsList(false).href(),
                        !state.asList()),
                    Choice.of(
                        words.text("map.as-list"),
                        state.viewedAsList(true).href(),
                        state.asList())))
            .with("fold", state.folded().equals(state) ? null : state.folded().href())
            .style("identify/map.css")
            .script("identify/map.js")
            .meta("robots", "noindex, nofollow");
    if (!state.asList()) {
      page.with("wide", WideLayout.of(centre)).with("narrow", NarrowLayout.of(centre));
    }
    visit.render(page);
  }
}
