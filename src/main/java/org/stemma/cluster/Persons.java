package org.stemma.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.stemma.collect.DisjointSets;
import org.stemma.model.Heading;

/**
 * Decides which personal names are one person. A name without dates, or with initials, goes to the
 * one fuller name that it fits; where it fits several, it stays alone and staff are asked.
 */
final class Persons {
  /** A heading, or a variant that its authority record gives. */
  private record Form(Name name, PersonName parsed) {}

  private static final int MOST_SUGGESTED = 3;

  private static final int OVERWHELMING = 20;

  private final DisjointSets<Name> groups;
  private final ToIntFunction<Name> uses;
  private final List<Form> forms = new ArrayList<>();
  private final List<Form> closedUp = new ArrayList<>();
  private final List<Form> variants = new ArrayList<>();
  private final List<Suggestion<Name>> suggestions = new ArrayList<>();

  Persons(
      List<Name> names,
      DisjointSets<Name> groups,
      ToIntFunction<Name> uses,
      Vocabulary vocabulary) {
    this.uses = uses;
    this.groups = groups;
    for (Name name : names) {
      PersonName parsed = PersonName.of(name.heading(), vocabulary);
      if (!parsed.words().isEmpty()) {
        forms.add(new Form(name, parsed));
        closedUp.add(new Form(name, PersonName.closedUp(name.heading(), vocabulary)));
      }
      if (!parsed.born().isEmpty()) {
        groups.state(name, "born", parsed.born());
      }
      if (!parsed.died().isEmpty()) {
        groups.state(name, "died", parsed.died());
      }
      for (Heading variant : name.variants()) {
        PersonName other = PersonName.of(variant, vocabulary);
        variants.add(
            new Form(
                name,
                new PersonName(
                    other.words(),
                    other.epithet(),
                    other.distinct(),
                    parsed.born(),
                    parsed.died())));
      }
    }
  }

  List<Suggestion<Name>> join() {
    Map<String, List<Form>> variantsByKey = Tally.by(variants, form -> form.parsed().key());
    Tally.by(forms, form -> form.parsed().key())
        .forEach(
            (key, namesakes) -> {
              List<Form> known = variantsByKey.getOrDefault(key, List.of());
              joinDated(
                  Stream.concat(namesakes.stream(), known.stream())
                      .filter(form -> form.parsed().isDated())
                      .toList());
              joinUndated(namesakes, known);
            });
    joinAcrossSpacing();
    return suggestions.stream().distinct().toList();
  }

  /** Compares names again where a surname is written both with a space and without. */
  private void joinAcrossSpacing() {
    Map<String, String> keys = new HashMap<>();
    forms.forEach(form -> keys.put(form.name().anchor(), form.parsed().key()));
    for (List<Form> alike : Tally.by(closedUp, form -> form.parsed().key()).values()) {
      if (alike.stream().map(form -> keys.get(form.name().anchor())).distinct().count() > 1) {
        joinDated(alike.stream().filter(form -> form.parsed().isDated()).toList());
        joinUndated(alike, List.of());
      }
    }
  }

  private void joinDated(List<Form> dated) {
    for (List<Form> peers :
        Tally.byEach(
                dated,
                form ->
                    List.of("b" + form.parsed().born(), "d" + form.parsed().died()).stream()
                        .filter(year -> year.length() > 1)
                        .toList())
            .values()) {
      // The fullest names are joined first. Otherwise "J. Lee" could join both "John Lee" and
      // "James Lee", and so make them one person.
      List<Form> distinct = new ArrayList<>();
      for (Form form : fullestFirst(peers)) {
        List<Form> alike =
            distinct.stream()
                .filter(
                    other ->
                        other.parsed().resembles(form.parsed())
                            && groups.agree(other.name(), form.name())
                            && (other.parsed().distinct() == form.parsed().distinct()
                                || isSuffixOnly(form, other)))
                .toList();
        if (alike.isEmpty()) {
          distinct.add(form);
        } else {
          joinTheOnly(form, alike);
        }
      }
    }
  }

