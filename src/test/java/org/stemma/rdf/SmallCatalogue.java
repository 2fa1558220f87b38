package org.stemma.rdf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stemma.model.Attribute;
import org.stemma.model.CatalogueWalk;
import org.stemma.model.Classification;
import org.stemma.model.ContentType;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Expression;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Level;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Nomen;
import org.stemma.model.RecordKey;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Role;
import org.stemma.model.SeriesPlace;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.model.Years;

/** A few works of every kind, built by hand, that use every role, attribute and relationship. */
public final class SmallCatalogue implements CatalogueWalk {
  static final String SITE = "https://library.example/catalogue";

  static final EntityRef IBSEN = ref("a1", Heading.Kind.PERSON, "Ibsen, Henrik", "1828-1906");
  static final EntityRef MEYER = ref("a2", Heading.Kind.PERSON, "Meyer, Michael", "");
  static final EntityRef THEATRE = ref("a3", Heading.Kind.BODY, "Nationaltheatret", "");
  static final EntityRef SKIEN = ref("p1", Heading.Kind.PLACE, "Skien", "");
  static final EntityRef TROLLS = ref("s1", Heading.Kind.TOPIC, "Trolls", "");
  static final EntityRef DRAMA = ref("s2", Heading.Kind.GENRE, "Drama", "");
  static final EntityRef CLASSICS = ref("r1", Heading.Kind.SERIES, "World classics", "");
  private static final List<EntityRef> REFS =
      List.of(
          IBSEN,
          MEYER,
          THEATRE,
          SKIEN,
          TROLLS,
          DRAMA,
          CLASSICS,
          ref("a4", Heading.Kind.FAMILY, "Ibsen family", ""),
          ref("a5", Heading.Kind.MEETING, "Ibsen Conference", "1965"),
          ref("s3", Heading.Kind.PERIOD, "19th century", ""),
          ref("p2", Heading.Kind.PLACE, "Norway", ""));

  private final List<Manifestation> editions;
  private final List<Work> works;

  /** The play has {@code title}, which a test may make as awkward as it likes. */
  public SmallCatalogue(String title) {
    editions =
        List.of(
            edition(
                "m1",
                new Title(Title.Kind.PROPER, title, "a dramatic poem", "", 0, "ペール・ギュント"),
                Format.BOOK,
                List.of(Trait.DRAMA),
                main("w1", "x1")),
            edition(
                "m2",
                proper("Plays"),
                Format.BOOK,
                List.of(),
                main("w3", "x4"),
                contained("w1", "x2", "Peer"),
                contained("w2", "x3", "Brand")),
            edition(
                "m3",
                proper("Peer ; Brand"),
                Format.EBOOK,
                List.of(),
                contained("w2", "x3", "Brand"),
                contained("w1", "x2", "Peer")),
            edition(
                "m4",
                proper("Peer Gynt read aloud"),
                Format.AUDIOBOOK,
                List.of(),
                main("w1", "x5")),
            edition(
                "m5",
                proper("Ibsen studies"),
                Format.SERIAL,
                List.of(Trait.SERIAL),
                main("w4", "x6")),
            edition(
                "m6",
                proper("Notebook"),
                Format.MANUSCRIPT,
                List.of(Trait.UNPUBLISHED),
                main("w5", "x7"),
                contained("w2", "x3", "Brand")),
            edition(
                "m7",
                proper("Untitled"),
                Format.OBJECT,
                List.of(Trait.UNIQUE_OBJECT),
                main("w6", "x8")));
    works =
        List.of(
            work(
                "w1",
                Work.Kind.SINGLE,
                title,
                version("x1", "nor", ContentType.TEXT),
                version("x2", "eng", ContentType.TEXT),
                version("x5", "eng", ContentType.SPOKEN_WORD)),
            work("w2", Work.Kind.SINGLE, "Brand", version("x3", "eng", ContentType.TEXT)),
            work("w3", Work.Kind.AGGREGATING, "Plays", version("x4", "eng", ContentType.TEXT)),
            work("w4", Work.Kind.SERIAL, "Ibsen studies", version("x6", "eng", ContentType.TEXT)),
            work("w5", Work.Kind.SINGLE, "Notebook", version("x7", "nor", ContentType.TEXT)),
            work("w6", Work.Kind.OBJECT, "Untitled", version("x8", "", ContentType.STILL_IMAGE)));
  }

  @Override
  public void works(Consumer<WorkBlock> visitor) {
    for (Work work : works) {
      visitor.accept(
          new WorkBlock(
              work,
              editions.stream()
                  .filter(m -> m.embodiments().stream().anyMatch(e -> e.workId().equals(work.id())))
                  .toList(),
              Map.of()));
    }
  }

  @Override
  public void entities(Consumer<Entity> visitor) {
    for (EntityRef ref : REFS) {
      Nomen preferred =
          new Nomen(
              Heading.of(ref.kind(), ref.filingName()),
              Nomen.Category.PREFERRED,
              "nor",
              "Latn",
              "naf",
              "");
      Nomen other =
          new Nomen(
              Heading.of(ref.kind(), "Other " + ref.id()),
              Nomen.Category.PSEUDONYM,
              "",
              "",
              "",
              "early plays");
      List<Entity.Related> related =
          REFS.stream()
              .filter(r -> !r.equals(ref))
              .flatMap(
                  r ->
                      Arrays.stream(Relation.values())
                          .map(relation -> new Entity.Related(relation, r)))
              .toList();
      visitor.accept(
          new Entity(
              ref,
              List.of(preferred, other),
              ref.equals(IBSEN)
                  ? List.of("http://viaf.org/viaf/71378383", "(DLC)n  79070050")
                  : List.of(),
              everyStatement(),
              List.of(new Classification(Classification.Scheme.DEWEY, "839.8")),
              related,
              true));
    }
  }

