package org.stemma.web.protocol;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.Subfield;
import org.stemma.model.Attribute;
import org.stemma.model.Contribution;
import org.stemma.model.EditionDescription;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.RecordKey;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.SerialHolding;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Years;

/** A MARC 21 record for an edition that came in another form, such as UNIMARC or linked data. */
final class DerivedMarc {
  private final EditionDescription edition;
  private final List<Field> fields = new ArrayList<>();

  private DerivedMarc(EditionDescription edition) {
    this.edition = edition;
  }

  static MarcRecord of(Manifestation manifestation) {
    DerivedMarc marc = new DerivedMarc(manifestation.description());
    marc.numbers(manifestation.record());
    marc.titles();
    marc.description();
    marc.headings();
    manifestation
        .links()
        .forEach(
            link ->
                marc.add(
                    "856",
                    link.kind() == Link.Kind.RESOURCE ? "40" : "42",
                    "uyz",
                    link.url(),
                    link.label(),
                    link.terms()));
    marc.fields.sort(comparing(Field::tag));
    return new MarcRecord("00000n" + marc.typeAndLevel() + " a22000007c 4500", marc.fields);
  }

  /** Where each copy stands. Its status is left out, since it would be stale when read. */
  static List<Field> copies(Manifestation shown) {
    Manifestation manifestation = shown.withOwnCopies();
    DerivedMarc marc = new DerivedMarc(manifestation.description());
    manifestation
        .items()
        .forEach(
            copy ->
                marc.add(
                    "852",
                    "  ",
                    "bchp3",
                    copy.branch(),
                    copy.location(),
                    copy.callNumber(),
                    copy.barcode(),
                    copy.volume()));
    for (SerialHolding holding : manifestation.holdings()) {
      marc.add(
          "852",
          "  ",
          "bchz",
          holding.branch(),
          holding.location(),
          holding.callNumber(),
          holding.note());
      holding.runs().forEach(run -> marc.add("866", " 0", "a", run));
    }
    return marc.fields;
  }

  private String typeAndLevel() {
    char type =
        switch (edition.contentType()) {
          case TEXT, TACTILE_TEXT -> edition.has(Trait.UNPUBLISHED) ? 't' : 'a';
          case SPOKEN_WORD, SOUNDS -> 'i';
          case NOTATED_MUSIC -> 'c';
          case PERFORMED_MUSIC -> 'j';
          case MOVING_IMAGE -> 'g';
          case STILL_IMAGE -> 'k';
          case CARTOGRAPHIC -> 'e';
          case THREE_DIMENSIONAL_FORM -> 'r';
          case COMPUTER_PROGRAM, DATASET -> 'm';
          case OTHER -> 'p';
        };
    return type + (edition.has(Trait.SERIAL) ? "s" : edition.has(Trait.COMPONENT) ? "a" : "m");
  }

  private void numbers(RecordKey key) {
    fields.add(Field.control("001", key.id()));
    if (!key.assigner().isEmpty()) {
      fields.add(Field.control("003", key.assigner()));
    }

    String language =
        edition.languages().stream().filter(code -> code.length() == 3).findFirst().orElse("und");
    fields.add(
        Field.control(
            "008",
            "000101" + dates(edition.published()) + "xx " + "|".repeat(17) + language + " d"));
    for (Identifier number : edition.identifiers()) {
      switch (number.scheme()) {
        case ISBN -> add("020", "  ", "a", number.value());
        case ISSN -> add("022", "  ", "a", number.value());
        case DOI -> add("024", "7 ", "a2", number.value(), "doi");
        case ISMN -> add("024", "2 ", "a", number.value());
        case OCLC -> add("035", "  ", "a", "(OCoLC)" + number.value());
        case WORK ->
            add("758", "  ", "ia1", "Has work manifested", edition.title().name(), number.value());
        default -> {}
      }
    }
    String codes =
        "a".repeat(edition.languages().size()) + "h".repeat(edition.originalLanguages().size());
    add(
        "041",
        edition.has(Trait.TRANSLATION) ? "1 " : "  ",
        codes,
        Stream.concat(edition.languages().stream(), edition.originalLanguages().stream())
            .toArray(String[]::new));
  }

  private void titles() {
    boolean entered = edition.contributions().stream().anyMatch(Contribution::primary);
    for (Title title : edition.titles()) {
      String skip = String.valueOf(title.nonFiling() < 10 ? title.nonFiling() : 0);
      switch (title.kind()) {
        case PROPER ->
            add(
                "245",
                (entered ? "1" : "0") + skip,
                "apbc",
                title.main(),
                title.part(),
                title.subtitle(),
                edition.first(Attribute.RESPONSIBILITY));
        case UNIFORM ->
            add(
                entered ? "240" : "130",
                entered ? "1" + skip : skip + " ",
                "ap",
                title.main(),
                title.part());
        case COLLECTIVE -> add("243", "1" + skip, "a", title.name());
        case ORIGINAL -> add("765", "0 ", "t", title.name());
        case PARALLEL -> add("246", "31", "a", title.name());
        case FORMER -> add("247", "10", "a", title.name());
        case VARIANT -> add("246", "3 ", "a", title.name());
      }
    }
  }

