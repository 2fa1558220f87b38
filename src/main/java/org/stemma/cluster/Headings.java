package org.stemma.cluster;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.Contribution;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Heading;
import org.stemma.model.Level;
import org.stemma.model.Reference;
import org.stemma.model.Role;
import org.stemma.model.WorkAuthorityDescription;
import org.stemma.text.Folding;

/** Finds the headings of a description, each of which needs an entity before claims are made. */
public final class Headings {
  private static final Pattern SPOKEN_NAME =
      Pattern.compile(
          "(?:\\p{Ll}+\\.? ){0,3}((?:\\p{Lu}[\\p{L}'’.-]*+ ?){1,3}(?:\\p{Ll}{2,3} ){0,2})(?<=[ .])(\\p{Lu}[\\p{L}'’-]+)\\.?(?:[,;(].*| (?:and|et|und|og|y|&|with) .*| \\(.*)?");

  private Headings() {}

  public static Set<Heading> of(Description description) {
    Set<Heading> headings = new LinkedHashSet<>();
    if (description instanceof EditionDescription edition) {
      edition.contributions().forEach(contribution -> headings.add(contribution.agent()));
      headings.addAll(edition.subjects());
      headings.addAll(edition.origins());
      edition.series().forEach(entry -> headings.add(entry.series()));
      edition
          .references()
          .forEach(
              reference ->
                  contributions(reference, edition.contributions())
                      .forEach(c -> headings.add(c.agent())));
    } else if (description instanceof WorkAuthorityDescription work) {
      work.contributions().forEach(contribution -> headings.add(contribution.agent()));
      if (work.declared() != null) {
        headings.addAll(work.declared().subjects());
      }
      work.references()
          .forEach(reference -> reference.contributions().forEach(c -> headings.add(c.agent())));
    }
    return headings;
  }

  /** A reference's agents: its own entries, else whoever its statement of responsibility names. */
  static List<Contribution> contributions(Reference reference, List<Contribution> ofRecord) {
    if (reference.responsibility().isEmpty()
        || reference.contributions().stream()
            .anyMatch(c -> c.primary() || c.role().level() == Level.WORK)) {
      return reference.contributions();
    }
    List<Contribution> found = new ArrayList<>(reference.contributions());
    String first = reference.responsibility().split(";", 2)[0].strip();
    List<String> words = Folding.words(first);
    Optional<Contribution> traced =
        ofRecord.stream()
            .filter(c -> isNamedIn(c.agent(), words))
            .min(comparingInt(c -> words.indexOf(surname(c.agent()).get(0))));
    if (traced.isPresent()) {
      Role role = traced.get().role();
      boolean creates =
          role.level() == Level.WORK
              || role == Role.CONTRIBUTOR
              || role == Role.EDITOR
              || role == Role.INTRODUCER;
      found.add(
          new Contribution(
              traced.get().agent(),
              creates && role.level() != Level.WORK ? Role.CREATOR : role,
              creates));
    } else {
      Matcher name = SPOKEN_NAME.matcher(first);
      if (first.length() < 200 && name.matches()) {
        found.add(
            new Contribution(
                Heading.of(Heading.Kind.PERSON, name.group(2) + ", " + name.group(1).strip()),
                Role.CREATOR,
                true));
      }
    }
    return found;
  }

  /** By surname, unless the words beside it show another forename. */
  private static boolean isNamedIn(Heading agent, List<String> words) {
    List<String> surname = surname(agent);
    int at = surname.isEmpty() ? -1 : Collections.indexOfSubList(words, surname);
    List<String> all = Folding.words(agent.name());
    return at >= 0
        && (at == 0
            || all.size() == surname.size()
            || words.subList(0, at).stream()
                .anyMatch(word -> word.charAt(0) == all.get(surname.size()).charAt(0)));
  }

  private static List<String> surname(Heading agent) {
    return Folding.words(agent.name().split(",", 2)[0]);
  }
}
