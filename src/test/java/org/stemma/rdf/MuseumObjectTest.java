package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Years;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.source.SourceRecord;

class MuseumObjectTest {
  static final String PAINTING =
      """
      :o1 a crm:E22_Human-Made_Object ;
        crm:P102_has_title [ crm:P190_has_symbolic_content "Skrik" ], [ crm:P2_has_type aat:300404670 ; rdf:value "Cry" ] ;
        crm:P1_is_identified_by [ crm:P2_has_type aat:300312355 ; rdf:value "NG.M.00939" ] ;
        crm:P2_has_type [ rdfs:label "painting" ] ;
        crm:P45_consists_of [ skos:prefLabel "tempera" ] ;
        crm:P43_has_dimension [ crm:P2_has_type [ rdfs:label "Height" ] ; crm:P90_has_value 91 ; crm:P91_has_unit <http://qudt.org/vocab/unit#Centimeter> ] ;
        crm:P50_has_current_keeper [ rdfs:label "National Museum" ] ;
        crm:P104_is_subject_to [ crm:P3_has_note "Public domain" ] ;
        crm:P62_depicts [ rdfs:label "fjord", "fjords" ], <http://vocab.getty.edu/tgn/7007264> ;
        crm:P138i_has_representation <https://museum.example/iiif/o1>, <https://museum.example/o1.jpg>, <javascript:alert(1)> ;
        crm:P179i_was_sales_price_of "a secret price" .
      <http://vocab.getty.edu/tgn/7007264> rdfs:label "Oslo", "city" .
      :making crm:P108_has_produced :o1 ; crm:P14_carried_out_by :munch ; crm:P7_took_place_at [ rdfs:label "Berlin" ] ;
        crm:P9_consists_of [ crm:P2_has_type [ rdfs:label "printers (people)" ] ; crm:P14_carried_out_by [ a crm:E39_Actor ; rdfs:label "Lassally & Co." ] ] ;
        crm:P4_has_time-span [ rdfs:label "ca. 1893" ; crm:P82a_begin_of_the_begin "1892-01-01" ; crm:P82b_end_of_the_end "1894-12-31" ] .
      :munch a crm:E21_Person ; rdfs:label "Edvard Munch" ; owl:sameAs <http://vocab.getty.edu/ulan/500032949> ;
        crm:P98i_was_born [ crm:P4_has_time-span [ rdfs:label "1863-12-12" ] ] ; crm:P100i_died_in [ crm:P4_has_time-span [ crm:P82_at_some_time_within "1944" ] ] .
      """;

  @Test
  void anObjectBecomesAnEditionWithOneCopy() {
    EditionDescription object = Imported.turtle(PAINTING).edition("o1");
    assertThat(object.titles())
        .containsExactly(Title.of(Title.Kind.PROPER, "Cry"), Title.of(Title.Kind.VARIANT, "Skrik"));
    assertThat(Imported.credits(object.contributions()))
        .containsExactly("*artist Munch, Edvard 1863-1944", "manufacturer Lassally & Co.");
    assertThat(object.statements())
        .extracting(s -> s.attribute().code() + ": " + s.value())
        .containsExactly(
            "production: ca. 1893",
            "dimensions: Height 91 cm",
            "materials: Tempera",
            "form: Painting",
            "rights: Public domain",
            "keeper: National Museum");
    assertThat(object.published()).isEqualTo(Years.about(1892, 1894));
    assertThat(object.subjects())
        .extracting(h -> h.kind().code() + " " + h.name())
        .containsExactlyInAnyOrder("topic Fjords", "place Oslo", "genre Painting");
    assertThat(object.origins()).extracting(Heading::name).containsExactly("Berlin");
    assertThat(object.links())
        .containsExactly(new Link(Link.Kind.IMAGE, "https://museum.example/o1.jpg", "", ""));
    assertThat(object.items())
        .extracting(Item::branch, Item::callNumber)
        .containsExactly(tuple("National Museum", "NG.M.00939"));
    assertThat(object.formats()).containsExactly(Format.OBJECT);
    assertThat(object.traits()).containsExactly(Trait.UNIQUE_OBJECT);
  }

  @Test
  void whatIsNotMappedIsCountedAndKeptButNotPublic() {
    Imported imported = Imported.turtle(PAINTING);
    assertThat(imported.all(Reading.Remark.class))
        .extracting(Reading.Remark::text, Reading.Remark::count)
        .containsExactly(tuple("statements not mapped: crm:P179i_was_sales_price_of", 1L));
    SourceRecord record = imported.all(Reading.Taken.class).get(0).record();
    RdfDescriber describer = new RdfDescriber();
    assertThat(describer.display(record)).contains("a secret price");
    assertThat(describer.display(describer.publicCopy(record)))
        .contains("Skrik")
        .doesNotContain("a secret price");
  }

