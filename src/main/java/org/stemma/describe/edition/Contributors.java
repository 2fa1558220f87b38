package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.describe.words.Words;
import org.stemma.marc.Field;
import org.stemma.model.ContentType;
import org.stemma.model.Contribution;
import org.stemma.model.Heading;
import org.stemma.model.Role;
import org.stemma.text.Folding;

/**
 * The agents that a record names, each in the roles that its field or the record's statements give
 * it.
 */
final class Contributors {
  /** These make a version or a work of their own, so they count even without an added entry. */
  private static final List<Role> TELLING =
      List.of(Role.TRANSLATOR, Role.NARRATOR, Role.ADAPTER, Role.ABRIDGER);

  private static final int LONGEST_CREDIT_NOTE = 400;

  private final PhraseLists vocabulary;
  private final Relators relators;

  Contributors(PhraseLists vocabulary, Relators relators) {
    this.vocabulary = vocabulary;
    this.relators = relators;
  }

  List<Contribution> of(MarcFields fields, String responsibility, ContentType content) {
    List<CreditClause> stated = clauses(List.of(responsibility));
    Set<Contribution> found = new LinkedHashSet<>();
    Heading main = null;
    for (Field field : fields.all(100, 110, 111, 700, 710, 711, 720)) {
      Heading agent = NameHeadings.of(field, fields);
      boolean entry = MarcFields.number(field) < 200;
      if (agent.name().isEmpty() || (field.has('t') && !entry)) {
        continue;
      }
      boolean primary = entry && main == null;
      Set<Role> roles = relators.roles(field);
      if (primary) {
        main = agent;
        roles.remove(Role.CONTRIBUTOR);
        if (roles.isEmpty() && content == ContentType.TEXT && onlyEdited(agent, stated)) {
          roles = Set.of(Role.EDITOR);
        }
      } else if (roles.isEmpty() || roles.equals(Set.of(Role.CONTRIBUTOR))) {
        roles = inferred(agent, roles.isEmpty() ? main : null, stated, fields, content);
      }
      for (Role role :
          roles.isEmpty() ? Set.of(entry ? presumed(agent, content) : Role.CONTRIBUTOR) : roles) {
        found.add(new Contribution(agent, heard(role, content), primary));
      }
    }
    List<CreditClause> crediting = new ArrayList<>(stated);
    if (content == ContentType.SPOKEN_WORD) {
      crediting.addAll(clauses(fields.values(511, "a")));
    }
    addUnlisted(crediting, content, found);
    return List.copyOf(found);
  }

  /**
   * Older rules filed a collection under its editor. An author's son may edit too, so the initial
   * counts.
   */
  private static boolean onlyEdited(Heading person, List<CreditClause> stated) {
    return person.kind() == Heading.Kind.PERSON
        && !stated.isEmpty()
        && rolesIn(stated, new Words(NameHeadings.surname(person))).contains(Role.EDITOR)
        && !rolesIn(stated, new Words(NameHeadings.surname(person))).contains(Role.AUTHOR)
        && stated.get(0).personsIn(Role.EDITOR).stream()
            .anyMatch(
                editor -> sharesSurname(person, editor) && initial(editor).equals(initial(person)));
  }

  /** In a spoken recording "performed by" and "read by" name the same person. */
  private static Role heard(Role role, ContentType content) {
    return role == Role.PERFORMER && content == ContentType.SPOKEN_WORD ? Role.NARRATOR : role;
  }

