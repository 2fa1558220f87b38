package org.stemma.web.embed;

import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.search.SearchField;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** The HTML that puts a widget on another site, in each of the three ways. */
final class Snippets {
  private final Site site;
  private final Context ctx;
  private final Widget widget;
  private final Wording words;

  Snippets(Site site, Context ctx, Widget widget) {
    this.site = site;
    this.ctx = ctx;
    this.widget = widget;
    words =
        site.languages().stream()
            .filter(one -> one.tag().equals(widget.get("lang")))
            .findFirst()
            .orElseGet(() -> site.words(ctx));
  }

  String script() {
    return "<script src=\"%s\" async></script>\n%s"
        .formatted(address(site.urls().link(WidgetScript.PATH)), element());
  }

  /** The link inside is what readers see if the script does not load. */
  String element() {
    StringBuilder tag = new StringBuilder(widget.kind().tag());
    widget
        .attributes()
        .forEach(
            (name, value) ->
                tag.append(' ')
                    .append(name)
                    .append(Widget.FLAGS.contains(name) ? "" : "=\"" + escaped(value) + "\""));
    return "<%s>\n  <a href=\"%s\"%s>%s</a>\n</%s>"
        .formatted(
            tag,
            address(widget.link(site.urls())),
            target(),
            escaped(title()),
            widget.kind().tag());
  }

  String frame() {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    widget.attributes().forEach((name, value) -> parameters.put(name, List.of(value)));
    return "<iframe src=\"%s\"\n  title=\"%s\" width=\"100%%\" height=\"%d\" frameborder=\"0\" loading=\"lazy\"></iframe>"
        .formatted(
            address(site.urls().link(FramePage.PATH + widget.kind().code(), parameters)),
            escaped(title()),
            widget.kind().frameHeight());
  }

  String form() {
    StringBuilder form =
        new StringBuilder(
            "<form action=\"%s\" role=\"search\"%s>\n"
                .formatted(address(site.urls().search()), target()));
    form.append(
        "  <label>%s <input type=\"search\" name=\"q\"></label>\n"
            .formatted(escaped(words.text("search.label"))));
    Map<String, List<String>> fixed =
        new LinkedHashMap<>(widget.state().withText(SearchField.ANY, "").parameters());
    fixed.put("lang", widget.get("lang").isEmpty() ? List.of() : List.of(widget.get("lang")));
    fixed.forEach(
        (name, values) ->
            values.forEach(
                value ->
                    form.append(
                        "  <input type=\"hidden\" name=\"%s\" value=\"%s\">\n"
                            .formatted(name, escaped(value)))));
    return form.append(
            "  <button>%s</button>\n</form>".formatted(escaped(words.text("search.button"))))
        .toString();
  }

  String title() {
    if (!widget.get("heading").isEmpty()) {
      return widget.get("heading");
    }
    return widget.kind().hasBox() ? words.text("search.label") : words.text("widget.open");
  }

  private String target() {
    return widget.get("new-tab").isEmpty() ? "" : " target=\"_blank\"";
  }

  private String address(String link) {
    return escaped(site.urls().absolute(ctx, link));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