  @Test
  void aFolderOfOneFileForEachObjectIsSummedUpAsOne(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("1.ttl"), Imported.PREFIXES + PAINTING);
    Files.writeString(folder.resolve("2.ttl"), Imported.PREFIXES + PAINTING.replace(":o1", ":o2"));
    assertThat(Imported.of(folder).all(Reading.Remark.class))
        .extracting(Reading.Remark::file)
        .containsExactly(folder + "/", folder + "/");
  }

  @ParameterizedTest
  @CsvSource({
    "http://www.cidoc-crm.org/cidoc-crm/, E22_Man-Made_Object, P108i_was_produced_by, P14_carried_out_by",
    "http://erlangen-crm.org/current/, E22_Human-Made_Object, P108i_was_produced_by, P14_carried_out_by",
    "http://erlangen-crm.org/140617/, E24_Physical_Man-Made_Thing, P108i_was_produced_by, P14_carried_out_by",
    "http://www.cidoc-crm.org/rdfs/cidoc_crm_v5.0.2_english_label.rdfs#, E22.Man-Made_Object, P108B.was_produced_by, P14F.carried_out_by"
  })
  void oldAndNewNamesAreReadAlike(String namespace, String type, String produced, String by) {
    EditionDescription object =
        Imported.turtle(
                "@prefix c: <%s> . :o a c:%s ; rdfs:label \"Vase\" ; c:%s [ c:%s [ rdfs:label \"Emile Gallé\" ] ] ."
                    .formatted(namespace, type, produced, by))
            .edition("/o");
    assertThat(Imported.credits(object.contributions())).containsExactly("*artist Gallé, Emile");
  }

  @Test
  void linkedArtIsReadWithItsPartsAndMentions() {
    Imported imported =
        Imported.text(
            """
        {"@context": "https://linked.art/ns/v1/linked-art.json", "id": "https://museum.example/o2", "type": "HumanMadeObject",
         "identified_by": [{"type": "Name", "content": "Whale"}],
         "referred_to_by": [{"type": "LinguisticObject", "content": "A <i>blue</i> whale.<br/>Large.", "classified_as": [{"id": "aat:300435416"}]}],
         "part": [{"type": "HumanMadeObject", "_label": "Frame", "made_of": [{"_label": "oak"}]}],
         "part_of": [{"id": "https://museum.example/album", "type": "HumanMadeObject", "_label": "Album"}],
         "shows": [{"type": "VisualItem", "represents": [{"type": "Person", "_label": "Herman Melville (American, 1819-1891)"}],
           "digitally_shown_by": [{"type": "DigitalObject", "access_point": [{"id": "https://museum.example/pictures/2"}]}]}],
         "produced_by": {"part": [{"technique": [{"_label": "photography"}], "carried_out_by": [{"type": "Person", "_label": "Anna Atkins"}]}]}}
        """);
    EditionDescription object = imported.edition("o2");
    assertThat(imported.all(Reading.Taken.class))
        .filteredOn(t -> t.kind() == RecordKind.BIBLIOGRAPHIC)
        .hasSize(1);
    assertThat(imported.all(Reading.Remark.class))
        .extracting(Reading.Remark::text)
        .contains("objects that are only mentioned, and so not taken");
    assertThat(object.first(Attribute.SUMMARY)).isEqualTo("A blue whale. Large.");
    assertThat(Imported.credits(object.contributions()))
        .containsExactly("*photographer Atkins, Anna");
    assertThat(object.subjects())
        .extracting(Heading::name, Heading::dates)
        .containsExactly(tuple("Melville, Herman", "1819-1891"));
    assertThat(object.links())
        .extracting(Link::url)
        .containsExactly("https://museum.example/pictures/2");
  }

  @ParameterizedTest
  @CsvSource({
    "1917, 1917",
    "1917-06-30T00:00:00Z, 1917",
    "30/06/1917, 1917",
    "6-30-1917, 1917",
    "30 June 1917, 1917",
    "-0450-01-01, -450",
    "79, 79"
  })
  void theYearIsFoundHoweverADateIsWritten(String date, int year) {
    assertThat(
            Imported.turtle(":o a crm:E22 ; crm:P108i [ crm:P4 [ crm:P82a \"" + date + "\" ] ] .")
                .edition("/o")
                .published())
        .isEqualTo(Years.of(year));
  }

  @Test
  void anUndatedAndUntitledObjectGetsNoYearAndADevisedTitle() {
    EditionDescription object =
        Imported.turtle(
                """
        :o a crm:E22 ; crm:P2 [ rdfs:label "vase" ] ; crm:P48 [ rdf:value "1901.4" ] ; crm:P108i [ crm:P4 [ rdfs:label "undated" ; crm:P82a "1747" ; crm:P82b "1820" ] ] .
        """)
            .edition("/o");
    assertThat(object.title().main()).isEqualTo("[Vase 1901.4]");
    assertThat(object.published()).isNull();
    assertThat(object.first(Attribute.PRODUCTION)).isEqualTo("undated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Joseph Mallord William Turner||Turner, Joseph Mallord William",
        "Franz von Löher||Löher, Franz von",
        "Yo-Yo Ma||Ma, Yo-Yo",
        "Thomas Cadell the younger||Cadell, Thomas, the younger",
        "James Peale, Sr.||Peale, James, Sr.",
        "circle of Benjamin West||circle of Benjamin West",
        "Angelica Kauffmann RA|RA, Angelica Kauffmann|Kauffmann, Angelica",
        "John Taylor of Bath|Bath, John Taylor of|Taylor, John, of Bath",
        "Vincent van Gogh|Van Gogh, Vincent|Van Gogh, Vincent",
        "Marisol||Marisol",
        "Ibsen, Henrik, 1828-1906||Ibsen, Henrik",
        "Ludwig II||Ludwig II"
      })
  void aMakerIsNamedAsLibrariesFileIt(String label, String sortName, String filed) {
    String sorted =
        sortName == null
            ? ""
            : "; crm:P131 [ crm:P2 aat:300404672 ; rdf:value \"" + sortName + "\" ]";
    EditionDescription object =
        Imported.turtle(
                ":o a crm:E22 ; crm:P108i [ crm:P14 [ rdfs:label \""
                    + label
                    + "\" "
                    + sorted
                    + " ] ] .")
            .edition("/o");
    assertThat(object.contributions().get(0).agent().name()).isEqualTo(filed);
  }
}