  static List<Statement> everyStatement() {
    return Arrays.stream(Attribute.values()).map(a -> Statement.of(a, "Its " + a.code())).toList();
  }

  private Work work(String id, Work.Kind kind, String title, Expression... versions) {
    List<Credit> credits =
        id.equals("w1") ? credits(Level.WORK) : List.of(new Credit(IBSEN, Role.AUTHOR));
    return new Work(
        id,
        kind,
        Title.of(Title.Kind.UNIFORM, title),
        List.of("Also " + id),
        credits,
        1867,
        "nor",
        List.of(Statement.of(Attribute.FORM, "Play")),
        List.of(TROLLS, DRAMA, MEYER),
        List.of(SKIEN),
        List.of(),
        List.of(),
        List.of("http://www.wikidata.org/entity/Q-" + id),
        id.equals("w1") ? everyRelationship("w4") : List.of(),
        List.of(versions));
  }

  private Expression version(String id, String language, ContentType content) {
    List<String> embodied =
        editions.stream()
            .filter(m -> m.embodiments().stream().anyMatch(e -> e.expressionId().equals(id)))
            .map(Manifestation::id)
            .toList();
    List<Credit> credits =
        id.equals("x5")
            ? credits(Level.EXPRESSION)
            : id.equals("x2") ? List.of(new Credit(MEYER, Role.TRANSLATOR)) : List.of();
    return new Expression(
        id,
        "Version " + id,
        language.isEmpty() ? List.of() : List.of(language),
        content,
        "by Ibsen",
        "",
        false,
        credits,
        1900,
        id.equals("x5") ? everyRelationship("x6") : List.of(),
        embodied);
  }

  private static Manifestation edition(
      String id, Title title, Format format, List<Trait> traits, Embodiment... embodiments) {
    boolean full = Set.of("m1", "m6", "m7").contains(id);
    List<Item> items =
        List.of(
            new Item(
                "b-" + id,
                "Central",
                "Stacks",
                "PT8876 .A3",
                "v. 1",
                Item.Status.AVAILABLE,
                "",
                "",
                "No copying",
                "From Grieg",
                "Signed",
                0));
    List<Link> links =
        List.of(
            new Link(
                Link.Kind.RESOURCE,
                "https://books.example/a b?id=" + id,
                "Read it",
                "Members only"),
            new Link(Link.Kind.IMAGE, "https://books.example/" + id + ".jpg", "", ""));
    EditionDescription description =
        new EditionDescription(
            List.of(title),
            List.of(),
            full ? everyStatement() : List.of(),
            List.of(
                new Identifier(Identifier.Scheme.ISBN, "9780140441673"),
                new Identifier(Identifier.Scheme.ACCESSION_NUMBER, "1999." + id)),
            List.of(),
            List.of(),
            List.of(format),
            ContentType.TEXT,
            traits,
            new Years(1966, 1968),
            null,
            List.of(),
            List.of(),
            List.of(),
            List.of(new Classification(Classification.Scheme.LC, "PT8876")),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            false,
            List.of());
    List<Credit> credits =
        full
            ? Stream.of(
                    List.of(new Credit(IBSEN, Role.AUTHOR)),
                    credits(Level.MANIFESTATION),
                    credits(Level.ITEM))
                .flatMap(List::stream)
                .toList()
            : List.of();
    return new Manifestation(
        id,
        new RecordKey("test", "", id),
        description,
        credits,
        List.of(TROLLS, DRAMA),
        List.of(new SeriesPlace(CLASSICS, "vol. 2")),
        List.of(embodiments),
        full ? everyRelationship(id.equals("m1") ? "m6" : "m3") : List.of(),
        items,
        List.of(),
        links,
        0,
        0);
  }

  /** Ibsen has the first role of the level, and Meyer every other. */
  static List<Credit> credits(Level level) {
    List<Role> roles = Arrays.stream(Role.values()).filter(r -> r.level() == level).toList();
    return roles.stream()
        .map(role -> new Credit(role == roles.get(0) ? IBSEN : MEYER, role))
        .toList();
  }

  private static List<Relationship> everyRelationship(String target) {
    Stream<Relationship> held =
        Arrays.stream(Relation.values())
            .map(r -> new Relationship(r, target, "Target", "", null, "", ""));
    return Stream.concat(
            held,
            Stream.of(
                new Relationship(
                    Relation.INSPIRED_BY,
                    "",
                    "Folk tales",
                    "Peter Asbjørnsen",
                    null,
                    "Parody of",
                    "")))
        .toList();
  }

  private static Embodiment main(String work, String version) {
    return new Embodiment(work, version, "", Embodiment.Role.MAIN, "", "", "", "");
  }

  private static Embodiment contained(String work, String version, String title) {
    return new Embodiment(work, version, "", Embodiment.Role.CONTAINED, title, title, "", "");
  }

  private static Title proper(String title) {
    return Title.of(Title.Kind.PROPER, title);
  }

  private static EntityRef ref(String id, Heading.Kind kind, String name, String dates) {
    return new EntityRef(id, kind, Heading.of(kind, name).display(), name, dates);
  }
}