  /**
   * With equal dates, a name with "Jr." and one without are the same man. A heading for his spirit
   * or his workshop is still another agent.
   */
  private static boolean isSuffixOnly(Form a, Form b) {
    return (a.parsed().epithet() + b.parsed().epithet()).length() <= 2;
  }

  private void joinUndated(List<Form> namesakes, List<Form> known) {
    List<Form> placed =
        new ArrayList<>(namesakes.stream().filter(form -> form.parsed().isDated()).toList());
    for (Form form : fullestFirst(namesakes.stream().filter(f -> !f.parsed().isDated()).toList())) {
      List<Form> fitting = fitting(form, placed);
      if (fitting.isEmpty() && form.name().authority() == null) {
        fitting = fitting(form, known);
      }
      if (!joinTheOnly(form, fitting)) {
        // Equal headings that could each be several people are joined to each other, though to none
        // of those people.
        fitting.stream()
            .filter(other -> isSameBareName(form, other))
            .findFirst()
            .ifPresent(other -> groups.join(other.name(), form.name()));
      }
      placed.add(form);
    }
  }

  private static boolean isSameBareName(Form form, Form other) {
    return !other.parsed().isDated()
        && other.name().heading().identifiers().isEmpty()
        && other.parsed().words().equals(form.parsed().words())
        && other.parsed().epithet().equals(form.parsed().epithet());
  }

  /** The names that this one may stand for: those spelt the same, or else those it abbreviates. */
  private List<Form> fitting(Form form, List<Form> others) {
    PersonName name = form.parsed();
    List<Form> fitting =
        others.stream()
            .filter(
                other ->
                    name.abbreviates(other.parsed())
                        && epithetsAgree(name, other.parsed())
                        && groups.agree(form.name(), other.name()))
            .toList();
    List<Form> same =
        fitting.stream().filter(other -> other.parsed().words().equals(name.words())).toList();
    return same.isEmpty() ? fitting : same;
  }

  private static boolean epithetsAgree(PersonName a, PersonName b) {
    return a.epithet().equals(b.epithet())
        || (!a.distinct() && !b.distinct() && (a.epithet().isEmpty() || b.epithet().isEmpty()));
  }

  private boolean joinTheOnly(Form form, List<Form> fitting) {
    List<List<Name>> all = groups.among(fitting.stream().map(Form::name).toList());
    List<List<Name>> people = all.size() > 1 ? overwhelming(all).map(List::of).orElse(all) : all;
    if (people.size() == 1) {
      groups.join(people.get(0).get(0), form.name());
    } else if (people.size() <= MOST_SUGGESTED) {
      people.forEach(
          person ->
              suggestions.add(
                  new Suggestion<>(
                      Suggestion.Kind.NEAR_MISS,
                      form.name(),
                      person.get(0),
                      "The name fits " + people.size() + " people, and nothing says which.",
                      1)));
    }
    return people.size() == 1;
  }

  /** One record with a slip in a date or a number must not unsettle a name that hundreds use. */
  private Optional<List<Name>> overwhelming(List<List<Name>> people) {
    Map<Object, Integer> editions = new HashMap<>();
    forms.forEach(
        form ->
            editions.merge(
                groups.groupOf(form.name()), uses.applyAsInt(form.name()), Integer::sum));
    ToIntFunction<List<Name>> weight =
        person -> Math.max(1, editions.getOrDefault(groups.groupOf(person.get(0)), 0));
    int all = people.stream().mapToInt(weight).sum();
    return people.stream()
        .filter(
            person -> weight.applyAsInt(person) >= OVERWHELMING * (all - weight.applyAsInt(person)))
        .findFirst();
  }

  private static List<Form> fullestFirst(List<Form> forms) {
    return forms.stream()
        .sorted(
            Comparator.<Form>comparingInt(form -> -form.parsed().spelledOut().length())
                .thenComparing(form -> form.name().heading().identifiers().isEmpty())
                .thenComparing(form -> form.parsed().epithet().isEmpty()))
        .toList();
  }
}
