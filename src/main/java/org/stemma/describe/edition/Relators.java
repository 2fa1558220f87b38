package org.stemma.describe.edition;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.CodeTable;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.words.PhraseLists;
import org.stemma.marc.Field;
import org.stemma.model.Relation;
import org.stemma.model.Role;

/** The roles and relationships that a field states in $e, $i or $4. */
@Internal
public final class Relators {
  private static final Map<String, Role> ROLE_CODES = CodeTable.read("relators.tsv", Role.class);
  private static final Map<String, Relation> RELATION_CODES =
      CodeTable.read("relationships.tsv", Relation.class);

  private final PhraseLists vocabulary;

  public Relators(PhraseLists vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The roles that a name field states. A vague one such as "contributor" counts only alone. */
  Set<Role> roles(Field field) {
    Set<Role> roles = new LinkedHashSet<>();
    for (String relator : field.all(field.tag().endsWith("11") ? "j4" : "e4")) {
      String term = lastSegment(relator);
      Role coded = ROLE_CODES.get(term.toLowerCase(Locale.ROOT));
      roles.addAll(coded != null ? List.of(coded) : vocabulary.roles().meaningsIn(spaced(term)));
    }
    if (roles.size() > 1) {
      roles.remove(Role.CONTRIBUTOR);
    }
    return roles;
  }

  public Optional<Relation> relation(Field field) {
    for (String relator : field.all("4i")) {
      String term = lastSegment(relator);
      Optional<Relation> relation =
          Optional.ofNullable(RELATION_CODES.get(term))
              .or(() -> vocabulary.relations().firstIn(spaced(term)));
      if (relation.isPresent()) {
        return relation;
      }
    }
    return Optional.empty();
  }

  /** Whether the field names the original of which the record describes a translation. */
  boolean namesOriginal(Field field) {
    for (String relator : field.all("4i")) {
      List<PhraseLists.Cue> cues = vocabulary.cues().meaningsIn(spaced(lastSegment(relator)));
      if (cues.contains(PhraseLists.Cue.TRANSLATION_OF)
          || cues.contains(PhraseLists.Cue.ORIGINAL_TITLE)) {
        return true;
      }
    }
    return false;
  }

  /** The words of $i without the level that RDA adds: "Parody of (work):" is "Parody of". */
  public static String label(Field field) {
    return Isbd.trim(Isbd.before(Isbd.before(field.first('i'), "("), ":"));
  }

  /** An IRI ends in a code or in a name such as "basedOnWork.en". */
  private static String lastSegment(String relator) {
    String term = Isbd.trim(relator);
    return term.startsWith("http")
        ? Isbd.before(
            term.substring(Math.max(term.lastIndexOf('/'), term.lastIndexOf('#')) + 1), ".")
        : term;
  }

  private static String spaced(String term) {
    boolean camelCase =
        term.indexOf(' ') < 0 && !term.isEmpty() && term.charAt(0) >= 'a' && term.charAt(0) <= 'z';
    return camelCase ? String.join(" ", StringUtils.splitByCharacterTypeCamelCase(term)) : term;
  }
}