  /** Positions 6 to 14 of 008. */
  private static String dates(@Nullable Years years) {
    if (years == null || years.precision() == Years.Precision.UNKNOWN) {
      return "nuuuuuuuu";
    }
    if (years.from() < 0) {
      return "b        ";
    }
    return years.approximate()
        ? String.format(
            Locale.ROOT, "q%04d%04d", years.from(), requireNonNullElse(years.to(), years.from()))
        : String.format(Locale.ROOT, "s%04d    ", years.from());
  }

  private void description() {
    String date = edition.first(Attribute.PUBLICATION_DATE);
    add(
        "264",
        " 1",
        "abc",
        edition.first(Attribute.PUBLICATION_PLACE),
        edition.first(Attribute.PUBLISHER),
        date);
    add("264", " 0", "c", edition.first(Attribute.PRODUCTION));
    add(
        "300",
        "  ",
        "abc",
        edition.first(Attribute.EXTENT),
        edition.first(Attribute.PHYSICAL_DETAILS),
        edition.first(Attribute.DIMENSIONS));
    edition
        .series()
        .forEach(entry -> add("490", "0 ", "av", entry.series().name(), entry.number()));
    for (Statement statement : edition.statements()) {
      switch (statement.attribute()) {
        case EDITION -> add("250", "  ", "a", statement.value());
        case MATERIALS -> add("340", "  ", "a", statement.value());
        case NOTE, INSCRIPTION, CREDIT_LINE -> add("500", "  ", "a", statement.value());
        case CONTENTS -> add("505", "0 ", "a", statement.value());
        case ACCESS_CONDITIONS -> add("506", "  ", "a", statement.value());
        case PERFORMERS -> add("511", "0 ", "a", statement.value());
        case SUMMARY -> add("520", "  ", "a", statement.value());
        case RIGHTS -> add("540", "  ", "a", statement.value());
        default -> {}
      }
    }
  }

  private void headings() {
    boolean entered = false;
    for (Contribution contribution : edition.contributions()) {
      boolean main = contribution.primary() && !entered;
      entered |= main;
      boolean vague =
          contribution.role() == Role.CREATOR || contribution.role() == Role.CONTRIBUTOR;
      name(
          main ? "1" : "7",
          contribution.agent(),
          ' ',
          vague ? "" : contribution.role().code().replace('-', ' '),
          "");
    }
    for (Heading subject : edition.subjects()) {
      switch (subject.kind()) {
        case PERSON, FAMILY, BODY, MEETING -> name("6", subject, '4', "", "");
        case PLACE -> add("651", " 4", "a", subject.name());
        case PERIOD -> add("648", " 4", "a", subject.name());
        case GENRE -> add("655", " 4", "a", subject.name());
        case TOPIC, SERIES -> add("650", " 4", "a", subject.name());
      }
    }
    edition.references().stream()
        .filter(r -> r.evidence() == Reference.Evidence.ENTRY && !r.titles().isEmpty())
        .forEach(this::entry);
  }

  private void entry(Reference reference) {
    boolean about = reference.relation() == Relation.ABOUT;
    char kind = about ? '4' : reference.relation() == Relation.HAS_PART ? '2' : ' ';
    String title = reference.titles().get(0).name();
    reference.contributions().stream()
        .findFirst()
        .ifPresentOrElse(
            creator -> name(about ? "6" : "7", creator.agent(), kind, "", title),
            () -> add(about ? "630" : "730", "0" + kind, "a", title));
  }

  private void name(String block, Heading agent, char second, String role, String title) {
    switch (agent.kind()) {
      case BODY ->
          add(block + "10", "2" + second, "adet", agent.name(), agent.dates(), role, title);
      case MEETING ->
          add(block + "11", "2" + second, "adjt", agent.name(), agent.dates(), role, title);
      default ->
          add(
              block + "00",
              (agent.kind() == Heading.Kind.FAMILY ? "3" : agent.name().contains(",") ? "1" : "0")
                  + second,
              "acdet",
              agent.name(),
              agent.qualifier(),
              agent.dates(),
              role,
              title);
    }
  }

  /** A field with a subfield for each code whose value is not empty. */
  private void add(String tag, String indicators, String codes, String... values) {
    List<Subfield> subfields =
        IntStream.range(0, values.length)
            .filter(i -> !values[i].isEmpty())
            .mapToObj(i -> new Subfield(codes.charAt(i), values[i]))
            .toList();
    if (!subfields.isEmpty()) {
      fields.add(Field.data(tag, indicators.charAt(0), indicators.charAt(1), subfields));
    }
  }
}
