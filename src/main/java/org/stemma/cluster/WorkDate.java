package org.stemma.cluster;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.toMap;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.ContentType;
import org.stemma.model.Role;

/**
 * When a work first appeared. A reprint, a translation or a recording shows only that the work is
 * no younger, so a work that is known only from those has no date.
 */
record WorkDate(@Nullable Agent creator, AuthorLanguages authors) {
  private static final int YOUNGEST_CREATOR = 5;

  /**
   * How many records must state another year before the only one to state an earlier is doubted.
   */
  private static final int AGAINST_A_STRAY = 3;

  @Nullable Integer of(List<Claim> all) {
    List<Claim> claims =
        List.copyOf(
            all.stream()
                .collect(
                    toMap(Claim::anchor, claim -> claim, (one, same) -> one, LinkedHashMap::new))
                .values());
    List<Integer> authoritative =
        claims.stream()
            .filter(
                claim ->
                    claim.kind() == Claim.Kind.AUTHORITY
                        || claim.nature() == Nature.DECLARED
                        || claim.nature() == Nature.OBJECT)
            .flatMap(claim -> Stream.ofNullable(claim.publication().firstAppeared()))
            .toList();
    if (!authoritative.isEmpty()) {
      return Collections.min(authoritative);
    }
    if (claims.stream().anyMatch(claim -> claim.naming().is(Naming.Sign.WORK_DESCRIBED))) {
      // Its source states all that it knows, and gave no date.
      return null;
    }
    List<Integer> stated =
        withoutStray(
            claims.stream()
                .flatMap(claim -> Stream.ofNullable(stated(claim)))
                .filter(this::isNotTooEarly)
                .sorted()
                .toList());
    Optional<Integer> earliest =
        Stream.concat(
                stated.stream(),
                claims.stream()
                    .filter(this::mayBeFirstEdition)
                    .flatMap(claim -> Stream.ofNullable(claim.publication().year()))
                    .filter(this::isNotTooEarly))
            .min(naturalOrder());
    return earliest
        .filter(year -> creator == null || !creator.wasDeadIn(year))
        .filter(
            year ->
                stated.contains(year)
                    || claims.stream()
                        .flatMap(claim -> Stream.ofNullable(claim.publication().year()))
                        .filter(this::isNotTooEarly)
                        .noneMatch(other -> other < year - 1))
        .orElse(null);
  }

  /** A translation's or a recording's copyright is its own, unless it is older than the edition. */
  private @Nullable Integer stated(Claim claim) {
    Integer year = claim.publication().firstAppeared();
    Integer published = claim.publication().year();
    boolean own = year != null && published != null && year >= published - 1;
    return (own && !mayBeFirstEdition(claim)) || isPerformance(claim) ? null : year;
  }

  private boolean mayBeFirstEdition(Claim claim) {
    Version version = claim.version();
    boolean reading =
        claim.nature() == Nature.TEXT
            && (version.content() == ContentType.SPOKEN_WORD
                || version.content() == ContentType.TACTILE_TEXT)
            && claim.isByPerson();
    return claim.kind() == Claim.Kind.MAIN
        && !authors.seemsTranslated(claim)
        && version.revision().isEmpty()
        && !reading
        && !isPerformance(claim);
  }

  private static boolean isPerformance(Claim claim) {
    return claim.nature() == Nature.MUSIC
        && claim.version().content() != ContentType.NOTATED_MUSIC
        && claim.creator() != null
        && claim.creator().role() == Role.COMPOSER
        && claim.naming().work() != null;
  }

  private boolean isNotTooEarly(int year) {
    return creator == null
        || creator.born().isEmpty()
        || year >= Integer.parseInt(creator.born()) + YOUNGEST_CREATOR;
  }

  /** One record's 1929 does not stand against ten that say 1967. */
  private static List<Integer> withoutStray(List<Integer> sorted) {
    boolean stray =
        sorted.size() > AGAINST_A_STRAY
            && sorted.get(1) > sorted.get(0) + 1
            && sorted.get(AGAINST_A_STRAY) <= sorted.get(1) + 1;
    return stray ? sorted.subList(1, sorted.size()) : sorted;
  }
}
