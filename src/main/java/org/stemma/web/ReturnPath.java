package org.stemma.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The path to which a link or form brings the reader back, without the site's prefix. */
public final class ReturnPath {
  private static final int LONGEST_QUERY = 2000;
  private static final Pattern LOCAL_PATH = Pattern.compile("/(?![/\\\\])[!-~]*");

  private ReturnPath() {}

  /** The address of this request, less the parameter that would overrule a choice of language. */
  public static String of(Context ctx) {
    String query =
        Arrays.stream(requireNonNullElse(ctx.queryString(), "").split("&"))
            .filter(pair -> !pair.startsWith(LanguageChoice.PARAMETER + "="))
            .collect(joining("&"));
    return query.isEmpty() || query.length() > LONGEST_QUERY
        ? ctx.path()
        : ctx.path() + "?" + query;
  }

  /** The given path, unless it is missing or would lead off this site. */
  public static String checked(@Nullable String path, String otherwise) {
    return path != null && LOCAL_PATH.matcher(path).matches() ? path : otherwise;
  }
}
