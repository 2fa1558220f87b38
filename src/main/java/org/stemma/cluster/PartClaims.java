package org.stemma.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Level;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.text.Folding;

/** Makes the claim of one contained work, with what it takes over from its edition. */
final class PartClaims {
  private static final int MOST_TRANSLATORS_OF_ALL = 2;

  private final EditionEvidence facts;
  private final TitleKeys titles;

  PartClaims(EditionEvidence facts, TitleKeys titles) {
    this.facts = facts;
    this.titles = titles;
  }

  Claim claim(ContainedWork part, Claim.Kind kind, Title shown) {
    boolean unsigned =
        part.creator() == null
            && !facts.isDeclared()
            && (part.reference().responsibility().isEmpty() || !part.agents().isEmpty());
    Agent creator = unsigned ? inherited(part) : part.creator();
    Optional<Title> controlled =
        part.reference().titles().stream()
            .filter(
                title -> title.kind() == Title.Kind.UNIFORM || title.kind() == Title.Kind.ORIGINAL)
            .findFirst()
            .map(titles::withoutFormQualifier);
    Title transcribed =
        titles.withoutFormQualifier(
            shown.equals(part.title())
                ? part.reference().titles().stream()
                    .filter(title -> title.kind() == Title.Kind.PROPER)
                    .findFirst()
                    .orElse(shown)
                : shown);
    Set<Naming.Sign> signs = titles.forms(part.reference().titles());
    if (titles.isGeneric(part.title()) && controlled.isEmpty()) {
      signs.add(Naming.Sign.GENERIC);
    }
    if (facts.description.has(Trait.DRAMA) && facts.nature == Nature.TEXT) {
      signs.add(Naming.Sign.PLAY);
    }
    Naming naming =
        new Naming(
            transcribed,
            titles.of(transcribed),
            controlled.orElse(null),
            controlled.map(titles::of).orElse(null),
            List.of(),
            List.of(),
            facts.version.translated() && controlled.isEmpty()
                ? titles.bracketed(transcribed).stream().toList()
                : List.of(),
            signs);
    String declared = IdentifierKeys.ofExpression(part.reference().identifiers());
    return new Claim(
        facts.record
            + "#part:"
            + (part.key().id()
                    + (part.creator() == null
                        ? ""
                        : " " + Folding.fold(part.creator().person() ? part.creator().key() : ""))
                    + declared)
                .replace('#', '+'),
        kind,
        nature(creator),
        creator,
        part.agents().stream()
            .filter(agent -> !agent.equals(creator) && agent.role().level() == Level.WORK)
            .toList(),
        naming,
        IdentifierKeys.ofWork(part.reference().identifiers()),
        new Publication(
            facts.year(),
            null,
            "",
            0,
            declared.isEmpty() ? List.of() : List.of(IdentifierKeys.VERSION + declared),
            List.of(),
            0,
            0,
            ""),
        version(part, creator, declared),
        new Claim.Tie(
            Relation.HAS_PART,
            part.index(),
            "",
            switch (part.evidence()) {
              case ENTRY, LINK -> "The record has an entry for it as a contained work.";
              case TITLE_STATEMENT -> "It is one of the titles on the title page.";
              case ADDED_TITLE -> "The record has a title entry for it.";
              case CONTENTS -> Claim.Tie.LISTED;
            }));
  }

  private @Nullable Agent inherited(ContainedWork part) {
    boolean body =
        facts.creator != null
            && !facts.creator.person()
            && part.evidence() != Reference.Evidence.ENTRY;
    return body ? facts.creator : facts.authorOfParts();
  }

  private Nature nature(@Nullable Agent creator) {
    if (creator == null || facts.isDeclared()) {
      return facts.nature;
    }
    return creator.role() == Role.COMPOSER
        ? Nature.MUSIC
        : creator.role() == Role.AUTHOR && facts.nature == Nature.MUSIC
            ? Nature.TEXT
            : facts.nature;
  }

  /** A part takes the edition's translators only where they can be taken to have done it all. */
  private Version version(ContainedWork part, @Nullable Agent creator, String declared) {
    Version whole = facts.version;
    List<Agent> makers =
        new ArrayList<>(
            part.agents().stream()
                .filter(agent -> agent.role().level() == Level.EXPRESSION)
                .toList());
    boolean theirs =
        creator == null
            ? facts.creator == null
            : creator.equals(facts.creator)
                || (facts.creator != null && creator.mayBe(facts.creator));
    if (makers.isEmpty() && !facts.isDeclared()) {
      makers.addAll(whole.makers());
      if (makers.stream().filter(agent -> agent.role() == Role.TRANSLATOR).count()
          > (theirs ? MOST_TRANSLATORS_OF_ALL : 1)) {
        makers.removeIf(agent -> agent.role() == Role.TRANSLATOR);
      }
    }
    // An album's languages are those of some of its tracks, and nothing says which.
    List<String> languages =
        part.reference().languages().isEmpty()
                && !facts.isDeclared()
                && facts.nature != Nature.MUSIC
            ? whole.languages().stream().limit(1).toList()
            : part.reference().languages();
    boolean certain =
        theirs && facts.nature != Nature.MUSIC && facts.description.originalLanguages().size() <= 1;
    return new Version(
        languages,
        whole.content(),
        makers,
        "",
        false,
        whole.abridged() && !facts.isDeclared(),
        whole.translated(),
        certain ? whole.originalLanguage() : "",
        facts.isDeclared() ? declared : "");
  }
}
