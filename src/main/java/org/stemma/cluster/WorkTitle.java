package org.stemma.cluster;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.model.Title;

/** Chooses the title of a work from those of its editions and those that records cite it by. */
record WorkTitle(List<Claim> firm, List<Claim> embodying, String originalLanguage) {
  private static final int EDITIONS_PER_STRAY_CITATION = 3;

  /** As editions have it where they bear the work's own title, else as it is cited. */
  Title of(Cluster.Expression representative) {
    List<Claim> borne = representative.claims();
    List<Claim> citing = firm.stream().filter(claim -> claim.naming().work() != null).toList();
    Optional<String> cited =
        Tally.commonest(
                citing.stream()
                    .filter(claim -> claim.kind() == Claim.Kind.AUTHORITY)
                    .map(claim -> claim.naming().best().bareId()))
            .or(
                () ->
                    Tally.commonest(citing.stream().map(claim -> claim.naming().best().bareId())));
    if (cited.isEmpty()) {
      return transcribed(borne, true);
    }
    List<Claim> matching =
        embodying.stream()
            .filter(claim -> claim.nature().followsTitle() && titleOf(claim, cited.get()))
            .toList();
    if (!matching.isEmpty()) {
      Set<String> anchors = borne.stream().map(Claim::anchor).collect(toSet());
      List<Claim> both =
          matching.stream().filter(claim -> anchors.contains(claim.anchor())).toList();
      return transcribed(both.isEmpty() ? matching : both, !matching.get(0).isByPerson());
    }
    return prefersTranscribed(representative, citing)
        ? transcribed(borne, true)
        : commonest(
            citing.stream()
                .filter(claim -> claim.naming().best().bareId().equals(cited.get()))
                .map(claim -> claim.naming().bestTitle()));
  }

  /**
   * One stray uniform title does not rename a work that many editions agree on, and one with a
   * qualifier, or for a body's publication or a film, is made for filing and not for readers.
   */
  private boolean prefersTranscribed(Cluster.Expression representative, List<Claim> citing) {
    List<Claim> borne = representative.claims();
    if (borne.get(0).nature() == Nature.MUSIC || !borne.get(0).nature().followsTitle()) {
      return false;
    }
    return borne.stream()
            .anyMatch(
                claim ->
                    claim.kind() == Claim.Kind.MAIN
                        && !claim.isByPerson()
                        && !claim.version().translated())
        || (representative.outline().languages().contains(originalLanguage)
            && (citing.size() * EDITIONS_PER_STRAY_CITATION < borne.size()
                || citing.stream()
                    .allMatch(claim -> claim.naming().bestTitle().main().endsWith(")"))));
  }

  /** The commonest title of these claims, with a subtitle only where it tells works apart. */
  private Title transcribed(List<Claim> claims, boolean subtitleMayMatter) {
    List<Claim> mains = claims.stream().filter(claim -> claim.kind() == Claim.Kind.MAIN).toList();
    List<Claim> editions = mains.isEmpty() ? claims : mains;
    // A volume that is also published on its own goes by its own name.
    boolean onlyAsPart =
        editions.stream().noneMatch(claim -> claim.naming().own().part().isEmpty());
    Title title =
        commonest(
            editions.stream()
                .filter(claim -> onlyAsPart || claim.naming().own().part().isEmpty())
                .map(claim -> claim.naming().shown()));
    boolean tellsApart =
        subtitleMayMatter
            && embodying.stream().noneMatch(claim -> claim.naming().shown().subtitle().isEmpty())
            && editions.stream()
                .anyMatch(
                    claim ->
                        claim.naming().shown().equals(title)
                            && !claim.naming().own().subtitle().isEmpty());
    return (tellsApart || (onlyAsPart && title.part().isEmpty()))
        ? title
        : new Title(
            title.kind(),
            title.main(),
            "",
            title.part(),
            title.nonFiling(),
            title.originalScript());
  }

  private static boolean titleOf(Claim claim, String id) {
    return claim.naming().own().bareId().equals(id)
        && claim.naming().shown().kind() != Title.Kind.UNIFORM
        && claim.kind() == Claim.Kind.MAIN;
  }

  static Title commonest(Stream<Title> titles) {
    List<Title> all = titles.toList();
    String name = Tally.ranked(all.stream().map(Title::name)).get(0);
    return all.stream()
        .filter(title -> title.name().equals(name))
        .max(comparing(title -> !title.originalScript().isEmpty()))
        .orElseThrow();
  }
}
