package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Contribution;
import org.stemma.model.EditionDescription;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Level;
import org.stemma.model.Link;
import org.stemma.model.Nomen;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.SeriesEntry;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.WorkAuthorityDescription;
import org.stemma.model.Years;

/** What each model's export says when it is read again. */
class ReadingExportsTest {
  private static final Map<RdfModel, Imported> READ = new EnumMap<>(RdfModel.class);

  private static Imported read(RdfModel model) {
    return READ.computeIfAbsent(
        model,
        m -> Imported.of(Exports.bytes(new SmallCatalogue("Peer Gynt"), m, RdfSyntax.TURTLE)));
  }

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void eachWorkEditionAndEntityIsOneRecord(RdfModel model) {
    assertThat(read(model).ids())
        .extracting(id -> id.replaceFirst(".*/", ""))
        .containsExactlyInAnyOrder(
            "w1", "w2", "w3", "w4", "w5", "w6", "m1", "m2", "m3", "m4", "m5", "m6", "m7", "a1",
            "a2", "a3", "a4", "a5", "p1", "p2", "s1", "s2", "s3", "r1");
  }

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void anEditionKeepsItsDescription(RdfModel model) {
    EditionDescription edition = read(model).edition("m1");
    assertThat(edition.title())
        .isEqualTo(new Title(Title.Kind.PROPER, "Peer Gynt", "a dramatic poem", "", 0, ""));
    assertThat(edition.titles())
        .contains(
            Title.of(Title.Kind.UNIFORM, "Peer Gynt"), Title.of(Title.Kind.VARIANT, "ペール・ギュント"));
    assertThat(edition.statements()).isEqualTo(SmallCatalogue.everyStatement());
    assertThat(edition.published()).isEqualTo(new Years(1966, 1968));
    assertThat(edition.firstAppeared()).isEqualTo(1867);
    assertThat(edition.languages()).containsExactly("nor");
    assertThat(edition.originalLanguages()).containsExactly("nor");
    assertThat(edition.traits()).containsExactly(Trait.DECLARED_STRUCTURE, Trait.DRAMA);
    assertThat(edition.subjects())
        .extracting(Heading::kind, Heading::name)
        .containsExactlyInAnyOrder(
            tuple(Heading.Kind.TOPIC, "Trolls"),
            tuple(Heading.Kind.GENRE, "Drama"),
            tuple(Heading.Kind.PERSON, "Meyer, Michael"));
    assertThat(edition.series())
        .extracting(s -> s.series().name(), SeriesEntry::number)
        .containsExactly(tuple("World classics", "vol. 2"));
    assertThat(edition.links())
        .contains(
            new Link(
                Link.Kind.RESOURCE,
                "https://books.example/a%20b?id=m1",
                "Read it",
                "Members only"));
    assertThat(edition.items())
        .containsExactly(
            new Item(
                "b-m1",
                "Central",
                "Stacks",
                "PT8876 .A3",
                "v. 1",
                Item.Status.UNKNOWN,
                "",
                "",
                "No copying",
                "From Grieg",
                "Signed",
                0));
  }

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void everyRoleIsKeptAndTheMainCreatorStaysFirst(RdfModel model) {
    List<Contribution> all =
        Stream.of("m1", "m4")
            .flatMap(id -> read(model).edition(id).contributions().stream())
            .distinct()
            .toList();
    assertThat(all)
        .extracting(c -> c.agent().name() + c.role())
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Level.values())
                .flatMap(l -> SmallCatalogue.credits(l).stream())
                .map(c -> c.agent().filingName() + c.role())
                .toList());
    assertThat(Imported.credits(all).get(0)).isEqualTo("*author Ibsen, Henrik 1828-1906");
  }

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void everyRelationshipIsKeptAtEveryLevel(RdfModel model) {
    List<Reference> ofWork = work(model, "w1").references();
    assertThat(relations(ofWork, "/w4")).containsExactlyInAnyOrder(Relation.values());
    assertThat(relations(read(model).edition("m1").references(), "/m6"))
        .containsExactlyInAnyOrder(Relation.values());
    assertThat(relations(read(model).edition("m4").references(), "/x6"))
        .containsExactlyInAnyOrderElementsOf(
            EnumSet.complementOf(EnumSet.of(Relation.DERIVED_FROM, Relation.SOURCE_OF)));
    assertThat(work(model, "w1").declared().derivations())
        .anyMatch(d -> d.source().endsWith("/x6"));
    assertThat(ofWork)
        .extracting(
            Reference::relation,
            r -> r.titles().get(0).main(),
            Reference::responsibility,
            Reference::label)
        .contains(tuple(Relation.INSPIRED_BY, "Folk tales", "Peter Asbjørnsen", "Parody of"));
  }

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void contentsKeepTheirOrderAndABindingTogetherGetsNoWork(RdfModel model) {
    assertThat(parts(read(model).edition("m2"))).containsExactly("entry Peer Gynt", "entry Brand");
    assertThat(parts(read(model).edition("m3")))
        .containsExactly("title-statement Brand", "title-statement Peer Gynt");
    assertThat(read(model).edition("m3").identifiers())
        .extracting(Identifier::scheme)
        .doesNotContain(Identifier.Scheme.WORK);
  }

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void anEntityKeepsItsNamesAndLinks(RdfModel model) {
    AuthorityDescription ibsen = (AuthorityDescription) read(model).description("a1");
    assertThat(ibsen.heading().identifiers())
        .contains("http://viaf.org/viaf/71378383", "(DLC)n 79070050");
    assertThat(ibsen.nomens())
        .extracting(n -> n.heading().name(), Nomen::category, Nomen::context)
        .containsExactly(tuple("Other a1", Nomen.Category.PSEUDONYM, "early plays"));
    assertThat(ibsen.related()).hasSize(10 * Relation.values().length);
  }

  @ParameterizedTest
  @EnumSource(RdfSyntax.class)
  void everySyntaxGivesTheSameRecords(RdfSyntax syntax) {
    assertThat(
            Imported.of(Exports.bytes(new SmallCatalogue("Peer Gynt"), RdfModel.LRM, syntax))
                .contents())
        .isEqualTo(read(RdfModel.LRM).contents());
  }

  private static WorkAuthorityDescription work(RdfModel model, String id) {
    return (WorkAuthorityDescription) read(model).description(id);
  }

  private static Stream<Relation> relations(List<Reference> references, String target) {
    return references.stream()
        .filter(r -> r.identifiers().get(0).value().endsWith(target))
        .map(Reference::relation);
  }

  private static List<String> parts(EditionDescription edition) {
    return edition.references().stream()
        .filter(r -> r.evidence() != Reference.Evidence.LINK)
        .map(r -> r.evidence().code() + " " + r.titles().get(0).main())
        .toList();
  }
}
