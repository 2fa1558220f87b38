package org.stemma.web.find;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.index.WorkSummary;
import org.stemma.search.EntityCount;
import org.stemma.search.Suggestions;
import org.stemma.web.CoverCard;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** What the search box lists under itself while a reader types. */
final class SuggestionList {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The label names the list, and the status tells a screen reader how long it is. */
  record Answer(String label, String status, List<Option> options) {}

  record Option(String text, String detail, String kind, String href) {}

  private final Site site;

  SuggestionList(Site site) {
    this.site = site;
  }

  void answer(Context ctx, Suggestions found) throws IOException {
    Wording words = site.words(ctx);

    List<Option> options = new ArrayList<>();
    for (WorkSummary work : found.works()) {
      CoverCard card = site.card(work, words);
      String kind =
          work.distinctEditions() > 1
              ? words.text("count.editions", work.distinctEditions())
              : work.formats().stream().limit(1).map(words::label).collect(joining());
      options.add(new Option(card.title(), card.creator(), kind, card.href()));
    }
    Stream.concat(found.people().stream(), found.subjects().stream())
        .map(EntityCount::entity)
        .forEach(
            entity ->
                options.add(
                    new Option(
                        entity.name(),
                        entity.dates().replace('-', '–'),
                        words.label(entity.kind()),
                        site.urls().of(entity.id()))));
    Answer answer =
        new Answer(
            words.text("find.suggestions"),
            words.text("find.suggestions.count", options.size()),
            options);
    ctx.header("Cache-Control", "private, max-age=60")
        .contentType("application/json")
        .result(JSON.writeValueAsBytes(answer));
  }
}
