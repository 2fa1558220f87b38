package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.AuthorityIds;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.Words;
import org.stemma.marc.Field;
import org.stemma.marc.Subfield;
import org.stemma.model.Heading;

/** The name in a heading field: of a person, a family, a body or a meeting. */
@Internal
public final class NameHeadings {
  private static final Pattern TRAILING_DATES =
      Pattern.compile("[, (]+((?:(?:b\\.|d\\.|ca\\.|fl\\.|active) )?\\d{3,4}\\??(?:-.*?)?)[).]*$");
  private static final Set<String> HONORIFICS =
      Set.of("Sir", "Dame", "Lord", "Lady", "Dr.", "Rev.");

  private static final Pattern GENERATION =
      Pattern.compile("(?i:[js]n?r\\.?|jun\\.|junior|senior|fils|p(?:è|e\\p{M}?)re)|II|III|IV");

  private NameHeadings() {}

  /** The agent of an X00, X10 or X11 field, less any title that follows the name. */
  public static Heading of(Field field, MarcFields fields) {
    Heading name = read(beforeTitle(field));
    String otherScript = fields.inOtherScript(field, other -> read(beforeTitle(other)).name());
    Field own = isSubdivided(field) ? beforeTitle(field) : field;
    return withGeneration(
        identified(
            new Heading(
                name.kind(), name.name(), name.qualifier(), name.dates(), otherScript, List.of()),
            own,
            fields));
  }

  /** The heading with the identifiers that a field gives. */
  static Heading identified(Heading heading, Field field, MarcFields fields) {
    String agency = fields.control("003");
    return new Heading(
            heading.kind(),
            heading.name(),
            heading.qualifier(),
            heading.dates(),
            heading.originalScript(),
            AuthorityIds.untidied(field, agency))
        .tidied(heading.name(), heading.qualifier(), AuthorityIds.of(field, agency));
  }

  /** "Jr." is part of the name wherever the name is shown, though MARC has it among the titles. */
  private static Heading withGeneration(Heading heading) {
    if (heading.kind() != Heading.Kind.PERSON
        || heading.qualifier().isEmpty()
        || heading.name().split(", ").length != 2) {
      return heading;
    }
    List<String> additions = new ArrayList<>(List.of(heading.qualifier().split(", ")));
    String generation =
        additions.stream().filter(GENERATION.asMatchPredicate()).findFirst().orElse("");
    additions.remove(generation);
    return heading.tidied(
        Isbd.join(heading.name(), ", ", generation),
        String.join(", ", additions),
        heading.identifiers());
  }

  /** A name that one subfield gives whole, as in a linking entry: "Twain, Mark, 1835-1910." */
  static Heading parse(String text) {
    int comma = text.indexOf(", ");
    boolean person =
        comma > 0
            && Isbd.sentenceEnd(text) > comma
            && text.lastIndexOf('(', comma) < 0
            && new Words(text.substring(0, comma)).size() <= 3;
    return read(Field.data(person ? "100" : "110", '1', ' ', List.of(new Subfield('a', text))));
  }

  private static boolean isSubdivided(Field field) {
    return field.has('t') || (field.tag().charAt(0) == '6' && !field.all("vxyz").isEmpty());
  }

  /**
   * The subfields of a name-title field that make up the name. An identifier after the title
   * belongs to the work, and is left out.
   */
  private static Field beforeTitle(Field field) {
    List<Subfield> subfields = field.subfields();
    for (int i = 1; i < subfields.size(); i++) {
      if ("tvxyz".indexOf(subfields.get(i).code()) >= 0 && isSubdivided(field)) {
        return Field.data(field.tag(), field.ind1(), field.ind2(), subfields.subList(0, i));
      }
    }
    return field;
  }

  private static Heading read(Field field) {
    if (field.tag().endsWith("10")) {
      return body(Heading.Kind.BODY, field, "ab");
    }
    return field.tag().endsWith("11") ? body(Heading.Kind.MEETING, field, "aqe") : person(field);
  }

  private static Heading body(Heading.Kind kind, Field field, String units) {
    String qualifier = Isbd.trim(Isbd.withoutParentheses(Isbd.list(field, "ndcg", ", ")));
    return new Heading(
        kind, Isbd.balanced(Isbd.list(field, units, ". ")), qualifier, "", "", List.of());
  }

  private static Heading person(Field field) {
    String name = Isbd.trimName(Isbd.withoutBrackets(Isbd.trimName(field.first('a'))));
    String dates = field.first('d');
    Matcher inline =
        name.indexOf('1') >= 0 || name.indexOf('2') >= 0 ? TRAILING_DATES.matcher(name) : null;
    if (inline != null && inline.find()) {
      dates = dates.isEmpty() ? inline.group(1) : dates;
      name = Isbd.trimName(name.substring(0, inline.start()));
    }
    String qualifier = "";
    if (name.endsWith(")") && name.contains(" (")) {
      qualifier = Isbd.withoutParentheses(Isbd.after(name, " ("));
      name = Isbd.trimName(Isbd.before(name, " ("));
    }
    for (String word : Isbd.split(Isbd.after(name, ", ").replace(",", ""), " ")) {
      String without =
          HONORIFICS.contains(word)
              ? Isbd.trimName(
                  Isbd.before(name, ", ")
                      + (" " + Isbd.after(name, ", "))
                          .replace(" " + word, "")
                          .replaceFirst("^,? ?", ", "))
              : "";
      if (without.contains(", ")) {
        name = without;
        qualifier = Isbd.join(qualifier, ", ", word);
      }
    }
    for (String addition : field.all("qc")) {
      qualifier = Isbd.join(qualifier, ", ", Isbd.trimName(Isbd.withoutParentheses(addition)));
    }
    Heading.Kind kind = field.ind1() == '3' ? Heading.Kind.FAMILY : Heading.Kind.PERSON;
    return new Heading(
        kind,
        Isbd.join(name, " ", Isbd.trim(field.first('b'))),
        qualifier,
        dates(dates),
        "",
        List.of());
  }

  /** French records fill an unknown year with stops: "1945-....". */
  private static String dates(String given) {
    return Isbd.trim(
        Isbd.withoutParentheses(given)
            .replace("....", "")
            .replace('–', '-')
            .replace(" -", "-")
            .replace("- ", "-"));
  }

  /** The name less any "Jr.", as a series has always been filed under it. */
  static String bareName(Field field) {
    return read(beforeTitle(field)).name();
  }

  static String surname(Heading agent) {
    return agent.kind() == Heading.Kind.PERSON ? Isbd.before(agent.name(), ",") : agent.name();
  }
}
