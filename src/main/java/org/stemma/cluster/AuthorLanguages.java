package org.stemma.cluster;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;

/**
 * The language that each person of a block writes in, where translations of several works agree on
 * it.
 */
@Internal
public final class AuthorLanguages {
  private static final int FEWEST_TITLES = 2;
  private static final double CLEAR_SHARE = 0.75;

  private final Map<String, String> byEntity = new HashMap<>();

  public AuthorLanguages(List<Claim> claims) {
    List<Claim> translations =
        claims.stream()
            .filter(
                claim ->
                    claim.kind() == Claim.Kind.MAIN
                        && claim.isTextByPerson()
                        && claim.version().translated()
                        && !claim.version().originalLanguage().isEmpty())
            .toList();
    Tally.by(translations, claim -> requireNonNull(claim.creator()).entity())
        .forEach(
            (entity, theirs) -> {
              String usual =
                  Tally.ranked(
                          theirs.stream().map(claim -> family(claim.version().originalLanguage())))
                      .get(0);
              List<Claim> agreeing =
                  theirs.stream()
                      .filter(claim -> family(claim.version().originalLanguage()).equals(usual))
                      .toList();
              if (agreeing.size() >= CLEAR_SHARE * theirs.size()
                  && agreeing.stream()
                          .map(claim -> claim.naming().best().bareId())
                          .distinct()
                          .count()
                      >= FEWEST_TITLES) {
                byEntity.put(entity, usual);
              }
            });
  }

  /**
   * Whether it says that it is a translation, or is in a language that its author is not known to
   * write in.
   */
  public boolean seemsTranslated(Claim claim) {
    String usual = claim.creator() == null ? null : byEntity.get(claim.creator().entity());
    String language = claim.version().language();
    return claim.version().translated()
        || (usual != null
            && !language.isEmpty()
            && claim.version().originalLanguage().isEmpty()
            && !family(language).equals(usual));
  }

  /** Norwegian has three codes, which libraries mix. */
  static String family(String language) {
    return language.equals("nob") || language.equals("nno") ? "nor" : language;
  }
}
