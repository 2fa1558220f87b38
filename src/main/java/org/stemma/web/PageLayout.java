package org.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.settings.Labels;
import org.stemma.settings.Settings;

/** Puts the header and footer around a page. */
final class PageLayout {
  /** What the layout's own templates show. */
  record Frame(
      String title,
      String name,
      String logo,
      String libraryUrl,
      List<Choice> menu,
      List<Choice> footer,
      List<Choice> languages,
      List<String> styles,
      List<String> scripts) {}

  /** One link of a list, of which one may be where the reader is. */
  record Choice(String text, String href, boolean current, String lang) {}

  private final Settings settings;
  private final Theme theme;
  private final Urls urls;
  private final Labels labels;
  private final Translations translations;
  private final Hooks hooks;
  private final Templates templates;

  PageLayout(
      Settings settings,
      Theme theme,
      Urls urls,
      Labels labels,
      Translations translations,
      Hooks hooks) {
    this.settings = settings;
    this.theme = theme;
    this.urls = urls;
    this.labels = labels;
    this.translations = translations;
    this.hooks = hooks;
    templates = new Templates(theme);
  }

  String libraryName(Wording words) {
    String name = settings.text("library.name");
    return name.isEmpty() ? words.text("site.name") : name;
  }

  void render(Context ctx, Page page) {
    hooks.decorate(ctx, page);
    Wording words = translations.of(ctx);
    Map<String, Object> variables = new HashMap<>(page.variables());
    variables.put("urls", urls);
    variables.put("labels", labels);
    variables.put("page", page);
    variables.put("frame", frame(ctx, page, words));
    if (!ctx.res().containsHeader("Cache-Control")) {
      ctx.header("Cache-Control", "no-cache");
    }
    ctx.header("Content-Language", words.tag())
        .contentType("text/html; charset=utf-8")
        .result(templates.render("layout", words, variables).getBytes(UTF_8));
  }

  private Frame frame(Context ctx, Page page, Wording words) {
    String name = libraryName(words);
    String here = urls.link(ctx.path());
    String back = ctx.method().equals(HandlerType.GET) ? ReturnPath.of(ctx) : "/";
    return new Frame(
        page.title().isEmpty() ? name : page.title() + " · " + name,
        name,
        theme.logo().isEmpty() ? "" : urls.asset(theme.logo()),
        settings.text("library.url"),
        choices(hooks.menu(), here, words),
        choices(hooks.footer(), here, words),
        translations.offered().stream()
            .map(
                other ->
                    new Choice(
                        other.ownName(),
                        urls.link("/language", "to", other.tag(), "back", back),
                        other.tag().equals(words.tag()),
                        other.tag()))
            .toList(),
        assets("site.css", page.styles()),
        assets("site.js", page.scripts()));
  }

  private List<String> assets(String common, Set<String> own) {
    return Stream.concat(Stream.of(common), own.stream()).map(urls::asset).toList();
  }

  private static List<Choice> choices(List<Hooks.MenuLink> links, String here, Wording words) {
    return links.stream()
        .map(
            link ->
                new Choice(words.text(link.key()), link.href(), here.startsWith(link.href()), ""))
        .toList();
  }
}
