package org.stemma.rdf.crosswalk;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.Role;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.text.Folding;
import org.stemma.text.Resources;

/** Roles as MARC relators, and as the words that other collections use. */
@Internal
public final class RoleTerms {
  private static final Map<Role, RdfTerm> EXPORTED = new EnumMap<>(Role.class);
  private static final Map<String, Role> BY_WORD = new HashMap<>();

  static {
    for (String line : Resources.lines("rdf/roles.tsv")) {
      String[] words = line.split("[\t,]", -1);
      Role role = Coded.parse(Role.class, words[0]).orElseThrow();
      EXPORTED.put(role, RdfTerm.iri(Namespaces.expand("relator:" + words[1])));
      Arrays.stream(words).forEach(word -> BY_WORD.put(Folding.fold(word), role));
    }
  }

  private RoleTerms() {}

  public static RdfTerm of(Role role) {
    return requireNonNull(EXPORTED.get(role));
  }

  /** The role for a code or a label, which a thesaurus gives as "engravers (printmakers)". */
  public static Optional<Role> named(String label) {
    String word = Folding.fold(label.replaceFirst("\\(.*", ""));
    return Optional.ofNullable(
        BY_WORD.getOrDefault(word, BY_WORD.get(word.replaceFirst("s$", ""))));
  }
}
