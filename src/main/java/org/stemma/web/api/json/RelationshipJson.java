package org.stemma.web.api.json;

import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("A link to another work, expression or manifestation.")
@Internal
public record RelationshipJson(
    @Doc(value = "Read from the owner to the target.", codes = Relation.class) Term relation,
    @Doc("The target, if the library has it.") @Nullable String id,
    @Doc("The target's page for readers.") @Nullable String url,
    @Doc("The target's title.") String title,
    @Doc("The name of the target's creator.") @Nullable String creator,
    @Doc("The target's date.") @Nullable Integer year,
    @Doc("The record's own words for the relationship: Parody of.") @Nullable String note) {
  public static RelationshipJson of(Call call, Relationship link) {
    String id = Call.given(link.targetId());
    return new RelationshipJson(
        Term.of(call, link.relation()),
        id,
        id == null ? null : call.page(id),
        link.title(),
        Call.given(link.creator()),
        link.year(),
        Call.given(link.label()));
  }
}
