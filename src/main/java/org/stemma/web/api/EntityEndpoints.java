package org.stemma.web.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Entity;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;
import org.stemma.web.api.call.Endpoint;
import org.stemma.web.api.call.Paged;
import org.stemma.web.api.call.Parameter;
import org.stemma.web.api.json.EntityJson;
import org.stemma.web.api.json.WorkSummaryJson;

/** Agents, subjects, places and series. */
final class EntityEndpoints {
  static final List<Endpoint> ENDPOINTS =
      List.of(
          endpoint("getAgent", "/agents/{id}", "A person, family, organisation or meeting", 'a'),
          endpoint("getSubject", "/subjects/{id}", "A topic, genre or period", 's'),
          endpoint("getPlace", "/places/{id}", "A place", 'p'),
          endpoint("getSeries", "/series/{id}", "A series", 'r'),
          Endpoint.list(
                  "listSeriesWorks",
                  "/series/{id}/works",
                  "The works of a series, in the order of its numbering",
                  SeriesPartJson.class,
                  EntityEndpoints::parts)
              .taking(Parameter.id('r')));

  @Doc("A work in a series.")
  record SeriesPartJson(
      @Doc("Its numbering there.") @Nullable String number, @JsonUnwrapped WorkSummaryJson work) {}

  private EntityEndpoints() {}

  private static Endpoint endpoint(String name, String path, String summary, char letter) {
    return Endpoint.one(
            name,
            path,
            summary,
            EntityJson.class,
            call -> EntityJson.of(call, entity(call, letter)))
        .taking(Parameter.id(letter));
  }

  private static Entity entity(Call call, char letter) {
    return call.find(letter, call.catalogue()::entity, entity -> entity.ref().id());
  }

  private static Paged<SeriesPartJson> parts(Call call) {
    return call.paged(
        call.catalogue().series(entity(call, 'r').ref().id(), call.offset(), call.state().size()),
        (unused, part) ->
            new SeriesPartJson(Call.given(part.number()), WorkSummaryJson.of(call, part.work())));
  }
}
