package org.stemma.web.identify.entity;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.model.Attribute;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;
import org.stemma.model.Relation;
import org.stemma.model.Statement;
import org.stemma.text.Languages;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.DescriptionParts;
import org.stemma.web.identify.page.Ellipsis;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.FactList;
import org.stemma.web.identify.page.PageRequest;

/** What authority records and headings say about an agent, subject or place. */
@Internal
public final class EntityFacts {
  private static final int MOST_RELATED = 60;
  private static final Pattern DAY = Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)");

  /** Another name, with what is known of its kind, language and context of use. */
  record Name(String text, List<String> notes) {}

  private EntityFacts() {}

  static List<Fact> of(PageRequest request, Entity entity) {
    Wording words = request.words();
    FactList facts = new FactList();
    boolean person = entity.ref().kind() == Heading.Kind.PERSON;
    for (Statement statement :
        entity.statements().stream().sorted(comparing(Statement::attribute)).toList()) {
      switch (statement.attribute()) {
        case BIOGRAPHY, SCOPE -> {}
        case BIRTH_DATE ->
            addEvent(
                request,
                facts,
                entity,
                person ? words.label(Attribute.BIRTH_DATE) : words.text("entity.began"),
                statement,
                Relation.BORN_IN);
        case DEATH_DATE ->
            addEvent(
                request,
                facts,
                entity,
                person ? words.label(Attribute.DEATH_DATE) : words.text("entity.ended"),
                statement,
                Relation.DIED_IN);
        case LANGUAGE_USED ->
            facts.addInline(
                words.label(Attribute.LANGUAGE_USED),
                Stream.of(
                    Fact.Value.of(
                        Languages.code(statement.value())
                            .map(words::language)
                            .orElse(statement.value()))));
        case OCCUPATION, FIELD_OF_ACTIVITY ->
            facts.addInline(
                words.label(statement.attribute()), Stream.of(Fact.Value.of(statement)));
        default -> facts.add(words.label(statement.attribute()), Fact.Value.of(statement));
      }
    }
    Map<Relation, List<EntityRef>> related = new EnumMap<>(Relation.class);
    entity.related().stream()
        .filter(link -> !isWithItsDate(entity, link.relation()))
        .forEach(
            link ->
                related
                    .computeIfAbsent(link.relation(), unused -> new ArrayList<>())
                    .add(link.target()));
    related.forEach(
        (relation, targets) ->
            facts.addInline(
                label(words, entity.ref(), relation),
                targets.stream()
                    .sorted(comparing(EntityRef::filingName))
                    .limit(MOST_RELATED)
                    .map(request::link)));
    entity
        .classifications()
        .forEach(
            number ->
                facts.add(
                    words.label(Facet.CLASSIFICATION),
                    DescriptionParts.classNumber(request, number)));
    entity.identifiers().stream()
        .filter(DescriptionParts::isAddress)
        .forEach(
            iri ->
                facts.add(
                    words.text("entity.elsewhere"),
                    Fact.Value.link(iri.replaceFirst("^https?://(www\\.)?", ""), iri)));
    return facts.facts();
  }

  /** The words for a relationship, which differ for bodies, places and subjects. */
  public static String label(Wording words, EntityRef owner, Relation relation) {
    String key = "entity." + owner.kind().code() + "." + relation.code();
    return words.has(key) ? words.text(key) : words.label(relation);
  }

  /** Every name but the one that heads the page. */
  static List<Name> names(Wording words, Entity entity) {
    Set<String> said = new HashSet<>(Set.of(letters(entity.ref().name())));
    return entity.nomens().stream()
        .filter(
            nomen ->
                said.add(letters(fullName(nomen.heading())) + nomen.language() + nomen.context()))
        .map(
            nomen ->
                new Name(
                    fullName(nomen.heading()),
                    notes(words, nomen, entity.nomens().get(0).scheme())))
        .distinct()
        .toList();
  }

  /** What tells it from its namesakes. */
  static String distinction(Entity entity) {
    List<String> occupations = Statement.values(entity.statements(), Attribute.OCCUPATION);
    String note = description(entity);
    return note.isEmpty() ? String.join(", ", occupations) : Ellipsis.after(note, 90);
  }

  static String description(Entity entity) {
    return Stream.of(Attribute.BIOGRAPHY, Attribute.SCOPE)
        .flatMap(a -> Statement.values(entity.statements(), a).stream())
        .collect(joining(" "));
  }

  private static void addEvent(
      PageRequest request,
      FactList facts,
      Entity entity,
      String label,
      Statement date,
      Relation place) {
    Stream<Fact.Value> places =
        entity.related().stream()
            .filter(link -> link.relation() == place)
            .map(link -> request.link(link.target()));
    facts.addInline(
        label, Stream.concat(Stream.of(Fact.Value.of(day(request.words(), date.value()))), places));
  }

  private static boolean isWithItsDate(Entity entity, Relation relation) {
    return (relation == Relation.BORN_IN
            && !Statement.first(entity.statements(), Attribute.BIRTH_DATE).isEmpty())
        || (relation == Relation.DIED_IN
            && !Statement.first(entity.statements(), Attribute.DEATH_DATE).isEmpty());
  }

  private static String day(Wording words, String date) {
    Matcher day = DAY.matcher(date);
    try {
      return day.matches() ? words.date(LocalDate.parse(day.replaceFirst("$1-$2-$3"))) : date;
    } catch (DateTimeParseException notADay) {
      return date;
    }
  }

  // Headings that differ only in case or punctuation are one name.
  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\p{P}\\s]", "");
  }

  private static String fullName(Heading heading) {
    return heading.qualifier().isEmpty()
        ? heading.display()
        : heading.display() + " (" + heading.qualifier() + ")";
  }

  private static String language(Wording words, Nomen nomen) {
    if (!nomen.language().isEmpty()) {
      return words.language(nomen.language());
    }
    if (nomen.script().isEmpty() || nomen.script().equals("Latn")) {
      return "";
    }
    return com.ibm.icu.text.LocaleDisplayNames.getInstance(
            words.locale(),
            com.ibm.icu.text.DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE)
        .scriptDisplayName(nomen.script());
  }

  private static List<String> notes(Wording words, Nomen nomen, String usualScheme) {
    String scheme =
        nomen.scheme().equals(usualScheme) ? "" : nomen.scheme().toUpperCase(Locale.ROOT);
    boolean plain =
        nomen.category() == Nomen.Category.VARIANT || nomen.category() == Nomen.Category.PREFERRED;
    String use =
        !nomen.context().isEmpty() || plain ? nomen.context() : words.label(nomen.category());
    return Stream.of(use, language(words, nomen), scheme).filter(note -> !note.isEmpty()).toList();
  }
}
