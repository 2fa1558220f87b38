package org.stemma.cluster;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stemma.model.ContentType;
import org.stemma.model.Title;
import org.stemma.model.Work;
import org.stemma.text.Folding;

/** Chooses the title of a work from those of its editions and those that records cite it by. */
record WorkTitle(List<Claim> firm, List<Claim> embodying, String originalLanguage) {
  private static final int EDITIONS_PER_STRAY_CITATION = 3;

  /**
   * Editions from this many years before the latest count for more in what a work is now called.
   */
  private static final int RECENT_YEARS = 25;

  private static final int WEIGHT_OF_RECENT = 3;

  /** The title in the original language. */
  Title of(Cluster.Expression representative) {
    // A retelling's uniform title is that of its source.
    Title usual =
        embodying.get(0).nature() == Nature.RETELLING
            ? transcribed(representative.claims(), false)
            : cited(representative);
    Optional<Claim> law =
        embodying.stream().filter(claim -> claim.naming().is(Naming.Sign.LAW)).findFirst();
    if (law.isPresent()) {
      return law.get().naming().bestTitle();
    }
    List<Claim> originals =
        titled().stream()
            .filter(
                claim ->
                    claim.kind() == Claim.Kind.MAIN
                        && claim.isByPerson()
                        && claim.nature() != Nature.DECLARED
                        && !claim.version().translated()
                        && !originalLanguage.isEmpty()
                        && AuthorLanguages.family(claim.version().language())
                            .equals(AuthorLanguages.family(originalLanguage)))
            .toList();
    if (originals.isEmpty()) {
      return usual;
    }
    List<Claim> current = current(originals);
    boolean same =
        current.stream()
            .anyMatch(
                claim ->
                    Folding.fold(claim.naming().shown().main()).equals(Folding.fold(usual.main())));
    // One recent edition under another title is as likely a slip or a wrapping as a new name.
    int recent = recentFrom(originals);
    boolean usualIsBorne =
        originals.stream()
            .anyMatch(
                claim ->
                    Folding.fold(claim.naming().shown().main()).equals(Folding.fold(usual.main())));
    boolean lone =
        current.stream().filter(claim -> !usualIsBorne || year(claim) >= recent).count() < 2;
    return same || (lone && embodying.size() > 1) ? usual : transcribed(current, false);
  }

  /** For each other language, the title that its editions now bear, where that is another. */
  List<Work.LocalTitle> inOtherLanguages(Title title) {
    List<Work.LocalTitle> titles = new ArrayList<>();
    Map<String, List<Claim>> byFamily =
        Tally.by(titled(), claim -> AuthorLanguages.family(claim.version().language()));
    new TreeMap<>(Tally.by(titled(), claim -> claim.version().language()))
        .forEach(
            (language, own) -> {
              // Bokmål is coded as "nob" and as plain Norwegian, but Nynorsk has titles of its own.
              List<Claim> claims =
                  language.equals("nob") || language.equals("nor")
                      ? requireNonNull(byFamily.get("nor")).stream()
                          .filter(claim -> !claim.version().language().equals("nno"))
                          .toList()
                      : own;
              if (!language.isEmpty()
                  && !language.equals("mul")
                  && !language.equals(originalLanguage)) {
                List<Claim> editions =
                    claims.stream().filter(claim -> claim.kind() == Claim.Kind.MAIN).toList();
                Title local =
                    transcribed(
                        current(editions.isEmpty() ? claims : editions),
                        !claims.get(0).isByPerson());
                if (!Folding.fold(local.name()).equals(Folding.fold(title.name()))) {
                  titles.add(new Work.LocalTitle(language, local));
                }
              }
            });
    return titles;
  }

  /**
   * The claims whose title is an edition's own name for the work. Music goes by its uniform title.
   */
  private List<Claim> titled() {
    return embodying.stream()
        .filter(
            claim ->
                claim.nature() != Nature.MUSIC
                    && claim.version().content() != ContentType.NOTATED_MUSIC
                    && claim.version().content() != ContentType.PERFORMED_MUSIC
                    && claim.nature() != Nature.OBJECT
                    && claim.naming().shown().kind() == Title.Kind.PROPER
                    && !claim.naming().is(Naming.Sign.GENERIC)
                    && !claim.naming().is(Naming.Sign.LAW))
        .toList();
  }

  /** Those with the title that most of them bear, the recent ones counting for more. */
  private static List<Claim> current(List<Claim> claims) {
    int recent = recentFrom(claims);
    return Collections.max(
        Tally.by(claims, claim -> claim.naming().own().mainId()).values(),
        Comparator.<List<Claim>>comparingInt(
                same ->
                    same.stream()
                        .mapToInt(claim -> year(claim) >= recent ? WEIGHT_OF_RECENT : 1)
                        .sum())
            .thenComparingInt(same -> -same.get(0).naming().own().mainId().length()));
  }

  private static int recentFrom(List<Claim> claims) {
    return claims.stream().mapToInt(WorkTitle::year).max().orElse(0) - RECENT_YEARS;
  }

  private static int year(Claim claim) {
    return requireNonNullElse(claim.publication().year(), 0);
  }

  /** As editions have it where they bear the work's own title, else as it is cited. */
  private Title cited(Cluster.Expression representative) {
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
    // The volumes of one edition go by the title that they share.
    if (editions.stream()
            .allMatch(claim -> claim.naming().volume() != null && !claim.naming().volume().named())
        && embodying.stream().map(claim -> claim.naming().own().part()).distinct().count() > 1) {
      return new Title(title.kind(), title.main(), "", "", title.nonFiling(), "");
    }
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
