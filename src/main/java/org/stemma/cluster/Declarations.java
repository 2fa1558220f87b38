package org.stemma.cluster;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stemma.model.Declaration;
import org.stemma.model.Title;
import org.stemma.model.Work;

/** Puts what a source declares in the place of what was worked out from its record. */
final class Declarations {
  private Declarations() {}

  static List<Claim> apply(List<Claim> claims, List<Declaration> declarations) {
    Map<String, Declaration> byVersion = new HashMap<>();
    declarations.forEach(declaration -> byVersion.put(declaration.expression(), declaration));
    return claims.stream()
        .map(
            claim -> {
              Declaration declaration = byVersion.get(claim.version().declared());
              return declaration == null ? claim : declared(claim, declaration, claims.get(0));
            })
        .toList();
  }

  private static Claim declared(Claim claim, Declaration said, Claim first) {
    // The further versions of a parallel text arrive as parts.
    Claim whole = said.main() ? first : claim;
    Publication edition = claim.publication();
    Version version = claim.version();
    return new Claim(
        claim.anchor(),
        whole.kind(),
        claim.nature(),
        claim.creator(),
        claim.others(),
        naming(whole.naming(), said),
        claim.identifiers(),
        new Publication(
            edition.year(),
            said.firstAppeared(),
            edition.publisher(),
            edition.pages(),
            edition.numbers(),
            edition.linked(),
            edition.contents(),
            edition.parts(),
            ""),
        new Version(
            version.languages(),
            said.contentType(),
            version.makers(),
            said.revision(),
            !said.revision().isEmpty(),
            said.abridged(),
            // Where the source names no original language, no version is taken for the original.
            said.originalLanguage().isEmpty()
                ? said.kind() != null
                : !said.originalLanguage().equals(version.language()),
            said.originalLanguage(),
            version.declared()),
        whole.tie());
  }

  /** The title that the source gives the version of these claims. */
  static Optional<Title> versionTitle(List<Claim> claims) {
    return claims.stream()
        .filter(claim -> claim.nature() == Nature.DECLARED)
        .flatMap(claim -> claim.naming().variants().stream())
        .findFirst();
  }

  private static Naming naming(Naming naming, Declaration said) {
    Work.Kind kind = said.kind();
    if (kind == null) {
      return naming;
    }
    Set<Naming.Sign> signs = EnumSet.noneOf(Naming.Sign.class);
    signs.addAll(naming.signs());
    signs.remove(Naming.Sign.COLLECTION);
    signs.add(Naming.Sign.WORK_DESCRIBED);
    if (kind == Work.Kind.AGGREGATING || kind == Work.Kind.SERIAL) {
      signs.add(kind == Work.Kind.SERIAL ? Naming.Sign.SERIAL : Naming.Sign.COLLECTION);
    }
    if (said.linked()) {
      signs.add(Naming.Sign.LINKED);
    }
    return new Naming(
        naming.shown(),
        naming.own(),
        naming.workTitle(),
        naming.work(),
        said.title().isEmpty() ? List.of() : List.of(Title.of(Title.Kind.VARIANT, said.title())),
        List.of(),
        naming.guesses(),
        signs);
  }
}
