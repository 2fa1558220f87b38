package org.stemma.web.obtain;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.id.PublicId;
import org.stemma.web.Wording;

/** The ids of works and editions, in the order in which they were added. */
record ReadingList(List<String> ids) {
  static final String PARAMETER = "ids";

  /** So many ids fit well within a cookie, and within a link sent by mail. */
  static final int MOST = 100;

  static final ReadingList EMPTY = new ReadingList(List.of());

  static boolean canHold(String id) {
    return PublicId.isAnyOf(PublicId.WORKS_AND_EDITIONS, id);
  }

  /** Passes over what is no id, such as the full stop that a mail program takes into a link. */
  static ReadingList parse(@Nullable String text) {
    return new ReadingList(
        Arrays.stream(requireNonNullElse(text, "").split("\\W+"))
            .filter(ReadingList::canHold)
            .distinct()
            .toList());
  }

  /** The list in a request's address. */
  static ReadingList asked(Context ctx, Wording words) {
    ReadingList list = parse(String.join("-", ctx.queryParams(PARAMETER)));
    if (list.isTooLong()) {
      throw new BadRequestResponse(words.text("list.too-long", MOST));
    }
    return list;
  }

  boolean isTooLong() {
    return ids.size() > MOST;
  }

  ReadingList with(ReadingList more) {
    return new ReadingList(Stream.concat(ids.stream(), more.ids.stream()).distinct().toList());
  }

  ReadingList without(ReadingList others) {
    return new ReadingList(ids.stream().filter(id -> !others.ids.contains(id)).toList());
  }

  List<String> works() {
    return ids.stream().filter(id -> PublicId.is(PublicId.WORK, id)).toList();
  }

  List<String> editions() {
    return ids.stream().filter(id -> PublicId.is(PublicId.EDITION, id)).toList();
  }

  /** The list as a link or a cookie holds it. */
  String text() {
    return String.join("-", ids);
  }
}
