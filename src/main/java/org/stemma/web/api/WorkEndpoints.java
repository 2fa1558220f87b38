package org.stemma.web.api;

import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.availability.Stock;
import org.stemma.index.WorkSummary;
import org.stemma.model.Expression;
import org.stemma.model.WorkBlock;
import org.stemma.search.Catalogue;
import org.stemma.search.Slice;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Endpoint;
import org.stemma.web.api.call.Paged;
import org.stemma.web.api.call.Parameter;
import org.stemma.web.api.call.SearchVocabulary;
import org.stemma.web.api.json.ExpressionJson;
import org.stemma.web.api.json.HoldingsJson;
import org.stemma.web.api.json.ManifestationJson;
import org.stemma.web.api.json.RelationshipJson;
import org.stemma.web.api.json.WorkJson;
import org.stemma.web.api.json.WorkSummaryJson;

/** Works and their expressions. */
final class WorkEndpoints {
  private static final Parameter ID = Parameter.id('w');
  private static final int SIMILAR = 20;

  static final List<Endpoint> ENDPOINTS =
      List.of(
          Endpoint.list(
                  "listWorks",
                  "/works",
                  "Several works by id, in the order asked for",
                  WorkSummaryJson.class,
                  WorkEndpoints::several)
              .taking(
                  Parameter.text(
                          "ids",
                          "Up to 100, with commas between them. A manifestation's id stands for its first work. Unknown ids are left out.")
                      .needed()),
          Endpoint.one(
                  "getWork",
                  "/works/{id}",
                  "A work with its expressions",
                  WorkJson.class,
                  WorkEndpoints::work)
              .taking(ID)
              .taking(SearchVocabulary.MANIFESTATION_FILTERS),
          Endpoint.list(
                  "listWorkManifestations",
                  "/works/{id}/manifestations",
                  "The manifestations of a work, those that can be had first",
                  ManifestationJson.class,
                  call ->
                      call.paged(
                          call.slice(new EditionFilter(call).of(block(call))),
                          ManifestationJson::of))
              .taking(ID)
              .taking(SearchVocabulary.MANIFESTATION_FILTERS),
          Endpoint.list(
                  "listWorkAvailability",
                  "/works/{id}/availability",
                  "The items of a work, with live statuses where the library has them",
                  HoldingsJson.class,
                  WorkEndpoints::availability)
              .taking(ID)
              .taking(SearchVocabulary.MANIFESTATION_FILTERS),
          Endpoint.list(
                  "listWorkRelationships",
                  "/works/{id}/relationships",
                  "Parts, sequels, adaptations, criticism and other related works",
                  RelationshipJson.class,
                  call ->
                      call.paged(
                          call.slice(block(call).work().relationships()), RelationshipJson::of))
              .taking(ID),
          Endpoint.list(
                  "listSimilarWorks",
                  "/works/{id}/similar",
                  "The works that share the most subjects and genres with one",
                  WorkSummaryJson.class,
                  call ->
                      call.paged(
                          call.slice(call.catalogue().similar(block(call).work(), SIMILAR)),
                          WorkSummaryJson::of))
              .taking(ID),
          Endpoint.one(
                  "getExpression",
                  "/expressions/{id}",
                  "An expression",
                  ExpressionJson.class,
                  WorkEndpoints::expression)
              .taking(Parameter.id('x'))
              .taking(SearchVocabulary.MANIFESTATION_FILTERS));

  private record Realisation(WorkBlock block, Expression expression) {}

  private WorkEndpoints() {}

  private static WorkBlock block(Call call) {
    return call.find('w', call.catalogue()::work, block -> block.work().id());
  }

  private static WorkJson work(Call call) {
    WorkBlock block = block(call);
    WorkSummary summary =
        call.catalogue().summaries(List.of(block.work().id())).values().stream()
            .findFirst()
            .orElseThrow(NotFoundResponse::new);
    return WorkJson.of(call, summary, block.work(), new EditionFilter(call).of(block));
  }

  private static Paged<WorkSummaryJson> several(Call call) {
    return call.paged(
        call.slice(call.catalogue().worksOf(IdParameters.asked(call, "wm"))), WorkSummaryJson::of);
  }

  private static Paged<HoldingsJson> availability(Call call) {
    EditionFilter narrowing = new EditionFilter(call);
    Slice<Stock> recorded = call.slice(narrowing.of(block(call)));
    List<Stock> current = narrowing.live(recorded.items().stream().map(Stock::edition).toList());
    return call.paged(new Slice<>(recorded.total(), current), HoldingsJson::of);
  }

  private static ExpressionJson expression(Call call) {
    Realisation found =
        call.find('x', id -> realisation(call.catalogue(), id), one -> one.expression().id());
    Set<String> own = Set.copyOf(found.expression().manifestationIds());
    List<Stock> stocks =
        new EditionFilter(call)
            .of(found.block()).stream()
                .filter(stock -> own.contains(stock.edition().id()))
                .toList();
    return ExpressionJson.of(call, found.block().work(), found.expression(), stocks);
  }

  private static Optional<Realisation> realisation(Catalogue catalogue, String id) {
    return catalogue
        .workOfExpression(id)
        .flatMap(block -> within(block, id).or(() -> within(block, catalogue.currentId(id))));
  }

  private static Optional<Realisation> within(WorkBlock block, String id) {
    return block.work().expressions().stream()
        .filter(one -> one.id().equals(id))
        .findFirst()
        .map(one -> new Realisation(block, one));
  }
}
