package org.stemma.cluster.rules;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.cluster.AuthorLanguages;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Publication;
import org.stemma.cluster.Tally;
import org.stemma.cluster.TitleKey;
import org.stemma.cluster.signs.Kinship;
import org.stemma.text.Folding;

/** What the editions of one of a person's works have that another edition of it might share. */
final class WorkProfile {
  private static final int MOST_TITLES = 12;

  final List<Claim> claims;
  final Claim first;
  final Set<String> languages;
  final List<List<String>> titles;

  /** Whether some record has it in its original language, or gives its original title. */
  final boolean identified;

  final boolean collection;

  /** When it first appeared, as far as its records show. */
  final @Nullable Integer year;

  WorkProfile(List<Claim> claims, AuthorLanguages authors) {
    this.claims = claims;
    first = claims.stream().min(comparing(Claim::kind)).orElseThrow();
    languages =
        claims.stream()
            .map(claim -> claim.version().language())
            .filter(language -> !language.isEmpty())
            .collect(toSet());
    titles =
        Tally.ranked(
                claims.stream()
                    .flatMap(claim -> claim.naming().keys().stream())
                    .map(TitleKey::main))
            .stream()
            .limit(MOST_TITLES)
            .map(this::words)
            .distinct()
            .toList();
    identified =
        claims.stream()
            .anyMatch(
                claim ->
                    !authors.seemsTranslated(claim)
                        || (claim.naming().work() != null
                            && !claim
                                .naming()
                                .best()
                                .mainId()
                                .equals(claim.naming().own().mainId())));
    collection =
        claims.stream()
                    .filter(
                        claim ->
                            claim.naming().is(Naming.Sign.COLLECTION)
                                || claim.naming().is(Naming.Sign.TITLED_AS_COLLECTION))
                    .count()
                * 2
            > claims.size();
    year =
        claims.stream()
            .flatMap(
                claim -> Stream.of(claim.publication().firstAppeared(), claim.publication().year()))
            .filter(Objects::nonNull)
            .min(naturalOrder())
            .orElse(null);
  }

  /** Whether it is known only from translations that give its original title. */
  boolean isOnlyCited() {
    return claims.stream().allMatch(claim -> claim.version().translated())
        && first.naming().work() != null;
  }

  /** The words of a title, less the author's name, which is in the titles of unlike works. */
  List<String> words(String title) {
    List<String> words = new ArrayList<>(TitleLikeness.words(title));
    words.removeAll(TitleLikeness.words(Folding.fold(requireNonNull(first.creator()).name())));
    return words;
  }

  Set<String> signs(Kinship kind) {
    return claims.stream()
        .flatMap(claim -> kind.among(claim.publication().kinship()).stream())
        .collect(toSet());
  }

  /** The years that its records give for an original: those well before the edition itself. */
  Set<Integer> originalYears() {
    return claims.stream()
        .map(Claim::publication)
        .filter(
            edition ->
                edition.firstAppeared() != null
                    && edition.year() != null
                    && edition.firstAppeared() < edition.year())
        .map(Publication::firstAppeared)
        .collect(toSet());
  }

  /** Numbers tell sequels and volumes apart, so two titles must agree on them. */
  Set<String> numbers() {
    TitleKey key = first.naming().best();
    return Stream.of((key.main() + " " + key.part()).split(" "))
        .filter(word -> !word.isEmpty() && Character.isDigit(word.charAt(0)))
        .collect(toSet());
  }

  double likeness(WorkProfile other) {
    return titles.stream()
        .flatMapToDouble(
            title -> other.titles.stream().mapToDouble(theirs -> TitleLikeness.of(title, theirs)))
        .max()
        .orElse(0);
  }

  boolean hasCognateOf(String word) {
    return titles.stream()
        .flatMap(List::stream)
        .anyMatch(own -> TitleLikeness.areCognate(word, own));
  }
}
