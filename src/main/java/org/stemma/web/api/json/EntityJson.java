package org.stemma.web.api.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.search.Catalogue;
import org.stemma.search.EntityCount;
import org.stemma.search.RoleWorks;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("An agent, subject, place or series.")
@Internal
public record EntityJson(
    @JsonUnwrapped EntitySummaryJson entity,
    @Doc("Every name that it is known by, the preferred one first.") List<NomenJson> nomens,
    @Doc("Its IRIs and numbers in other systems.") List<String> identifiers,
    @Doc("Its dates, occupation, scope and the like.") List<StatementJson> statements,
    @Doc("Its class numbers.") List<NumberJson> classifications,
    @Doc("Pseudonyms, members, broader and narrower terms, birthplaces.")
        List<RelatedEntityJson> relationships,
    @Doc("Others of the same name.") List<EntityCountJson> namesakes,
    @Doc("The agents who share the most works with an agent.") List<EntityCountJson> collaborators,
    @Doc("An agent's works, by what the agent did.") List<RoleJson> roles,
    @Doc("The works that are about it, in the genre or in the series.") SearchLinkJson subjectOf) {
  private static final int COLLABORATORS = 20;

  @Doc("One name of an agent, subject or place.")
  record NomenJson(
      @Doc("As it is filed: Ibsen, Henrik.") String name,
      @Doc("How it stands to the other names.") Nomen.Category category,
      @Doc("What else tells namesakes apart, such as a fuller form.") @Nullable String qualifier,
      @Doc("The same in its own script, where the name is romanised.")
          @Nullable String originalScript,
      @Doc("By its MARC code.") @Nullable Term language,
      @Doc("An ISO 15924 code.") @Nullable String script,
      @Doc("The vocabulary or authority file that has it.") @Nullable String scheme,
      @Doc("When it is used.") @Nullable String context) {
    static NomenJson of(Call call, Nomen nomen) {
      Heading heading = nomen.heading();
      return new NomenJson(
          heading.name(),
          nomen.category(),
          Call.given(heading.qualifier()),
          Call.given(heading.originalScript()),
          nomen.language().isEmpty() ? null : Term.language(call, nomen.language()),
          Call.given(nomen.script()),
          Call.given(nomen.scheme()),
          Call.given(nomen.context()));
    }
  }

  @Doc("A link to another agent, subject, place or series.")
  record RelatedEntityJson(
      @Doc(value = "Read from the owner to this one.", codes = Relation.class) Term relation,
      @JsonUnwrapped EntitySummaryJson target) {}

  @Doc("The works in which an agent has one role.")
  record RoleJson(
      @Doc(value = "What the agent did.", codes = Role.class) Term role,
      @JsonUnwrapped SearchLinkJson works) {}

  public static EntityJson of(Call call, Entity entity) {
    Catalogue catalogue = call.catalogue();
    EntityRef ref = entity.ref();
    boolean agent = ref.kind().isAgent();
    List<RoleWorks> roles = agent ? catalogue.worksByRole(ref.id(), 1) : List.of();
    List<EntityCount> collaborators =
        agent ? catalogue.collaborators(ref.id(), COLLABORATORS) : List.of();
    return new EntityJson(
        EntitySummaryJson.of(call, ref),
        call.each(entity.nomens(), NomenJson::of),
        entity.identifiers(),
        call.each(entity.statements(), StatementJson::of),
        NumberJson.classes(entity.classifications()),
        entity.related().stream()
            .map(
                link ->
                    new RelatedEntityJson(
                        Term.of(call, link.relation()), EntitySummaryJson.of(call, link.target())))
            .toList(),
        call.each(catalogue.namesakes(ref), EntityCountJson::of),
        call.each(collaborators, EntityCountJson::of),
        roles.stream()
            .map(
                one ->
                    new RoleJson(
                        Term.of(call, one.role()),
                        new SearchLinkJson(one.total(), call.search(one.all()))))
            .toList(),
        new SearchLinkJson(
            catalogue.worksAbout(ref, 1).total(), call.search(Catalogue.about(ref))));
  }
}
