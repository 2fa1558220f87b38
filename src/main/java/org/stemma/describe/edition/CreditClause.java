package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stemma.describe.field.CodeTable;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.words.PhraseLists;
import org.stemma.describe.words.Phrases;
import org.stemma.describe.words.Words;
import org.stemma.model.Heading;
import org.stemma.model.Role;
import org.stemma.text.Languages;

/** One clause of a statement of responsibility: "translated and introduced by Ann Lee". */
final class CreditClause {
  /** Role phrases that belong together, from the first word of one to the last of another. */
  private record Group(Set<Role> roles, int from, int to) {}

  private static final int LONGEST_NAME = 6;
  private static final Set<String> PARTICLES = CodeTable.read("name-particles.tsv").keySet();

  private final Words words;
  private final PhraseLists vocabulary;
  private final List<Group> groups = new ArrayList<>();

  CreditClause(String text, PhraseLists vocabulary) {
    this.words = new Words(Isbd.withoutBrackets(text));
    this.vocabulary = vocabulary;
    for (Phrases.Match<Role> match : vocabulary.roles().in(words)) {
      if (!isPartOfName(match)) {
        add(match);
      }
    }
  }

  private void add(Phrases.Match<Role> match) {
    Group last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
    Set<Role> roles = new LinkedHashSet<>();
    int from = match.from();
    if (last != null && nextName(last.to(), match.from()) == match.from()) {
      groups.remove(groups.size() - 1);
      roles.addAll(last.roles());
      from = last.from();
    }
    // In "based on the story written by", the later words tell of the source.
    if (!roles.contains(Role.SOURCE_AUTHOR)) {
      roles.add(match.meaning());
    }
    groups.add(new Group(roles, from, match.to()));
  }

  /** "Ed" in "Ed Lee" and "Singer" in "Ann Singer" are no roles. */
  private boolean isPartOfName(Phrases.Match<Role> match) {
    int at = match.from();
    if (match.to() - at > 1 || !words.isCapitalised(at)) {
      return false;
    }
    boolean afterName =
        at > 0
            && words.isCapitalised(at - 1)
            && (words.gapBefore(at).equals(" ") || words.key(at - 1).length() == 1);
    boolean beforeName = words.isCapitalised(at + 1) && words.gapBefore(at + 1).equals(" ");
    return afterName || (beforeName && (at > 0 || words.key(at).length() <= 4));
  }

  boolean names(Words surname) {
    return words.indexOf(surname) >= 0;
  }

  boolean statesRoles() {
    return !groups.isEmpty();
  }

  /** The roles that the clause gives the bearer of a surname. */
  Set<Role> rolesOf(Words surname) {
    int at = words.indexOf(surname);
    Set<Role> roles = Set.of();
    for (Group group : at < 0 ? List.<Group>of() : groups) {
      if (rolesFollowNames() && group.from() > at) {
        return group.roles();
      }
      if (!rolesFollowNames() && group.to() <= at) {
        roles = group.roles();
      }
    }
    return roles;
  }

  /** As in "Ann Lee, editor, Tom Ray, translator". */
  private boolean rolesFollowNames() {
    int first = groups.get(0).from();
    int last = groups.get(groups.size() - 1).to();
    return nextName(0, first) < first && nextName(last, words.size()) == words.size();
  }

  /** The persons to whom the clause gives a role, with their names inverted. */
  List<Heading> personsIn(Role role) {
    List<Heading> persons = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      if (!groups.get(i).roles().contains(role)) {
        continue;
      }
      if (rolesFollowNames()) {
        addPersons(i == 0 ? 0 : groups.get(i - 1).to(), groups.get(i).from(), persons);
      } else {
        int end = i + 1 < groups.size() ? groups.get(i + 1).from() : words.size();
        addPersons(afterBy(groups.get(i).to(), end), end, persons);
      }
    }
    return persons;
  }

  /** In "translated from the text of A by B" the translator comes after "by". */
  private int afterBy(int from, int to) {
    for (int i = from; i < to; i++) {
      if (is(i, PhraseLists.Joiner.BY) && !(isParticle(i) && nextName(from, i) < i)) {
        return i + 1;
      }
    }
    return from;
  }

  private void addPersons(int from, int to, List<Heading> persons) {
    int start = nextName(from, to);
    List<Heading> listed = new ArrayList<>();
    while (start < to) {
      int end = nameEnd(start, to);
      // A body's name may itself contain "and" ("Food and Drug Administration"), so a list that
      // names a body cannot safely be split into persons.
      if (namesBody(start, end) && is(start - 1, PhraseLists.Joiner.AND)) {
        return;
      }
      if (!namesBody(start, end) && isPerson(start, end)) {
        listed.add(inverted(start, end));
      }
      int next = is(end, PhraseLists.Joiner.AND) ? end + 1 : end;
      boolean more =
          next > end || words.gapBefore(end).contains(",") || words.gapBefore(end).contains("&");
      start = more && words.isCapitalised(next) ? next : to;
    }
    persons.addAll(listed);
  }

  private int nameEnd(int start, int limit) {
    int end = start + 1;
    for (int i = end; i < limit && continuesName(i); i++) {
      if (words.isCapitalised(i)) {
        end = i + 1;
      } else if (!isParticle(i) && !words.gapBefore(i).equals("-")) {
        break;
      }
    }
    return end;
  }

  private boolean continuesName(int index) {
    String gap = words.gapBefore(index).strip();
    return gap.isEmpty()
        || "-'’ʹʼ".contains(gap)
        || (gap.charAt(0) == '.' && gap.length() <= 2 && words.key(index - 1).length() <= 2);
  }

  private boolean namesBody(int start, int end) {
    return IntStream.range(start, end).anyMatch(i -> is(i, PhraseLists.Joiner.BODY));
  }

  private boolean isPerson(int start, int end) {
    boolean afterArticle = is(start - 1, PhraseLists.Joiner.ARTICLE) && !isParticle(start - 1);
    return end - start <= LONGEST_NAME && surnameStart(start, end) > start && !afterArticle;
  }

  private int surnameStart(int start, int end) {
    int surname = end - 1;
    while (surname > start
        && !words.gapBefore(surname).contains(" ")
        && !words.gapBefore(surname).equals(".")) {
      surname--;
    }
    return surname;
  }

  private Heading inverted(int start, int end) {
    int surname = surnameStart(start, end);
    String forenames = (words.between(start, surname) + words.gapBefore(surname)).strip();
    return Heading.of(Heading.Kind.PERSON, words.between(surname, end) + ", " + forenames);
  }

  /** The first capitalised word that is not a language, or {@code to}. */
  private int nextName(int from, int to) {
    for (int i = from; i < to; i++) {
      if (words.isCapitalised(i) && !isLanguage(i)) {
        return i;
      }
    }
    return to;
  }

  /** German inflects the language: "aus dem Englischen". A forename may be one too: "Hindi Lee". */
  private boolean isLanguage(int index) {
    String word = words.key(index);
    boolean beforeName = words.isCapitalised(index + 1) && words.gapBefore(index + 1).equals(" ");
    return word.endsWith("ischen") || (!beforeName && Languages.named(word).isPresent());
  }

  private boolean is(int index, PhraseLists.Joiner joiner) {
    return vocabulary.joiners().means(words, index, joiner);
  }

  private boolean isParticle(int index) {
    return PARTICLES.contains(words.key(index));
  }
}
