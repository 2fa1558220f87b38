package org.stemma.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.search.Classics.CATALOGUE;
import static org.stemma.search.Classics.STACKS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.index.WorkSummary;
import org.stemma.model.Heading;
import org.stemma.model.Role;
import org.stemma.settings.Settings;
import org.stemma.testing.TestSolr;

class ExploringTest {
  @Test
  void listsPeopleWithSeeAndSeeAlso() {
    List<BrowsePage.Entry> lines = CATALOGUE.browse(BrowseList.PEOPLE, "b", "", 3).entries();
    assertThat(lines)
        .extracting(BrowsePage.Entry::heading, BrowsePage.Entry::see, BrowsePage.Entry::works)
        .containsExactly(
            tuple("Bjarme, Brynjolf", "Ibsen, Henrik", 7L),
            tuple("Christie, Agatha", "", 2L),
            tuple("Critic, A.", "", 2L));
    assertThat(lines.get(1).seeAlso()).containsExactly(STACKS.person("Westmacott, Mary"));
  }

  @Test
  void refersFromTheTitleOfAnEditionToItsWork() {
    assertThat(CATALOGUE.browse(BrowseList.TITLES, "Murder", "", 1).entries())
        .extracting(BrowsePage.Entry::heading, BrowsePage.Entry::see)
        .containsExactly(tuple("Murder with mirrors", "They do it with mirrors"));
  }

  @ParameterizedTest
  @EnumSource(BrowseList.class)
  void pagesThroughAListAndBack(BrowseList list) {
    List<BrowsePage.Entry> all = CATALOGUE.browse(list, "", "", 100).entries();
    BrowsePage page = CATALOGUE.browse(list, "", "", 4);
    assertThat(page.previous()).isEmpty();
    List<BrowsePage.Entry> seen = new ArrayList<>(page.entries());
    while (!page.next().isEmpty()) {
      BrowsePage next = CATALOGUE.browse(list, "", page.next(), 4);
      assertThat(CATALOGUE.browse(list, "", next.previous(), 4)).isEqualTo(page);
      seen.addAll(next.entries());
      page = next;
    }
    assertThat(seen).isNotEmpty().isEqualTo(all);
  }

  @Test
  void filesInTheAlphabetOfTheLibrary() {
    Stacks stacks = new Stacks();
    List.of("Ål", "Zebra", "Ape", "Øy").forEach(title -> stacks.work(title).edition());
    Settings norwegian = Settings.defaults().with("search.alphabet", "nb");
    assertThat(
            stacks
                .index(TestSolr.fresh(), norwegian)
                .browse(BrowseList.TITLES, "", "", 9)
                .entries())
        .extracting(BrowsePage.Entry::heading)
        .containsExactly("Ape", "Zebra", "Øy", "Ål");
  }

  @Test
  void showsTheShelfAroundACallNumber() {
    Shelf shelf = CATALOGUE.shelf("CD 51004 vol. 2", "", 3);
    assertThat(shelf.entries())
        .extracting(Shelf.Entry::callNumber)
        .containsExactly("CD 51003", "CD 51004 vol. 2", "CD 51005");
    assertThat(shelf.here()).isEqualTo(1);
    assertThat(CATALOGUE.shelf("", shelf.next(), 3).entries())
        .extracting(entry -> entry.work().title().full())
        .containsExactly("Peer Gynt");
    assertThat(CATALOGUE.shelf("599", "", 9).entries())
        .extracting(Shelf.Entry::callNumber)
        .containsExactly("599.5 WAT", "599.51 ONE");
  }

  @Test
  void gathersTheHomePage() {
    Showcase home = CATALOGUE.showcase(Locale.ENGLISH);
    assertThat(home.works()).isEqualTo(STACKS.works.size());
    assertThat(home.editions()).isEqualTo(STACKS.editions.size());
    assertThat(titles(home.newArrivals())).startsWith("Sense & sensibility");
    assertThat(titles(home.manyVersions())).containsOnly("Peer Gynt", "The Odyssey");
    assertThat(home.subjects()).extracting(FacetValue::label).contains("Whales");
    assertThat(home.formats()).extracting(FacetValue::label).containsExactly("Book", "Audiobook");
  }

  @Test
  void groupsAPersonsWorksByRole() {
    List<RoleWorks> roles = CATALOGUE.worksByRole(STACKS.person("Ibsen, Henrik").id(), 2);
    assertThat(roles)
        .extracting(RoleWorks::role, RoleWorks::total, role -> role.works().size())
        .containsExactly(tuple(Role.AUTHOR, 5L, 2));
    assertThat(Classics.search(roles.get(0).all()).total()).isEqualTo(5);
    assertThat(CATALOGUE.worksAbout(STACKS.person("Ibsen, Henrik"), 9).total()).isEqualTo(2);
  }

  @Test
  void countsAsCollaboratorsOnlyThoseOfTheSameEdition() {
    assertThat(CATALOGUE.collaborators(STACKS.person("Fagles, Robert").id(), 5))
        .containsExactly(new EntityCount(STACKS.person("Homer"), 1));
  }

  @Test
  void listsASeriesByItsNumbering() {
    String marple = STACKS.entity(Heading.Kind.SERIES, "Miss Marple").id();
    assertThat(CATALOGUE.series(marple, 0, 9).items())
        .extracting(SeriesPart::number, part -> part.work().title().full())
        .containsExactly(tuple("no. 2", "Nemesis"), tuple("v. 10", "They do it with mirrors"));
    assertThat(CATALOGUE.series(marple, 1, 9).items()).hasSize(1);
  }

  @Test
  void leadsOnToSimilarWorksAndMoreByTheCreator() {
    assertThat(titles(CATALOGUE.similar(Classics.work("Watching whales").build(), 5)))
        .containsExactly("Watching one whale");
    assertThat(titles(CATALOGUE.moreByCreator(Classics.work("Nemesis").build(), 5)))
        .containsExactly("They do it with mirrors");
  }

  private static List<String> titles(List<WorkSummary> works) {
    return works.stream().map(work -> work.title().full()).toList();
  }
}
