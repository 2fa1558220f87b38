package org.stemma.cluster;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.ContentType;
import org.stemma.model.Role;
import org.stemma.text.Folding;

/** Parts the claims of one work into its expressions. */
final class Versions {
  private static final Set<ContentType> PERFORMED =
      EnumSet.of(ContentType.SPOKEN_WORD, ContentType.PERFORMED_MUSIC, ContentType.MOVING_IMAGE);
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final String originalLanguage;
  private final boolean literary;
  private final String usualLanguage;

  Versions(List<Claim> claims, String originalLanguage) {
    this.originalLanguage = originalLanguage;
    this.literary = claims.stream().anyMatch(claim -> claim.naming().is(Naming.Sign.LITERARY));
    List<String> languages =
        claims.stream()
            .map(claim -> claim.version().language())
            .filter(language -> !language.isEmpty())
            .distinct()
            .toList();
    this.usualLanguage = languages.size() == 1 ? languages.get(0) : "";
  }

  /**
   * The people whose contribution sets this version apart, such as its translator. Someone who
   * translated only the preface does not count.
   */
  List<Agent> makers(Claim claim) {
    Version version = claim.version();
    if (claim.nature() == Nature.DECLARED) {
      return version.makers();
    }
    boolean original =
        !originalLanguage.isEmpty() && version.languages().equals(List.of(originalLanguage));
    return version.makers().stream()
        .filter(
            maker ->
                switch (maker.role()) {
                  case TRANSLATOR -> !original && claim.nature() != Nature.FILM;
                  case ARRANGER, ABRIDGER -> true;
                  default -> PERFORMED.contains(version.content());
                })
        .toList();
  }

  /**
   * The edition statement, if it marks a real revision. The "2nd edition" of a novel is only a
   * reprint, so a number alone does not count for literature.
   */
  String revision(Claim claim) {
    Version version = claim.version();
    Integer year = claim.publication().year();
    boolean posthumous = year != null && claim.creator() != null && claim.creator().wasDeadIn(year);
    if (literary
        && !version.translated()
        && claim.nature() == Nature.TEXT
        && (posthumous || claim.naming().is(Naming.Sign.EDITED))) {
      // It is the editor's notes that were revised, and not the novel.
      return "";
    }
    return version.revised()
            || (!literary && claim.nature() == Nature.TEXT && !version.translated())
        ? version.revision()
        : "";
  }

  List<List<Claim>> of(List<Claim> claims) {
    List<List<Claim>> versions = new ArrayList<>();
    for (List<Claim> alike : Tally.by(claims, this::key).values()) {
      boolean oneCast =
          alike.get(0).nature() == Nature.FILM || !alike.get(0).version().declared().isEmpty();
      versions.addAll(oneCast ? List.of(alike) : byMakers(alike));
    }
    return versions;
  }

  private String key(Claim claim) {
    Version version = claim.version();
    if (!version.declared().isEmpty()) {
      return version.declared();
    }
    String language =
        version.languages().isEmpty()
            ? usualLanguage
            : claim.nature() == Nature.TEXT
                ? String.join(",", new TreeSet<>(version.languages()))
                : version.language();
    // Libraries moved from "nor" to "nob" for the same written language.
    language = language.replace("nob", "nor");
    String revision = revision(claim);
    Matcher number = NUMBER.matcher(revision);
    String edition =
        number.find()
            ? number.group()
            : revision.isEmpty()
                ? ""
                : version.revised() ? "revised" : Folding.words(revision).get(0);
    return language + " " + version.content() + " " + version.abridged() + " " + edition;
  }

  /**
   * A record may name only some of the translators or performers. It joins a version if that is the
   * only one that has them all. A record that names nobody joins no named translator's version.
   */
  private Collection<List<Claim>> byMakers(List<Claim> claims) {
    Map<Set<String>, List<Claim>> exact =
        Tally.by(
            claims,
            claim ->
                makers(claim).stream()
                    .map(maker -> (maker.role() == Role.TRANSLATOR ? "t " : "p ") + maker.key())
                    .collect(toSet()));
    Map<String, List<Set<String>>> casts = Tally.byEach(exact.keySet(), cast -> cast);
    Map<Set<String>, List<Claim>> versions = new LinkedHashMap<>();
    exact.forEach(
        (cast, same) -> {
          List<Set<String>> fuller =
              cast.isEmpty()
                  ? List.of()
                  : requireNonNull(casts.get(cast.iterator().next())).stream()
                      .filter(
                          other ->
                              other.size() > cast.size()
                                  && other.containsAll(cast)
                                  && hasSameParts(cast, other))
                      .toList();
          // A conductor records a piece with several orchestras, so only texts are joined this way.
          boolean joins = fuller.size() == 1 && same.get(0).nature() != Nature.MUSIC;
          versions
              .computeIfAbsent(joins ? fuller.get(0) : cast, c -> new ArrayList<>())
              .addAll(same);
        });
    return versions.values();
  }

  private static boolean hasSameParts(Set<String> cast, Set<String> fuller) {
    return fuller.stream()
        .allMatch(maker -> cast.stream().anyMatch(own -> own.charAt(0) == maker.charAt(0)));
  }
}
