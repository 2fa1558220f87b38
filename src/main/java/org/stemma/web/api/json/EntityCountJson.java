package org.stemma.web.api.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.stemma.annotation.Internal;
import org.stemma.search.EntityCount;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("An agent, subject, place or series with a number of works.")
@Internal
public record EntityCountJson(
    @JsonUnwrapped EntitySummaryJson entity,
    @Doc("The works that it has a part in or is a subject of.") long workCount) {
  public static EntityCountJson of(Call call, EntityCount counted) {
    return new EntityCountJson(EntitySummaryJson.of(call, counted.entity()), counted.works());
  }
}
