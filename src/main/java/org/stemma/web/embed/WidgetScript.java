package org.stemma.web.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URI;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.stemma.index.Facet;
import org.stemma.web.Site;

/**
 * static/widget.js with its modules, styles and words written into it. A module would need CORS and
 * a request for each part, and a style sheet would need a place in the host's security policy.
 */
final class WidgetScript {
  static final String PATH = "/widget.js";

  private static final String FILLED_IN = "widget/bundled.js";
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import \\{[^}]*} from \"([^\"]+)\";$");
  private static final Pattern NOT_NEEDED =
      Pattern.compile("(?ms)/\\*\\*.*?\\*/|^\\s*//[^\\n]*|^export \\{};|^export ");

  private final Site site;
  private final boolean reloads;
  private final String script;

  WidgetScript(Site site) {
    this.site = site;
    reloads = site.settings().flag("theme.reload");
    script = build();
  }

  void serve(Context ctx) {
    String text = reloads ? build() : script;
    String tag = "W/\"" + DigestUtils.sha256Hex(text).substring(0, 10) + "\"";
    ctx.header("ETag", tag)
        .header("Cache-Control", reloads ? "no-cache" : "public, max-age=3600")
        .header("Cross-Origin-Resource-Policy", "cross-origin")
        .contentType("text/javascript; charset=utf-8");
    if (tag.equals(ctx.header("If-None-Match"))) {
      ctx.status(HttpStatus.NOT_MODIFIED);
    } else {
      ctx.result(text.getBytes(UTF_8));
    }
  }

  private String build() {
    return "(()=>{\"use strict\";\n" + module("widget.js", new HashSet<>()) + "})();\n";
  }

  /** A module after those that it imports, each once. They end up sharing one scope. */
  private String module(String name, Set<String> written) {
    if (!written.add(name)) {
      return "";
    }
    if (name.equals(FILLED_IN)) {
      return "const bundled = " + bundled() + ";\n";
    }
    String code = NOT_NEEDED.matcher(site.staticText(name)).replaceAll("");
    StringBuilder text = new StringBuilder();
    IMPORT
        .matcher(code)
        .results()
        .forEach(
            line ->
                text.append(module(URI.create(name).resolve(line.group(1)).toString(), written)));
    return text.append(IMPORT.matcher(code).replaceAll("").replaceAll("(?m)^\\s+", "")).toString();
  }

  private JsonNode bundled() {
    String styles =
        site.staticText("widget.css")
            .replace(":root", ".widget")
            .replaceAll("(?s)/\\*.*?\\*/", "")
            .replaceAll("\\s+", " ")
            .replaceAll(" ?([{};,]) ?|(:) ", "$1$2");
    Map<String, Map<String, String>> messages = new LinkedHashMap<>();
    site.languages().forEach(words -> messages.put(words.tag(), WidgetMessages.of(words)));
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("styles", styles);
    all.put("messages", messages);
    all.put("facets", WidgetMessages.FACETS);
    all.put("editionFacets", Arrays.stream(Facet.values()).filter(Facet::ofEditions).toList());
    return new ObjectMapper().valueToTree(all);
  }
}
