package org.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.eclipse.jetty.http.MimeTypes;
import org.stemma.model.StemmaException;

/** Serves static/. An address with a file's fingerprint may be cached for ever. */
final class Assets {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^@import (?:url\\()?\"([^\":]+)\"\\)?;");
  private static final int DEEPEST_IMPORT = 4;

  private static final class Asset {
    final byte[] content;
    final String type;
    final String fingerprint;

    Asset(byte[] content, String type) {
      this.content = content;
      this.type = type.startsWith("text/") ? type + "; charset=utf-8" : type;
      fingerprint = DigestUtils.sha256Hex(content).substring(0, 10);
    }
  }

  private final Theme theme;
  private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

  Assets(Theme theme) {
    this.theme = theme;
  }

  String fingerprint(String name) {
    return find(name)
        .orElseThrow(() -> new IllegalStateException("Missing static/" + name))
        .fingerprint;
  }

  String text(String name) {
    return new String(
        find(name).orElseThrow(() -> new StemmaException("Missing static/" + name)).content, UTF_8);
  }

  void serve(Context ctx, String name) {
    Asset asset = find(name).orElseThrow(NotFoundResponse::new);
    String tag = "W/\"" + asset.fingerprint + "\"";
    boolean named = asset.fingerprint.equals(ctx.queryParam("v"));
    ctx.header("Cache-Control", named ? "public, max-age=31536000, immutable" : "public, no-cache");
    ctx.header("ETag", tag).contentType(asset.type);
    if (tag.equals(ctx.header("If-None-Match"))) {
      ctx.status(HttpStatus.NOT_MODIFIED);
    } else {
      ctx.result(asset.content);
    }
  }

  private Optional<Asset> find(String name) {
    return theme.reloads()
        ? load(name)
        : Optional.ofNullable(loaded.computeIfAbsent(name, key -> load(key).orElse(null)));
  }

  private Optional<Asset> load(String name) {
    String type = MimeTypes.DEFAULTS.getMimeByExtension(name);
    if (type == null) {
      return Optional.empty();
    }
    Optional<byte[]> content =
        name.endsWith(".css")
            ? styleSheet("static/" + name, 0).map(text -> text.getBytes(UTF_8))
            : theme.bytes("static/" + name);
    return content.map(bytes -> new Asset(bytes, type));
  }

  /** A style sheet with those that it imports written into it, so that it takes one request. */
  private Optional<String> styleSheet(String path, int depth) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    Function<MatchResult, String> imported =
        line -> Matcher.quoteReplacement(styleSheet(folder + line.group(1), depth + 1).orElse(""));
    return theme
        .text(path)
        .map(text -> depth == DEEPEST_IMPORT ? text : IMPORT.matcher(text).replaceAll(imported));
  }
}
