package org.stemma.web.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.stemma.search.EntityCount;

@Doc("An agent, subject, place or series with a number of works.")
record EntityCountJson(
    @JsonUnwrapped EntitySummaryJson entity,
    @Doc("The works that it has a part in or is a subject of.") long workCount) {
  static EntityCountJson of(Call call, EntityCount counted) {
    return new EntityCountJson(EntitySummaryJson.of(call, counted.entity()), counted.works());
  }
}
