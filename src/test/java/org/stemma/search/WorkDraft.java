package org.stemma.search;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.stemma.model.ContentType;
import org.stemma.model.Credit;
import org.stemma.model.EntityRef;
import org.stemma.model.Expression;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Work;

/** A work of {@link Stacks}. It has a version for each language and translator of its editions. */
final class WorkDraft {
  final String id;
  final String title;
  final List<Credit> credits = new ArrayList<>();
  final List<EntityRef> subjects = new ArrayList<>();
  Integer year;
  private final Stacks stacks;
  private final List<Relationship> relationships = new ArrayList<>();
  private final List<String> versions = new ArrayList<>();

  WorkDraft(Stacks stacks, String id, String title) {
    this.stacks = stacks;
    this.id = id;
    this.title = title;
  }

  static Title title(String text) {
    String[] parts = (text + " : ").split(" : ", -1);
    return new Title(
        Title.Kind.PROPER, parts[0], parts[1], "", text.startsWith("The ") ? 4 : 0, "");
  }

  WorkDraft by(String name, String... variants) {
    credits.add(new Credit(stacks.person(name, variants), Role.AUTHOR));
    return this;
  }

  WorkDraft about(EntityRef subject) {
    subjects.add(subject);
    return this;
  }

  WorkDraft about(WorkDraft other) {
    relationships.add(new Relationship(Relation.ABOUT, other.id, other.title, "", null, "", ""));
    return this;
  }

  WorkDraft year(Integer created) {
    year = created;
    return this;
  }

  EditionDraft edition() {
    EditionDraft edition = new EditionDraft(stacks, "m" + (stacks.editions.size() + 1), this);
    stacks.editions.add(edition);
    return edition;
  }

  String versionIn(EditionDraft edition) {
    String version = edition.language + edition.credits;
    if (!versions.contains(version)) {
      versions.add(version);
    }
    return "x" + id.substring(1) + String.format("%03d", versions.indexOf(version));
  }

  Work build() {
    List<Expression> expressions = new ArrayList<>();
    stacks.editions.stream()
        .filter(edition -> edition.works.contains(this))
        .collect(groupingBy(this::versionIn, LinkedHashMap::new, toList()))
        .forEach(
            (version, editions) ->
                expressions.add(
                    new Expression(
                        version,
                        title,
                        List.of(editions.get(0).language),
                        ContentType.TEXT,
                        "",
                        "",
                        false,
                        editions.get(0).credits,
                        null,
                        List.of(),
                        editions.stream().map(edition -> edition.id).toList())));
    return new Work(
        id,
        Work.Kind.SINGLE,
        title(title),
        List.of(),
        credits,
        year,
        "",
        List.of(),
        subjects,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        relationships,
        expressions);
  }
}
