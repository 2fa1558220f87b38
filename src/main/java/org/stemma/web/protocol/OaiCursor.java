package org.stemma.web.protocol;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in a list, and all that a resumption token holds.
 *
 * <p>Lists are in order of id and go on after the last id sent. An import therefore shifts nothing,
 * and a token never expires and works on any server.
 *
 * @param sent how many records came before
 */
record OaiCursor(
    RecordSchema schema, long from, long until, String set, String afterId, long sent) {
  private static final Pattern TOKEN =
      Pattern.compile("(\\w+):(-?\\d{1,19}):(-?\\d{1,19})?:([^:]*):(\\w+):(\\d{1,18})");

  static OaiCursor of(OaiRequest request) {
    String token = request.argument(OaiRequest.TOKEN);
    if (token.isEmpty()) {
      return new OaiCursor(
          request.schema(), request.from(), request.until(), request.argument("set"), "", 0);
    }
    Matcher parts = TOKEN.matcher(token);
    Optional<RecordSchema> schema =
        parts.matches() ? RecordSchema.forOai(parts.group(1)) : Optional.empty();
    try {
      return new OaiCursor(
          schema.orElseThrow(OaiCursor::badToken),
          Long.parseLong(parts.group(2)),
          parts.group(3) == null ? Long.MAX_VALUE : Long.parseLong(parts.group(3)),
          parts.group(4),
          parts.group(5),
          Long.parseLong(parts.group(6)));
    } catch (NumberFormatException e) {
      throw badToken();
    }
  }

  static OaiError badToken() {
    return new OaiError("badResumptionToken", "This repository gave no such token.");
  }

  String tokenAfter(String lastId, int count) {
    return String.join(
        ":",
        schema.oaiPrefix,
        "" + from,
        until == Long.MAX_VALUE ? "" : "" + until,
        set,
        lastId,
        "" + (sent + count));
  }
}
