package org.stemma.web.identify.map;

import java.util.ArrayList;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.web.Page;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.ChoiceLink;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.PageRequest;

/** The relationships of a work or an agent, as a drawing or as a list of the same links. */
@Internal
public final class MapPage {
  private MapPage() {}

  public static Page of(PageRequest request, MapData data) {
    Wording words = request.words();
    MapState state = data.state();
    Neighbours neighbours = new Neighbours(request, data);
    MapTree tree = new MapTree(neighbours, state, words);
    MapNode centre = tree.grow(neighbours.ofCentre());
    List<ChoiceLink> relationGroups =
        new ArrayList<>(
            List.of(
                ChoiceLink.of(
                    words.text("map.everything"),
                    state.showingAll().href(),
                    state.shown().isEmpty())));
    tree.counts()
        .forEach(
            (relationGroup, count) ->
                relationGroups.add(
                    new ChoiceLink(
                        relationGroup.label(words),
                        state.toggling(relationGroup).href(),
                        words.number(count),
                        state.shown().contains(relationGroup.code()))));
    Page page =
        new Page("identify/map", words.text("map.title") + " · " + centre.title())
            .with("trail", List.of(Fact.Value.link(centre.title(), centre.href())))
            .with("centre", centre)
            .with("strands", relationGroups)
            .with(
                "views",
                List.of(
                    ChoiceLink.of(
                        words.text("map.as-map"),
                        state.viewedAsList(false).href(),
                        !state.asList()),
                    ChoiceLink.of(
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
    return page;
  }
}
