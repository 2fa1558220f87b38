package org.stemma.web.embed;

import io.javalin.http.BadRequestResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.id.PublicId;
import org.stemma.index.WorkSummary;
import org.stemma.model.EntityRef;
import org.stemma.search.Catalogue;
import org.stemma.search.SearchState;
import org.stemma.web.Wording;

/** Makes attributes of what is typed or pasted into the builder: an address, an ISBN or words. */
final class Pasted {
  private static final Pattern ENTITY_PAGE =
      Pattern.compile(
          "/(?:agents|subjects|places|series)/(" + PublicId.regex(PublicId.ENTITIES) + ")\\b");
  private static final Pattern WORK_PAGE =
      Pattern.compile(
          "(?:^|/)("
              + PublicId.regex(PublicId.WORKS_AND_EDITIONS + PublicId.VERSION)
              + ")(?:$|[/?#])");

  private final Catalogue catalogue;
  private final Wording words;

  Pasted(Catalogue catalogue, Wording words) {
    this.catalogue = catalogue;
    this.words = words;
  }

  /**
   * The query string of a results page, a reading list, or the works of a person, subject or
   * series.
   */
  String search(String text) {
    Matcher page = ENTITY_PAGE.matcher(text);
    if (page.find()) {
      EntityRef entity = catalogue.entity(page.group(1)).orElseThrow(this::missing).ref();
      return (entity.kind().isAgent()
              ? SearchState.EMPTY.withAgent(entity.id(), null)
              : Catalogue.about(entity))
          .queryString();
    }
    Widget shelf = new Widget(WidgetKind.SHELF, Map.of("search", text));
    if (!shelf.listed().isEmpty()) {
      return "ids=" + String.join("-", shelf.listed());
    }
    return text.isBlank() ? "" : shelf.state().queryString();
  }

  /**
   * The attribute that names a work. Words, or nothing, give the first work that a search finds.
   */
  Map<String, String> work(String text) {
    String digits = text.replaceAll("(?i)^ISBN:?|[\\h\\p{Pd}]", "");
    if (digits.matches("\\d{9}[\\dXx]|\\d{13}")) {
      return Map.of("isbn", digits);
    }
    Matcher page = WORK_PAGE.matcher(text);
    Optional<String> id =
        page.find()
            ? workOf(page.group(1))
            : catalogue.hits(SearchState.of(text).withSize(1), words.locale()).items().stream()
                .findFirst()
                .map(hit -> hit.work().id());
    return Map.of("work", id.orElseThrow(this::missing));
  }

  private Optional<String> workOf(String id) {
    return switch (id.charAt(0)) {
      case PublicId.EDITION -> catalogue.edition(id).map(edition -> edition.work().id());
      case PublicId.VERSION -> catalogue.workOfExpression(id).map(block -> block.work().id());
      default ->
          catalogue.summaries(List.of(id)).values().stream().findFirst().map(WorkSummary::id);
    };
  }

  private BadRequestResponse missing() {
    return new BadRequestResponse(words.text("widget.missing"));
  }
}
