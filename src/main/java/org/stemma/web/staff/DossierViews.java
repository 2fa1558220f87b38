package org.stemma.web.staff;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.stemma.cluster.Decision;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.EntityRef;
import org.stemma.model.Expression;
import org.stemma.model.Heading;
import org.stemma.model.Manifestation;
import org.stemma.model.Relationship;
import org.stemma.model.Work;
import org.stemma.staff.Dossier;
import org.stemma.staff.Proposal;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** Builds the {@link DossierView} of a work or entity, in the librarian's language. */
final class DossierViews {
  private final Wording words;
  private final Urls urls;

  DossierViews(StaffRequest request) {
    this.words = request.words();
    this.urls = request.urls();
  }

  DossierView of(Dossier dossier) {
    return dossier instanceof Dossier.OfWork work ? work(work) : entity((Dossier.OfEntity) dossier);
  }

  static List<String> present(String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).toList();
  }

  private DossierView work(Dossier.OfWork dossier) {
    Work work = dossier.block().work();
    Map<String, Manifestation> editions =
        dossier.block().manifestations().stream()
            .collect(toMap(Manifestation::id, edition -> edition));
    return new DossierView(
        work.id(),
        true,
        words.label(work.kind()),
        work.title().full(),
        present(
            dossier.creator(),
            words.year(work.year()),
            work.originalLanguage().isEmpty() ? "" : words.language(work.originalLanguage()),
            words.text("count.versions", work.expressions().size()),
            words.text("count.editions", editions.size())),
        edit(work.id()),
        urls.of(work.id()),
        work.expressions().stream().map(version -> group(work, version, editions)).toList(),
        work.relationships().stream().map(link -> tie(work.id(), link)).toList());
  }

  private DossierView.Group group(
      Work work, Expression version, Map<String, Manifestation> editions) {
    List<String> heading =
        present(
            words.list(version.languages().stream().map(words::language).toList()),
            words.label(version.contentType()),
            words.list(
                version.credits().stream()
                    .map(credit -> credit.agent().name())
                    .distinct()
                    .limit(3)
                    .toList()),
            version.revision(),
            version.abridged() ? words.text("staff.abridged") : "");
    boolean representative = version.id().equals(work.expressions().get(0).id());
    return new DossierView.Group(
        String.join(" · ", heading),
        version.title(),
        representative
            ? ""
            : ProposalParameters.link(
                urls,
                new Proposal(
                    Decision.Action.REPRESENT, work.id(), List.of(version.id()), "", null, "")),
        version.manifestationIds().stream()
            .map(id -> row(requireNonNull(editions.get(id)), version))
            .toList());
  }

  private DossierView.Row row(Manifestation edition, Expression version) {
    EditionDescription description = edition.description();
    Embodiment embodiment =
        edition.embodiments().stream()
            .filter(part -> part.expressionId().equals(version.id()))
            .findFirst()
            .orElseThrow();
    return new DossierView.Row(
        edition.id(),
        description.title().full(),
        present(
            description.first(Attribute.RESPONSIBILITY),
            description.first(Attribute.PUBLISHER),
            words.years(description.published()),
            words.label(description.formats().get(0)),
            description.first(Attribute.EXTENT)),
        (embodiment.role() == Embodiment.Role.CONTAINED
                ? words.text("staff.contained", embodiment.title()) + " · "
                : "")
            + edition.record(),
        embodiment.reason(),
        urls.of(edition.id()));
  }

  private DossierView.Tie tie(String id, Relationship link) {
    boolean held = !link.targetId().isEmpty();
    return new DossierView.Tie(
        words.label(link.relation()),
        link.title(),
        link.creator(),
        link.reason(),
        held ? edit(link.targetId()) : "",
        ProposalParameters.link(
            urls,
            new Proposal(
                Decision.Action.UNRELATE,
                id,
                List.of(),
                link.targetId(),
                link.relation(),
                held ? "" : link.title())));
  }

  private DossierView entity(Dossier.OfEntity dossier) {
    EntityRef ref = dossier.entity().ref();
    return new DossierView(
        ref.id(),
        false,
        words.label(ref.kind()),
        ref.name(),
        present(
            ref.dates().replace('-', '–'),
            words.text("staff.headings.count", dossier.forms().size())),
        edit(ref.id()),
        urls.of(ref.id()),
        List.of(
            new DossierView.Group("", "", "", dossier.forms().stream().map(this::row).toList())),
        dossier.entity().related().stream()
            .map(
                link ->
                    new DossierView.Tie(
                        words.label(link.relation()),
                        link.target().name(),
                        link.target().dates().replace('-', '–'),
                        "",
                        edit(link.target().id()),
                        ProposalParameters.link(
                            urls,
                            new Proposal(
                                Decision.Action.UNRELATE,
                                ref.id(),
                                List.of(),
                                link.target().id(),
                                link.relation(),
                                ""))))
            .toList());
  }

  /** Cataloguers tell headings apart by their filed form, so that is what is shown. */
  private DossierView.Row row(Dossier.Form form) {
    Heading heading = form.heading();
    List<String> details =
        new ArrayList<>(
            List.of(
                form.authority()
                    ? words.text("staff.authority")
                    : words.text("count.editions", form.editions())));
    details.addAll(form.titles());
    String name =
        String.join(
            ", ",
            present(
                heading.name(), heading.qualifier(), heading.dates(), heading.originalScript()));
    return new DossierView.Row(
        form.pick(),
        name.isEmpty() ? words.label(heading.kind()) : name,
        details,
        String.join(" · ", heading.identifiers()),
        "",
        "");
  }

  private String edit(String id) {
    return urls.link(StaffPaths.edit(id));
  }
}
