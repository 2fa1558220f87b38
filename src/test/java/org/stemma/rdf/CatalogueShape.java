package org.stemma.rdf;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.stemma.model.CatalogueWalk;
import org.stemma.model.Credit;
import org.stemma.model.Embodiment;
import org.stemma.model.EntityRef;
import org.stemma.model.Expression;
import org.stemma.model.Manifestation;
import org.stemma.model.Relationship;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.text.Folding;

/** A catalogue's works, versions, editions and relationships as lines that hold no minted id. */
public final class CatalogueShape {
  private final Function<Manifestation, String> editionName;
  private final Map<String, String> names = new HashMap<>();
  private final SortedSet<String> lines = new TreeSet<>();

  private CatalogueShape(Function<Manifestation, String> editionName) {
    this.editionName = editionName;
  }

  /** A work is named by its first place in an edition, a version by that and its languages. */
  public static SortedSet<String> of(
      CatalogueWalk walk, Function<Manifestation, String> editionName) {
    CatalogueShape shape = new CatalogueShape(editionName);
    walk.works(block -> block.homeManifestations().forEach(shape::name));
    walk.works(
        block ->
            block
                .work()
                .expressions()
                .forEach(
                    version ->
                        shape.names.merge(
                            version.id(),
                            new TreeSet<>(version.languages()).toString(),
                            String::concat)));
    walk.works(shape::describe);
    return shape.lines;
  }

  private void name(Manifestation edition) {
    names.put(edition.id(), editionName.apply(edition));
    for (int i = 0; i < edition.embodiments().size(); i++) {
      Embodiment embodiment = edition.embodiments().get(i);
      // The versions of a parallel text have no order.
      String place =
          names.get(edition.id()) + "." + (embodiment.role() == Embodiment.Role.MAIN ? "main" : i);
      names.merge(embodiment.workId(), place, BinaryOperator.minBy(naturalOrder()));
      names.merge(embodiment.expressionId(), place, BinaryOperator.minBy(naturalOrder()));
    }
  }

  private void describe(WorkBlock block) {
    Work work = block.work();
    add(
        "work",
        work.id(),
        work.relationships(),
        Map.of(
            "kind",
            work.kind(),
            "title",
            work.title().full(),
            "year",
            String.valueOf(work.year()),
            "language",
            work.originalLanguage(),
            "creator",
            work.credits().stream().limit(1).map(c -> c.agent().name()).toList(),
            "credits",
            credits(work.credits()),
            "other-titles",
            new TreeSet<>(work.otherTitles().stream().map(Folding::fold).toList()),
            "representative",
            names.get(work.expressions().get(0).id()),
            "subjects",
            new TreeSet<>(work.subjects().stream().map(EntityRef::name).toList())));
    for (Expression version : work.expressions()) {
      add(
          "version",
          version.id(),
          version.relationships(),
          Map.of(
              "work",
              names.get(work.id()),
              "languages",
              new TreeSet<>(version.languages()),
              "content",
              version.contentType(),
              "credits",
              credits(version.credits()),
              "abridged",
              version.abridged(),
              "year",
              String.valueOf(version.year()),
              "revision",
              version.revision(),
              "title",
              version.title()));
    }
    for (Manifestation edition : block.homeManifestations()) {
      add(
          "edition",
          edition.id(),
          edition.relationships(),
          Map.of(
              "title",
              edition.description().title().full(),
              "formats",
              new TreeSet<>(edition.description().formats()),
              "published",
              String.valueOf(edition.description().published()),
              "copies",
              edition.items().size(),
              "series",
              new TreeSet<>(
                  edition.series().stream()
                      .map(p -> p.series().name() + " " + p.number())
                      .toList()),
              "embodies",
              edition.embodiments().stream()
                  .sorted(
                      comparing(
                          e ->
                              e.role() == Embodiment.Role.MAIN ? names.get(e.expressionId()) : "~"))
                  .map(e -> e.role().code() + " " + names.get(e.expressionId()))
                  .toList()));
    }
  }

  private void add(
      String level, String id, List<Relationship> relationships, Map<String, Object> facts) {
    facts.forEach(
        (fact, value) -> lines.add(level + "-" + fact + " " + names.get(id) + " " + value));
    relationships.forEach(
        r ->
            lines.add(
                level
                    + "-link "
                    + names.get(id)
                    + " "
                    + r.relation().code()
                    + " "
                    + names.getOrDefault(r.targetId(), '"' + r.title() + "\" " + r.creator())
                    + (r.label().isEmpty() ? "" : " " + r.label())));
  }

  private static SortedSet<String> credits(List<Credit> credits) {
    return new TreeSet<>(
        credits.stream().map(c -> c.role().code() + " " + c.agent().name()).toList());
  }
}
