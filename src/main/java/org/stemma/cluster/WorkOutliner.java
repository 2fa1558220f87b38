package org.stemma.cluster;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.model.ContentType;
import org.stemma.model.Level;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Work;

/**
 * Sums up the claims of one work: its versions, the representative one, title, creators and date.
 */
final class WorkOutliner {
  private static final Set<ContentType> AS_CREATED =
      EnumSet.of(ContentType.TEXT, ContentType.NOTATED_MUSIC, ContentType.MOVING_IMAGE);

  private static final int SHARE_OF_RECORDS = 3;

  private final List<Claim> firm;
  private final List<Claim> embodying;
  private final String originalLanguage;
  private final Versions versions;

  private final AuthorLanguages authors;

  private WorkOutliner(List<Claim> claims, AuthorLanguages authors) {
    this.authors = authors;
    List<Claim> certain = claims.stream().filter(claim -> claim.kind().isFirm()).toList();
    // Staff may have moved every edition away, and left only lines of contents.
    this.firm =
        certain.isEmpty()
            ? claims.stream().filter(claim -> claim.kind().embodies()).toList()
            : certain;
    this.embodying =
        Tally.by(claims.stream().filter(claim -> claim.kind().embodies()).toList(), Claim::record)
            .values()
            .stream()
            .flatMap(WorkOutliner::once)
            .toList();
    this.originalLanguage = originalLanguage(firm, embodying, authors);
    this.versions = new Versions(embodying, originalLanguage);
  }

  /** A record may name one work several times. The firmest claim counts, once for each language. */
  private static Stream<Claim> once(List<Claim> ofRecord) {
    Claim.Kind firmest = Collections.min(ofRecord, comparing(Claim::kind)).kind();
    Set<String> seen = new HashSet<>();
    return ofRecord.stream().filter(claim -> claim.kind() == firmest).toList().stream()
        .sorted(comparing(claim -> -claim.version().makers().size()))
        .filter(claim -> seen.add(claim.version().language() + claim.version().declared()));
  }

  static Cluster of(List<Claim> claims, Decisions decisions, AuthorLanguages authors) {
    WorkOutliner work = new WorkOutliner(claims, authors);
    List<String> chosen =
        decisions.about(claims).stream()
            .filter(decision -> decision.action() == Decision.Action.REPRESENT)
            .reduce((earlier, later) -> later)
            .map(Decision::subjects)
            .orElse(List.of());
    List<Cluster.Expression> versions = new ArrayList<>();
    work.versions
        .of(work.embodying)
        .forEach(version -> versions.add(new Cluster.Expression(work.variant(version), version)));
    versions.sort(
        Comparator.<Cluster.Expression>comparingLong(
                version ->
                    -version.claims().stream()
                        .filter(claim -> chosen.contains(claim.anchor()))
                        .count())
            .thenComparing(work.representativeFirst()));
    boolean byStaff =
        versions.get(0).claims().stream().anyMatch(claim -> chosen.contains(claim.anchor()));
    Set<Claim> placed = Collections.newSetFromMap(new IdentityHashMap<>());
    placed.addAll(work.embodying);
    return new Cluster(
        work.outline(versions.get(0), byStaff),
        versions,
        claims.stream().filter(claim -> !placed.contains(claim)).toList());
  }

  /**
   * The original language, whole, in the form in which it was created, and the earliest (LRM 5.4).
   */
  private Comparator<Cluster.Expression> representativeFirst() {
    return Comparator.<Cluster.Expression, Boolean>comparing(
            version -> !version.outline().languages().equals(List.of(originalLanguage)))
        .thenComparing(version -> !version.outline().languages().contains(originalLanguage))
        .thenComparing(version -> version.outline().abridged())
        .thenComparing(version -> !AS_CREATED.contains(version.outline().content()))
        .thenComparing(version -> version.outline().year(), Comparator.nullsLast(naturalOrder()))
        .thenComparing(version -> !version.outline().revision().isEmpty())
        .thenComparing(version -> -version.claims().size())
        .thenComparing(version -> version.outline().credits().size());
  }

  private Outline outline(Cluster.Expression representative, boolean byStaff) {
    List<Claim> editions = firm.stream().filter(claim -> claim.kind() == Claim.Kind.MAIN).toList();
    Nature nature = embodying.get(0).nature();
    Work.Kind kind =
        nature == Nature.OBJECT
            ? Work.Kind.OBJECT
            : nature == Nature.SERIAL || embodying.get(0).naming().is(Naming.Sign.SERIAL)
                ? Work.Kind.SERIAL
                : editions.stream()
                                .filter(claim -> claim.naming().is(Naming.Sign.COLLECTION))
                                .count()
                            * 2
                        > editions.size()
                    ? Work.Kind.AGGREGATING
                    : Work.Kind.SINGLE;
    List<Agent> creators = creators();
    String language =
        byStaff
            ? representative.outline().languages().stream().findFirst().orElse(originalLanguage)
            : originalLanguage;
    WorkTitle titles = new WorkTitle(firm, embodying, language);
    Title title =
        byStaff
            ? WorkTitle.commonest(
                representative.claims().stream().map(claim -> claim.naming().shown()))
            : titles.of(representative);
    return new Outline(
        kind,
        title,
        creators.isEmpty() ? "" : creators.get(0).name(),
        makers(creators),
        new WorkDate(creators.isEmpty() ? null : creators.get(0), authors)
            .of(Stream.concat(firm.stream(), embodying.stream()).toList()),
        language,
        titles.inOtherLanguages(title));
  }

