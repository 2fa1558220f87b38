package org.stemma.web.api;

import org.jspecify.annotations.Nullable;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;

@Doc("An agent, subject, place or series by name.")
record EntitySummaryJson(
    @Doc("Starts with a for an agent, s for a subject, p for a place and r for a series.")
        String id,
    @Doc("As it is spoken: Henrik Ibsen.") String name,
    @Doc("What it is.") Heading.Kind kind,
    @Doc("As catalogued: 1828-1906.") @Nullable String dates,
    @Doc("Its page for readers.") String url) {
  static EntitySummaryJson of(Call call, EntityRef entity) {
    return new EntitySummaryJson(
        entity.id(),
        entity.name(),
        entity.kind(),
        Call.given(entity.dates()),
        call.page(entity.id()));
  }
}
