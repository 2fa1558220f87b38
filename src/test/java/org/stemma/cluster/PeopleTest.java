package org.stemma.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.cluster.Shelf.authority;
import static org.stemma.cluster.Shelf.book;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Relation;
import org.stemma.store.Ids;

class PeopleTest {
  @TempDir Path folder;

  private Shelf shelf(String... names) {
    return new Shelf(folder)
        .add(
            IntStream.range(0, names.length)
                .mapToObj(
                    i ->
                        book(
                            "" + (char) ('a' + i),
                            "eng",
                            "100 1_$a" + names[i] + " | 245 10$aVoyage " + i))
                .toArray(String[]::new));
  }

  @Test
  void datesDiacriticsInitialsAndTitlesDoNotMakeAnotherPerson() {
    Shelf shelf =
        shelf(
            "Sætre, Arthur Émile,$cSir,$d1859-1930.",
            "Sætre, Arthur Émile",
            "Saetre, Arthur Emile,$d1859-",
            "Sætre, A. E.",
            "Sætre, A. É.$q(Arthur Émile)",
            "Sætre, Arthur,$d1859-1930");
    assertThat(shelf.agents()).containsExactly("a b c d e f");
    assertThat(shelf.work("d").credits().get(0).agent())
        .extracting(EntityRef::name, EntityRef::dates)
        .containsExactly("Arthur Émile Sætre", "1859-1930");
  }

  @Test
  void aGenerationIsPartOfTheNameAndTheHeadingKeepsItsAnchor() {
    Shelf shelf =
        shelf(
            "Orme, T. B.$q(Tom Bede),$cJr.,$d1931-2004.",
            "Orme, Tom Bede,$cJr.",
            "Orme, Tom Bede,$cSr.");
    assertThat(shelf.agents()).containsExactly("a b", "c");
    Heading heading = shelf.editions().get("a").description().contributions().get(0).agent();
    assertThat(heading.name()).isEqualTo("Orme, T. B., Jr.");
    assertThat(Name.anchorOf(heading))
        .isEqualTo("name:PERSON|Orme, T. B.|Tom Bede, Jr.|1931-2004||");
    assertThat(shelf.work("c").credits().get(0).agent().name()).isEqualTo("Tom Bede Orme, Sr.");
  }

  @Test
  void aSpaceInASurnameMakesNoOtherPersonOrWork() {
    Shelf shelf =
        shelf("La Salle, Ines", "LaSalle, Ines", "Salle, Ines La", "LaSalle, Irma", "Salle, Ines");
    assertThat(shelf.agents()).containsExactly("a b c", "d", "e");
    shelf.add(
        book("x", "eng", "100 1_$aVanDorn, Ada | 245 10$aSalt roads"),
        book("y", "eng", "100 1_$aVan Dorn, Ada | 245 10$aSalt roads"));
    assertThat(shelf.works()).contains("x y");
  }

  @Test
  void textAfterAnIdentifierIsNoPartOfIt() {
    Shelf shelf =
        shelf(
            "Holm, Per$0(XX-1)9011 Salt roads",
            "Holm, Per$0(XX-1)9011",
            "Holm, Per$0(XX-1)90 11",
            "Holm, Per$0(XX-1) 9012");
    assertThat(shelf.agents()).containsExactly("a b c", "d");
    assertThat(
            Name.anchorOf(shelf.editions().get("a").description().contributions().get(0).agent()))
        .isEqualTo("name:PERSON|Holm, Per||||(XX-1)9011Saltroads");
  }

  @Test
  void conflictingDatesAreTwoPeopleAndABareNameIsNeither() {
    assertThat(
            shelf("Holm, Per,$d1802-1870", "Holm, Per,$d1824-1895", "Holm, Per", "Holm, Per.")
                .agents())
        .containsExactly("a", "b", "c d");
  }

  @Test
  void conflictingIdentifiersAreTwoPeopleAndASharedOneIsOne() {
    assertThat(
            shelf(
                    "Holm, Per$0http://viaf.org/viaf/1",
                    "Holm, Per$0http://viaf.org/viaf/2",
                    "Kholm, Petr$0http://viaf.org/viaf/2")
                .agents())
        .containsExactly("a", "b c");
  }

  @Test
  void anInitialDoesNotBridgeTwoPeopleNorDoesASonBecomeHisFather() {
    assertThat(shelf("Holm, John", "Holm, James", "Holm, J.", "Holm, John,$cJr.").agents())
        .containsExactly("a", "b", "c", "d");
  }

  @Test
  void aVariantIsThePersonAndAPseudonymALinkedIdentity() {
    Shelf shelf =
        shelf("Lund, Eva,$d1900-1980", "Lundova, Eva", "Vik, Ada")
            .add(
                authority(
                    "n1",
                    "100 1_$aLund, Eva,$d1900-1980 | 400 1_$aLundova, Eva | 500 1_$wr$iAlternate identity:$aVik, Ada"));
    assertThat(shelf.agents()).containsExactly("a b", "c");
    Entity pseudonym =
        shelf.inStore(
            store ->
                store
                    .entities()
                    .get(Ids.number(shelf.work("c").credits().get(0).agent().id()))
                    .orElseThrow());
    assertThat(pseudonym.related())
        .extracting(Entity.Related::relation, related -> related.target().name())
        .containsExactly(tuple(Relation.PSEUDONYM_OF, "Eva Lund"));
  }

  @Test
  void oneRecordWithASlipDoesNotUnsettleANameThatManyUse() {
    List<String> names =
        new ArrayList<>(List.of("Holm, Per,$d1059-", "Holm, Per. [from old catalog]"));
    names.addAll(Collections.nCopies(20, "Holm, Per,$d1959-"));
    assertThat(shelf(names.toArray(String[]::new)).agents()).hasSize(2).contains("a");
  }

  @Test
  void anEastAsianNameKeepsItsOrder() {
    assertThat(Heading.of(Heading.Kind.PERSON, "夏目, 漱石").display()).isEqualTo("夏目 漱石");
  }
}
