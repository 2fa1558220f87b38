package org.stemma.cluster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Entity;
import org.stemma.model.Heading;
import org.stemma.model.RecordKey;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.WorkAuthorityDescription;

/** Makes the claims of a record. */
public final class Claims {
  private final Vocabulary vocabulary;
  private final TitleKeys titles;
  private final Agents agents;

  /** The function gives the entity of each of {@link Headings#of} a description. */
  public Claims(Vocabulary vocabulary, Function<Heading, Entity> entities) {
    this.vocabulary = vocabulary;
    this.titles = new TitleKeys(vocabulary);
    this.agents = new Agents(vocabulary, entities);
  }

  /** The main claim first where there is one, then the parts in order, then the references. */
  public List<Claim> of(RecordKey record, Description description) {
    if (description instanceof WorkAuthorityDescription authority) {
      return ofAuthority(record, authority);
    }
    if (!(description instanceof EditionDescription edition)) {
      return List.of();
    }
    EditionEvidence facts = new EditionEvidence(record, edition, vocabulary, agents);
    ContainedWorks parts = new ContainedWorks(facts, titles, agents);
    List<Claim> claims = new ArrayList<>();
    Claim main = new MainClaim(facts, parts, titles).claim();
    if (!parts.areAllThereIs()) {
      claims.addAll(inEachLanguage(main, edition));
    }
    claims.addAll(parts.claims());
    claims.addAll(new ReferenceClaims(record, titles, agents).of(facts, main));
    return distinct(Declarations.apply(claims, edition.declarations()));
  }

  /** A parallel text aggregates one expression for each language (LRM 5.5). */
  private static List<Claim> inEachLanguage(Claim main, EditionDescription edition) {
    if (!edition.has(Trait.PARALLEL_TEXT)
        || edition.has(Trait.DECLARED_STRUCTURE)
        || edition.languages().size() < 2) {
      return List.of(main);
    }
    return edition.languages().stream()
        .map(
            language ->
                new Claim(
                    main.anchor(),
                    main.kind(),
                    main.nature(),
                    main.creator(),
                    main.others(),
                    main.naming(),
                    main.identifiers(),
                    main.publication(),
                    main.version().in(language),
                    main.tie()))
        .toList();
  }

  private List<Claim> ofAuthority(RecordKey record, WorkAuthorityDescription authority) {
    boolean declared = authority.declared() != null;
    if (authority.titles().isEmpty()
        || authority.titles().get(0).kind() == Title.Kind.COLLECTIVE
        || (!declared && titles.isGeneric(authority.titles().get(0)))) {
      return List.of();
    }
    Title title = authority.titles().get(0);
    TitleKey key = titles.of(title);
    List<Title> variants =
        authority.titles().stream()
            .skip(1)
            .filter(other -> declared || !titles.isGeneric(other))
            .toList();
    Agent creator = agents.creator(authority.contributions());
    boolean music = creator != null && creator.role() == Role.COMPOSER;
    Claim claim =
        new Claim(
            record + "#authority",
            Claim.Kind.AUTHORITY,
            declared ? Nature.DECLARED : music ? Nature.MUSIC : Nature.TEXT,
            creator,
            List.of(),
            new Naming(
                title,
                key,
                title,
                key,
                variants,
                variants.stream().map(titles::of).distinct().toList(),
                List.of(),
                Set.of()),
            IdentifierKeys.ofWork(authority.identifiers()),
            Publication.dated(null, authority.firstAppeared()),
            Version.original(authority.originalLanguages().stream().findFirst().orElse("")),
            Claim.Tie.NONE);
    List<Claim> claims = new ArrayList<>(List.of(claim));
    claims.addAll(new ReferenceClaims(record, titles, agents).of(authority));
    return distinct(claims);
  }

  private static List<Claim> distinct(List<Claim> claims) {
    Set<String> seen = new HashSet<>();
    return claims.stream()
        .filter(claim -> seen.add(claim.anchor() + claim.version().language()))
        .toList();
  }
}
