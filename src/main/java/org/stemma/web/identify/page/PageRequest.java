package org.stemma.web.identify.page;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.id.PublicId;
import org.stemma.index.WorkSummary;
import org.stemma.model.EntityRef;
import org.stemma.search.SearchState;
import org.stemma.settings.Labels;
import org.stemma.web.CoverCard;
import org.stemma.web.Covers;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/**
 * One request for a page, with the wording, addresses and covers that a view needs. It gives no way
 * to the catalogue, which only loaders read.
 */
@Internal
public final class PageRequest {

  private final Site site;
  private final Context ctx;
  private final Wording words;

  public PageRequest(Site site, Context ctx) {
    this.site = site;
    this.ctx = ctx;
    words = site.words(ctx);
  }

  public static boolean isId(String text) {
    return PublicId.isAnyOf(PublicId.ALL, text);
  }

  public Wording words() {
    return words;
  }

  public Labels labels() {
    return site.labels();
  }

  public Covers covers() {
    return site.covers();
  }

  String libraryName() {
    return site.name(words);
  }

  /** A work for a shelf of covers, with its year as the note. */
  public CoverCard card(WorkSummary work) {
    return site.card(work, words);
  }

  public CoverCard card(WorkSummary work, String note) {
    return site.card(work, words, note);
  }

  String absoluteAddress(String id) {
    return urls().absolute(ctx, urls().of(id));
  }

  public String mapAddress(String id) {
    return urls().of(id) + "/map";
  }

  public List<String> parameters(String name) {
    return ctx.queryParams(name);
  }

  /** The search whose filters came along in the address. */
  public SearchState search() {
    return SearchState.parse(ctx.queryParamMap());
  }

  public Urls urls() {
    return site.urls();
  }

  /** The id in the address, which must be of the kind that the address is for. */
  public String id() {
    String id = ctx.pathParam("id");
    if (!isId(id) || !(urls().link(ctx.path()) + "/").startsWith(urls().of(id) + "/")) {
      throw new NotFoundResponse();
    }
    return id;
  }

  public String parameter(String name) {
    return requireNonNullElse(ctx.queryParam(name), "").strip();
  }

  /** The page of a list that is asked for, counted from 1. */
  public int page() {
    return SearchState.parse(Map.of("page", List.of(parameter("page")))).page();
  }

  /**
   * Checks that the id in the address has not been merged into another.
   *
   * @throws MovedException with the current address and the same parameters, if it has
   */
  public void requireCurrent(String currentId, String subPage) {
    if (!currentId.equals(id())) {
      throw new MovedException(urls().with(urls().of(currentId) + subPage, ctx.queryParamMap()));
    }
  }

  public Fact.Value link(EntityRef entity) {
    return Fact.Value.link(entity.name(), urls().of(entity.id()));
  }
}
