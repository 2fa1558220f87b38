package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stemma.model.Attribute;
import org.stemma.model.ContentType;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Title;
import org.stemma.model.Years;

class EditionRecordTest {
  @Test
  void aPoemInAMagazineIsContainedAndANovelIsItsEdition() {
    Imported imported =
        Imported.turtle(
            """
        :magazine a lrmoo:F3_Manifestation ; rdfs:label "Evening Post" ; lrmoo:R4_embodies :poem .
        :poem a lrmoo:F2_Expression ; crm:P102_has_title "Ode"@de ; lrmoo:R17i_was_created_by [ crm:P14_carried_out_by :poet ] .
        :poet a crm:E21_Person ; rdfs:label "Anna Karsch" .
        :book a lrmoo:F3_Manifestation ; rdfs:label "Sappho" .
        :novel a lrmoo:F2_Expression ; rdfs:label "Sappho" ; lrmoo:R4i_is_embodied_in :book .
        [] lrmoo:R24_created :book ; crm:P14_carried_out_by [ a crm:E74_Group ; rdfs:label "Insel" ] ; crm:P4_has_time-span [ rdfs:label "1912" ] .
        """);
    assertThat(imported.ids())
        .containsExactly("https://museum.example/magazine", "https://museum.example/book");
    Reference poem = imported.edition("magazine").references().get(0);
    assertThat(
            List.of(
                poem.relation(),
                poem.titles().get(0).main(),
                poem.languages(),
                Imported.credits(poem.contributions())))
        .containsExactly(
            Relation.HAS_PART, "Ode", List.of("ger"), List.of("*creator Karsch, Anna"));
    EditionDescription book = imported.edition("book");
    assertThat(book.identifiers())
        .contains(new Identifier(Identifier.Scheme.EXPRESSION, "https://museum.example/novel"));
    assertThat(book.first(Attribute.PUBLISHER)).isEqualTo("Insel");
    assertThat(book.published()).isEqualTo(Years.of(1912));
  }

  @Test
  void musicWithNoEditionIsStillARecordAndItsNumberTellsItApart() {
    Imported imported =
        Imported.turtle(
            """
        @prefix e: <http://erlangen-crm.org/efrbroo/> .
        :work a e:F14_Individual_Work ; e:R9_is_realised_in :score .
        :score a e:F22_Self-Contained_Expression ; crm:P102_has_title "Sonate" ; mus:U16_has_catalogue_statement [ crm:P3_has_note "KV 331" ] ;
          mus:U11_has_key <http://data.doremus.org/vocabulary/key/fxm> .
        :plan a e:F25_Performance_Plan ; crm:P165_incorporates :score .
        [] e:R17_created :score ; crm:P9_consists_of [ mus:U31_had_function_of_type "compositeur"@fr ; crm:P14_carried_out_by [ rdfs:label "Wolfgang Amadeus Mozart" ] ] .
        """);
    EditionDescription sonata = imported.edition("score");
    assertThat(imported.ids()).hasSize(1);
    assertThat(sonata.title().name()).isEqualTo("Sonate. KV 331");
    assertThat(sonata.first(Attribute.KEY)).isEqualTo("F sharp minor");
    assertThat(sonata.contentType()).isEqualTo(ContentType.NOTATED_MUSIC);
    assertThat(Imported.credits(sonata.contributions()))
        .containsExactly("*composer Mozart, Wolfgang Amadeus");
  }

  @Test
  void anotherLibrarysLrmerIsReadWithoutStemmasCategories() {
    EditionDescription edition =
        Imported.turtle(
                """
        :w a lrm:E2 ; lrm:R13 [ lrm:E9A2 "Sult" ] ; lrm:R5 [ a lrm:E7 ; lrm:R13 [ lrm:E9A2 "Hamsun, Knut" ] ] ; lrm:R2 :x ; lrm:R12 [ rdfs:label "hunger" ] .
        :x a lrm:E3 ; lrm:E3A6 "English" ; lrm:E3A1 "spoken word" ; lrm:R3 :m .
        :m a lrm:E4 ; lrm:R13 [ lrm:E9A2 "Hunger" ], [ lrm:E9A1 "ISBN" ; lrm:E9A2 "0-374-52528-5" ] ; lrm:R7 [ a lrm:E8 ; rdfs:label "Noonday" ] .
        """)
            .edition("/m");
    assertThat(edition.titles())
        .containsExactly(
            Title.of(Title.Kind.PROPER, "Hunger"), Title.of(Title.Kind.UNIFORM, "Sult"));
    assertThat(Imported.credits(edition.contributions()))
        .containsExactly("*creator Hamsun, Knut", "publisher Noonday");
    assertThat(edition.identifiers())
        .contains(new Identifier(Identifier.Scheme.ISBN, "9780374525286"));
    assertThat(edition.languages()).containsExactly("eng");
    assertThat(edition.formats()).containsExactly(Format.AUDIOBOOK);
    assertThat(edition.subjects()).extracting(Heading::name).containsExactly("Hunger");
  }
}
