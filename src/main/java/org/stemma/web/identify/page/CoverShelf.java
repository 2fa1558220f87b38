package org.stemma.web.identify.page;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.index.WorkSummary;
import org.stemma.model.EntityRef;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.web.CoverCard;

/**
 * Some works under a heading.
 *
 * @param more the text of the link to all of them, which is empty where there are no more
 */
@Internal
public record CoverShelf(
    String id, String heading, List<CoverCard> cards, String more, String href) {
  /** As many as fill a row on a wide screen, and two on a phone. */
  public static final int ROW = 6;

  /** Under a heading that names someone, a card need not name them again. */
  public static CoverCard without(EntityRef agent, CoverCard card) {
    return card.creator().equals(agent.name())
        ? new CoverCard(card.href(), card.title(), "", card.note(), card.cover())
        : card;
  }

  public CoverShelf without(EntityRef agent) {
    return new CoverShelf(
        id, heading, cards.stream().map(card -> without(agent, card)).toList(), more, href);
  }

  public static CoverShelf of(
      PageRequest request, String id, String heading, Slice<WorkSummary> works, SearchState all) {
    List<CoverCard> cards = works.items().stream().map(work -> request.card(work)).toList();
    String more =
        works.total() > cards.size()
            ? request.words().text("shelf.all", works.total())
            : works.total() > 1 ? request.words().text("shelf.search") : "";
    return new CoverShelf(id, heading, cards, more, request.urls().search(all));
  }
}
