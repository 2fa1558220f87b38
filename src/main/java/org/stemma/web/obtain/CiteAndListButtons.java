package org.stemma.web.obtain;

import io.javalin.http.Context;
import java.util.Optional;
import org.stemma.cite.Citation;
import org.stemma.cite.ContextObject;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.web.Obtainable;
import org.stemma.web.ReturnPath;
import org.stemma.web.Site;

/**
 * The buttons that cite something and put it on the reading list.
 *
 * @param back the path to return to once the list has changed
 */
record CiteAndListButtons(
    String citeHref, String listHref, String id, boolean listed, String back, String coins) {

  /**
   * A version or a work with one edition is listed as an edition, which has a place on a shelf. One
   * of a book's contents is listed as a work, so that the list names it.
   */
  static CiteAndListButtons of(Site site, Context ctx, Obtainable shown, Manifestation best) {
    Optional<String> contained = best.asContent(shown.id()).map(Embodiment::workId);
    String id =
        contained.orElse(
            ReadingList.canHold(shown.id()) && shown.editions().size() > 1
                ? shown.id()
                : best.id());
    return new CiteAndListButtons(
        contained
            .map(
                work ->
                    site.urls()
                        .link(
                            CitationPage.PATH,
                            ReadingList.PARAMETER,
                            work,
                            CitationPage.IN,
                            best.id()))
            .orElseGet(() -> site.urls().link(CitationPage.PATH, ReadingList.PARAMETER, best.id())),
        site.urls().link(ReadingListPages.PATH),
        id,
        ListCookie.read(ctx).ids().contains(id),
        ReturnPath.of(ctx),
        ContextObject.of(Citation.of(best, shown.id())));
  }
}
