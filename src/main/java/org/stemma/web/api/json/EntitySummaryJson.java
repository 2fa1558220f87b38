package org.stemma.web.api.json;

import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("An agent, subject, place or series by name.")
@Internal
public record EntitySummaryJson(
    @Doc("Starts with a for an agent, s for a subject, p for a place and r for a series.")
        String id,
    @Doc("As it is spoken: Henrik Ibsen.") String name,
    @Doc("What it is.") Heading.Kind kind,
    @Doc("As catalogued: 1828-1906.") @Nullable String dates,
    @Doc("Its page for readers.") String url) {
  public static EntitySummaryJson of(Call call, EntityRef entity) {
    return new EntitySummaryJson(
        entity.id(),
        entity.name(),
        entity.kind(),
        Call.given(entity.dates()),
        call.page(entity.id()));
  }
}