  /** The commonest main entry, and whoever a fair share of the records credit with the work. */
  private List<Agent> creators() {
    List<Agent> credited =
        firm.stream()
            .flatMap(
                claim ->
                    Stream.concat(
                        Stream.ofNullable(claim.creator()),
                        claim.others().stream()
                            .filter(agent -> agent.role().level() == Level.WORK)))
            .toList();
    Map<String, List<Agent>> byEntity = Tally.by(credited, Agent::entity);
    Set<String> entities = new LinkedHashSet<>();
    Tally.commonest(
            firm.stream().flatMap(claim -> Stream.ofNullable(claim.creator())).map(Agent::entity))
        .ifPresent(entities::add);
    entities.addAll(
        Tally.heldBy(
            credited.stream().map(Agent::entity),
            (firm.size() + SHARE_OF_RECORDS - 1) / SHARE_OF_RECORDS));
    boolean retold =
        firm.get(0).nature() == Nature.RETELLING
            && credited.stream()
                .anyMatch(
                    agent -> agent.role() == Role.ADAPTER && entities.contains(agent.entity()));
    List<Agent> creators = new ArrayList<>();
    for (String entity : entities) {
      List<Agent> roles = requireNonNull(byEntity.get(entity));
      Role role =
          Tally.commonest(
                  roles.stream()
                      .map(Agent::role)
                      .filter(r -> r != Role.CREATOR && r.level() == Level.WORK))
              .orElse(
                  roles.get(0).person()
                          && firm.get(0).nature() == Nature.TEXT
                          && roles.stream().anyMatch(one -> one.role() != Role.EDITOR)
                      ? Role.AUTHOR
                      : Role.CREATOR);
      Agent agent = roles.get(0);
      // Where a retelling is filed under the first author and names its reteller, it is the
      // reteller's.
      if (retold && role == Role.AUTHOR && entity.equals(entities.iterator().next())) {
        role = Role.SOURCE_AUTHOR;
      }
      if (creators.stream()
          .noneMatch(
              other -> other.person() && other.key().equals(agent.key()) && other.mayBe(agent))) {
        creators.add(agent.as(role));
      }
    }
    creators.sort(comparing(agent -> agent.role() == Role.SOURCE_AUTHOR));
    return creators;
  }

  private Outline.Variant variant(List<Claim> claims) {
    Claim fullest =
        Collections.max(
            claims,
            Comparator.<Claim>comparingInt(claim -> versions.makers(claim).size())
                .thenComparingInt(claim -> claim.version().languages().size()));
    List<Claim> editions =
        claims.stream()
            .filter(claim -> claim.naming().shown().kind() != Title.Kind.UNIFORM)
            .toList();
    return new Outline.Variant(
        Declarations.versionTitle(claims)
            .orElseGet(
                () ->
                    WorkTitle.commonest(
                        (editions.isEmpty() ? claims : editions)
                            .stream().map(claim -> claim.naming().shown())))
            .name(),
        fullest.version().languages(),
        fullest.version().content(),
        versions.revision(claims.get(0)),
        fullest.version().abridged(),
        makers(versions.makers(fullest)),
        claims.stream()
            .flatMap(claim -> Stream.ofNullable(claim.publication().year()))
            .min(naturalOrder())
            .orElse(null));
  }

  private static List<Outline.Maker> makers(List<Agent> agents) {
    return agents.stream()
        .map(agent -> new Outline.Maker(agent.entity(), agent.role()))
        .distinct()
        .toList();
  }

  /**
   * What translations say they are from, else the language of the editions with the work's title.
   */
  private static String originalLanguage(
      List<Claim> firm, List<Claim> embodying, AuthorLanguages authors) {
    Stream<String> stated =
        firm.stream()
            .map(claim -> claim.version().originalLanguage())
            .filter(language -> !language.isEmpty());
    Set<String> cited =
        firm.stream()
            .filter(claim -> claim.naming().work() != null)
            .map(claim -> claim.naming().best().bareId())
            .collect(toSet());
    boolean oneLanguage =
        embodying.stream().noneMatch(authors::seemsTranslated)
            && embodying.stream().map(claim -> claim.version().language()).distinct().count() == 1
            && embodying.stream()
                .noneMatch(
                    claim ->
                        claim.naming().work() != null
                            && TitleKey.shareNoWord(claim.naming().own(), claim.naming().best()));
    List<Claim> originals =
        embodying.stream()
            .filter(
                claim ->
                    !authors.seemsTranslated(claim)
                        && !claim.version().language().equals("mul")
                        && !claim.version().language().isEmpty()
                        && (cited.isEmpty()
                            || cited.contains(claim.naming().own().bareId())
                            || oneLanguage))
            .toList();
    return Tally.commonest(stated)
        .or(
            () ->
                originals.stream()
                    .min(
                        comparing(
                            claim -> claim.publication().year(),
                            Comparator.nullsLast(naturalOrder())))
                    .map(claim -> claim.version().language()))
        .orElse("");
  }
}
