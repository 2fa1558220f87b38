package org.stemma.web.embed;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.index.Facet;
import org.stemma.model.Coded;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.web.Page;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** A form for a widget's options, with the widget itself and the code to copy. */
final class BuilderPage {
  static final String PATH = "/embed";

  private static final List<String> AUDIENCES =
      List.of("children", "teens", "adults", "specialists");
  private static final int MOST_BRANCHES = 500;

  record Option(String value, String label, boolean chosen) {}

  /** One way to embed: "script", "frame" or "form". */
  record Code(String way, String html) {}

  private final Site site;

  BuilderPage(Site site) {
    this.site = site;
  }

  void show(Context ctx) {
    Wording words = site.words(ctx);
    WidgetKind kind = Coded.parse(WidgetKind.class, field(ctx, "kind")).orElse(WidgetKind.SHELF);
    Page page =
        new Page("embed/builder", words.text("embed.title"))
            .style("embed.css")
            .script("embed.js")
            .noIndex()
            .with("action", site.urls().link(PATH))
            .with("script", site.urls().link(WidgetScript.PATH))
            .with(
                "typed",
                Stream.of(
                        "search", "work", "heading", "size", "accent", "new-tab", "no-suggestions")
                    .collect(toMap(name -> name, name -> field(ctx, name))))
            .with(
                "kinds",
                Arrays.stream(WidgetKind.values())
                    .map(one -> new Option(one.code(), words.label(one), one == kind))
                    .toList())
            .with("branches", branches(ctx, words))
            .with(
                "audiences",
                AUDIENCES.stream()
                    .map(
                        code ->
                            option(
                                ctx,
                                "audience",
                                code,
                                words.facetValue(Facet.AUDIENCE, code, code)))
                    .toList())
            .with(
                "themes",
                Widget.THEMES.stream()
                    .map(code -> option(ctx, "theme", code, words.text("embed.theme." + code)))
                    .toList())
            .with(
                "languages",
                site.languages().stream()
                    .map(
                        one ->
                            option(
                                ctx,
                                "language",
                                one.tag(),
                                one.locale().getDisplayName(words.locale())))
                    .toList());
    try {
      Snippets snippets = new Snippets(site, ctx, widget(ctx, kind, words));
      List<Code> codes =
          new ArrayList<>(
              List.of(new Code("script", snippets.script()), new Code("frame", snippets.frame())));
      if (kind.hasBox()) {
        codes.add(new Code("form", snippets.form()));
      }
      page.with("preview", snippets.element()).with("codes", codes);
    } catch (BadRequestResponse | SearchLimitException fault) {
      ctx.status(HttpStatus.BAD_REQUEST);
      page.with("fault", fault.getMessage());
    }
    site.render(ctx, page);
  }

  private Widget widget(Context ctx, WidgetKind kind, Wording words) {
    Map<String, String> given = new HashMap<>();
    kind.attributes().forEach(name -> given.put(name, field(ctx, name)));
    // On this page "lang" is the language of the builder itself.
    given.put("lang", field(ctx, "language"));
    given.remove("theme", Widget.THEMES.get(0));
    Pasted pasted = new Pasted(site.catalogue(), words);
    if (kind == WidgetKind.WORK) {
      given.remove("work");
      given.putAll(pasted.work(field(ctx, "work")));
    } else {
      given.put("search", pasted.search(field(ctx, "search")));
    }
    if (kind == WidgetKind.SHELF
        && field(ctx, "search").isEmpty()
        && field(ctx, "heading").isEmpty()) {
      given.put(
          "heading",
          site.languages().stream()
              .filter(one -> one.tag().equals(field(ctx, "language")))
              .findFirst()
              .orElse(words)
              .text("embed.new"));
    }
    return Widget.of(kind, given::get, words);
  }

  private List<Option> branches(Context ctx, Wording words) {
    return site
        .catalogue()
        .facet(SearchState.EMPTY, Facet.BRANCH, "", 0, MOST_BRANCHES, words.locale())
        .items()
        .stream()
        .map(branch -> option(ctx, "branch", branch.value(), branch.label()))
        .sorted(comparing(Option::label, java.text.Collator.getInstance(words.locale())))
        .toList();
  }

  private static Option option(Context ctx, String field, String value, String label) {
    return new Option(value, label, value.equals(field(ctx, field)));
  }

  private static String field(Context ctx, String name) {
    return requireNonNullElse(ctx.queryParam(name), "").strip();
  }
}