  private Set<Role> inferred(
      Heading agent,
      @Nullable Heading main,
      List<CreditClause> stated,
      MarcFields fields,
      ContentType content) {
    if (agent.kind() != Heading.Kind.PERSON && !isPerformance(content)) {
      return Set.of();
    }
    Words surname = new Words(NameHeadings.surname(agent));
    Set<Role> roles = rolesIn(stated, surname);
    if (!roles.isEmpty()) {
      return roles;
    }
    if (main != null
        && content == ContentType.TEXT
        && !stated.isEmpty()
        && isJointAuthor(stated.get(0), surname, main)) {
      return Set.of(Role.AUTHOR);
    }
    for (Field note : fields.all(500, 508, 511, 546)) {
      String text = note.first('a');
      boolean performers = MarcFields.number(note) == 511;
      if ((performers || text.length() <= LONGEST_CREDIT_NOTE)
          && text.contains(NameHeadings.surname(agent))) {
        roles = rolesIn(clauses(List.of(text)), surname);
        if (!roles.isEmpty() || performers) {
          return roles.isEmpty() ? Set.of(note.ind1() == '1' ? Role.ACTOR : Role.PERFORMER) : roles;
        }
        if (content == ContentType.PERFORMED_MUSIC
            && MarcFields.number(note) == 500
            && text.contains(NameHeadings.surname(agent) + ",")) {
          return Set.of(Role.PERFORMER);
        }
      }
    }
    return Set.of();
  }

  private static boolean isPerformance(ContentType content) {
    return content == ContentType.PERFORMED_MUSIC || content == ContentType.SPOKEN_WORD;
  }

  private static boolean isJointAuthor(CreditClause first, Words surname, Heading main) {
    return !first.statesRoles()
        && first.names(surname)
        && first.names(new Words(NameHeadings.surname(main)));
  }

  private static Set<Role> rolesIn(List<CreditClause> clauses, Words surname) {
    Set<Role> roles = new LinkedHashSet<>();
    clauses.forEach(clause -> roles.addAll(clause.rolesOf(surname)));
    return roles;
  }

  private static void addUnlisted(
      List<CreditClause> clauses, ContentType content, Set<Contribution> found) {
    List<Contribution> listed = List.copyOf(found);
    for (CreditClause clause : clauses) {
      for (Role role : clause.statesRoles() ? TELLING : List.<Role>of()) {
        // In print, "narrated by" and "told by" are ways of naming an author.
        if (role == Role.NARRATOR && content == ContentType.TEXT) {
          continue;
        }
        for (Heading person : clause.personsIn(role)) {
          credit(person, role, listed, found);
        }
      }
    }
  }

  /**
   * The statement outweighs an entry that calls a translator an author, as some systems do by
   * default.
   */
  private static void credit(
      Heading person, Role role, List<Contribution> listed, Set<Contribution> found) {
    List<Contribution> namesakes =
        listed.stream().filter(known -> sharesSurname(known.agent(), person)).toList();
    if (namesakes.stream().anyMatch(known -> known.role() == role)) {
      return;
    }
    Optional<Contribution> same =
        namesakes.stream()
            .filter(known -> initial(known.agent()).equals(initial(person)))
            .findFirst();
    if (same.isEmpty()) {
      found.add(new Contribution(person, role, false));
    } else if (!same.get().primary()) {
      Heading agent = same.get().agent();
      found.remove(new Contribution(agent, Role.CONTRIBUTOR, false));
      found.remove(new Contribution(agent, Role.AUTHOR, false));
      found.add(new Contribution(agent, role, false));
    }
  }

  private static String initial(Heading person) {
    return StringUtils.left(Folding.fold(person.display()), 1);
  }

  private static boolean sharesSurname(Heading listed, Heading person) {
    Words spoken = new Words(person.display());
    return spoken.indexOf(new Words(NameHeadings.surname(listed))) >= 0
        || new Words(listed.name()).indexOf(new Words(NameHeadings.surname(person))) >= 0;
  }

  private List<CreditClause> clauses(List<String> statements) {
    List<CreditClause> clauses = new ArrayList<>();
    for (String statement : statements) {
      Isbd.split(statement, ";")
          .forEach(clause -> clauses.add(new CreditClause(clause, vocabulary)));
    }
    return clauses;
  }

  /** A person's main entry with no role given is that of the author of a text or a score. */
  private static Role presumed(Heading agent, ContentType content) {
    if (agent.kind() != Heading.Kind.PERSON) {
      return Role.CREATOR;
    }
    return switch (content) {
      case TEXT, TACTILE_TEXT, SPOKEN_WORD -> Role.AUTHOR;
      case NOTATED_MUSIC -> Role.COMPOSER;
      default -> Role.CREATOR;
    };
  }
}
