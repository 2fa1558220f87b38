package org.stemma.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Heading;
import org.stemma.model.RecordKey;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.WorkAuthorityDescription;

/** The claims that a record makes about other works and editions, stated or only implied. */
final class ReferenceClaims {
  private static final int MOST_SUBJECTS = 2;

  private final RecordKey record;
  private final TitleKeys titles;
  private final Agents agents;
  private final List<Claim> claims = new ArrayList<>();

  ReferenceClaims(RecordKey record, TitleKeys titles, Agents agents) {
    this.record = record;
    this.titles = titles;
    this.agents = agents;
  }

  List<Claim> of(WorkAuthorityDescription authority) {
    for (int i = 0; i < authority.references().size(); i++) {
      Reference reference = authority.references().get(i);
      boolean declared = authority.declared() != null;
      stated(
          reference,
          i,
          reference.relation(),
          declared ? declaredCreator(reference) : agents.creator(reference.contributions()),
          declared ? Nature.DECLARED : Nature.TEXT,
          declared ? reason(reference) : "An authority record says so.");
    }
    return claims;
  }

  List<Claim> of(EditionEvidence facts, Claim main) {
    List<Reference> references = facts.description.references();
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      if (!ContainedWorks.isPart(reference, facts) && isOfAWork(reference)) {
        Relation relation =
            facts.nature.followsTitle() ? sharpened(reference, facts) : reference.relation();
        Nature sought =
            relation == Relation.ADAPTATION_OF || reference.relation() == Relation.ABOUT
                ? Nature.TEXT
                : facts.nature;
        stated(
            reference,
            i,
            relation,
            creator(reference, relation, facts),
            facts.isDeclared() ? Nature.DECLARED : sought,
            reason(reference));
      }
    }
    if (facts.nature.followsTitle()) {
      whole(main);
      sources(facts, main);
      if (facts.nature != Nature.RETELLING && !facts.description.has(Trait.FICTION)) {
        subjects(facts);
      }
    }
    return claims;
  }

  /**
   * Neither "Works. Selections" nor a line of a serial's contents names a work that can be linked
   * to.
   */
  private static boolean isOfAWork(Reference reference) {
    return !(reference.relation() == Relation.HAS_PART
            && reference.evidence() == Reference.Evidence.CONTENTS)
        && reference.titles().stream()
            .limit(1)
            .noneMatch(title -> title.kind() == Title.Kind.COLLECTIVE);
  }

  /** Older records relate a film to its novel without saying how. */
  private static Relation sharpened(Reference reference, EditionEvidence facts) {
    if (reference.relation() == Relation.ABOUT && facts.nature == Nature.RETELLING) {
      return Relation.ADAPTATION_OF;
    }
    if (reference.relation() == Relation.ABOUT
        && facts.isLiterary()
        && facts.nature != Nature.STUDY) {
      // A story with another work as its subject draws on it, but the record does not say how.
      return Relation.RELATED;
    }
    boolean vague =
        reference.relation() == Relation.RELATED || reference.relation() == Relation.HAS_PART;
    return vague && ContainedWorks.isSource(reference, facts)
        ? Relation.ADAPTATION_OF
        : reference.relation();
  }

  /** A declared link is followed by its identifier, so a bare name is only there to be shown. */
  private @Nullable Agent declaredCreator(Reference reference) {
    return reference.responsibility().isEmpty()
        ? agents.creator(reference.contributions())
        : new Agent("", reference.responsibility(), "", List.of(), false, "", false, Role.CREATOR);
  }

  private @Nullable Agent creator(Reference reference, Relation relation, EditionEvidence facts) {
    if (facts.isDeclared()) {
      return declaredCreator(reference);
    }
    Agent named =
        agents.creator(Headings.contributions(reference, facts.description.contributions()));
    if (named != null || reference.relation() == Relation.ABOUT) {
      return named;
    }
    if (relation == Relation.ADAPTATION_OF) {
      return facts.agents.stream()
          .filter(agent -> agent.role() == Role.SOURCE_AUTHOR)
          .findFirst()
          .orElse(facts.nature == Nature.RETELLING ? facts.authorOfParts() : null);
    }
    boolean theirs =
        reference.evidence() != Reference.Evidence.ENTRY
            && (relation == Relation.PRECEDES
                || relation == Relation.FOLLOWS
                || MainClaim.namesAnotherEdition(reference));
    return theirs ? facts.authorOfParts() : null;
  }

  private static String reason(Reference reference) {
    String words = reference.label().isEmpty() ? "." : ": “" + reference.label() + "”.";
    if (reference.relation() == Relation.ABOUT) {
      return "The record gives it as a subject.";
    }
    return (reference.evidence() == Reference.Evidence.LINK
            ? "The record links to it"
            : "The record has an entry or a note for it")
        + words;
  }

  private void stated(
      Reference reference,
      int index,
      Relation relation,
      @Nullable Agent creator,
      Nature sought,
      String reason) {
    List<String> numbers = IdentifierKeys.ofEdition(reference.identifiers(), record);
    List<String> identifiers = IdentifierKeys.ofWork(reference.identifiers());
    if (reference.titles().isEmpty() && numbers.isEmpty() && identifiers.isEmpty()) {
      return;
    }
    Title title =
        reference.titles().isEmpty() ? Title.of(Title.Kind.VARIANT, "") : reference.titles().get(0);
    // An added title that is no part is often only another wording of the edition's own.
    boolean vague =
        relation == Relation.RELATED && reference.evidence() == Reference.Evidence.ADDED_TITLE;
    add(
        vague || title.main().isEmpty() ? Claim.Kind.POSSIBLE_REFERENCE : Claim.Kind.REFERENCE,
        sought,
        creator,
        title,
        titles.of(title),
        identifiers,
        numbers,
        new Claim.Tie(relation, index, reference.label(), reason));
  }

  private void whole(Claim main) {
    Title title = main.naming().bestTitle();
    TitleKey key = main.naming().best();
    Title whole = new Title(title.kind(), title.main(), "", "", title.nonFiling(), "");
    if (!key.part().isEmpty() && !titles.isGeneric(whole)) {
      // What follows a uniform title may be a date or an opus number, so only the title page names
      // a whole that is not held.
      boolean stated = !main.naming().own().part().isEmpty() && main.nature() != Nature.MUSIC;
      implied(
          stated ? Claim.Kind.REFERENCE : Claim.Kind.POSSIBLE_REFERENCE,
          main.nature(),
          main.creator(),
          whole,
          titles.of(whole),
          Relation.PART_OF,
          "Its title is that of a part of this work.");
    }
  }

  /** A film or retelling that credits an author adapts that author's work of the same title. */
  private void sources(EditionEvidence facts, Claim main) {
    Relation relation = facts.nature == Nature.STUDY ? Relation.ABOUT : Relation.ADAPTATION_OF;
    boolean derivative = facts.nature.isDerivative() || facts.nature == Nature.STUDY;
    for (Agent agent : facts.agents) {
      boolean credited =
          agent.role() == Role.AUTHOR
              || agent.role() == Role.CREATOR
              || agent.role() == Role.CONTRIBUTOR;
      boolean other =
          facts.creator != null && facts.creator.person() && !agent.mayBe(facts.creator);
      boolean setsOrRetells =
          other
              && (facts.nature == Nature.MUSIC
                  || facts.description.has(Trait.GRAPHIC)
                  || facts.agents.stream().anyMatch(a -> a.role() == Role.ADAPTER));
      if (agent.person()
          && (agent.role() == Role.SOURCE_AUTHOR || (credited && (derivative || setsOrRetells)))) {
        Title title = main.naming().bestTitle();
        Title plain = Title.of(title.kind(), title.main().replaceFirst(" \\(.*\\)$", ""));
        if (agent.role() == Role.SOURCE_AUTHOR
            && claims.stream()
                .noneMatch(
                    claim -> claim.tie().relation() == relation && claim.tie().reference() >= 0)) {
          // With no subtitle to hint at another source, the source is named even if it is not held.
          implied(
              title.subtitle().isEmpty() ? Claim.Kind.REFERENCE : Claim.Kind.POSSIBLE_REFERENCE,
              Nature.TEXT,
              agent,
              plain,
              titles.of(title.subtitle().isEmpty() ? plain : title),
              relation,
              "It credits " + agent.name() + " with its source, and shares this title.");
        }
        Stream.concat(
                Stream.of(titles.of(plain), titles.of(main.naming().shown().main())),
                titles.within(main.naming().shown(), agent.name()).stream())
            .forEach(
                key ->
                    implied(
                        Claim.Kind.POSSIBLE_REFERENCE,
                        Nature.TEXT,
                        agent,
                        plain,
                        key,
                        relation,
                        "It has the title of this work, and credits " + agent.name() + "."));
      }
    }
  }

  /** A book about an author that has one of their titles in its own is about that work. */
  private void subjects(EditionEvidence facts) {
    Title title = facts.description.title();
    facts.description.subjects().stream()
        .filter(subject -> subject.kind() == Heading.Kind.PERSON)
        .limit(MOST_SUBJECTS)
        .map(subject -> agents.of(subject, Role.CREATOR))
        .filter(author -> facts.creator == null || !author.mayBe(facts.creator))
        .forEach(
            author ->
                titles
                    .mentioned(title, author.name())
                    .forEach(
                        key ->
                            implied(
                                Claim.Kind.POSSIBLE_REFERENCE,
                                Nature.TEXT,
                                author,
                                title,
                                key,
                                Relation.ABOUT,
                                "It is about "
                                    + author.name()
                                    + ", and has the title of this work in its own.")));
  }

  private void implied(
      Claim.Kind kind,
      Nature sought,
      @Nullable Agent creator,
      Title title,
      TitleKey key,
      Relation relation,
      String reason) {
    add(
        kind,
        sought,
        creator,
        title,
        key,
        List.of(),
        List.of(),
        new Claim.Tie(relation, -1, "", reason));
  }

  private void add(
      Claim.Kind kind,
      Nature sought,
      @Nullable Agent creator,
      Title title,
      TitleKey key,
      List<String> identifiers,
      List<String> numbers,
      Claim.Tie tie) {
    String target =
        key.id()
            + " "
            + (creator != null && creator.person() ? creator.key() : "")
            + String.join("", identifiers)
            + String.join("", numbers);
    Naming naming = Naming.of(title, key, titles.isGeneric(title));
    claims.add(
        new Claim(
            record + "#" + tie.relation().code() + ":" + target.replace('#', '+'),
            kind,
            sought,
            creator,
            List.of(),
            naming,
            identifiers,
            Publication.numbered(numbers),
            Version.NONE,
            tie));
  }
}
