package org.stemma.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.search.Classics.search;
import static org.stemma.search.Classics.titles;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.index.Facet;
import org.stemma.model.Role;

class FindingTest {
  @ParameterizedTest(name = "{0} finds {1} first")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          peer gynt | Peer Gynt
          gynt | Peer Gynt
          ibsen peer gynt | Peer Gynt
          Peer Gynt by Henrik Ibsen | Peer Gynt
          Ibsen's Peer Gynt | Ibsen's Peer Gynt
          Peer Gynt : a study | Peer Gynt: a study
          odyssey fagles penguin | The Odyssey
          Who’s afraid? : “a play” (in three acts) [revised] | Who’s afraid?: “a play” (in three acts) [revised]
          who's afraid? | Who’s afraid?: “a play” (in three acts) [revised]
          Bridges of Portland, OR | Bridges of Portland, OR
          portland OR | Bridges of Portland, OR
          Do NOT open this box | Do NOT open this box
          TO BE OR NOT TO BE | TO BE OR NOT TO BE
          We | We
          The Who | The Who
          who | Who
          C# | C# in depth
          c in depth | C in depth
          dode | Når vi døde vågner
          Batida | Batıda kan var
          dolls house | A doll's house
          sense and sensibility | Sense & sensibility
          watching whale | Watching one whale
          watching whales | Watching whales
          0140441670 | Peer Gynt
          0-14-044167-0 | Peer Gynt
          ISBN 978-0-14-044167-3 | Peer Gynt
          isbn:9780140441673 | Peer Gynt
          0002-8231 | Documentation
          00028231 | Documentation
          4471234 | Reports
          (OCoLC)4471234 | Reports
          rec-m1 | Peer Gynt
          PT8876.A1 1867 | Peer Gynt
          31234000111 | Peer Gynt
          新华字典 | Xin hua zi dian
          字典 | Xin hua zi dian
          xinhua zidian | Xin hua zi dian
          猫である | Wagahai wa neko de aru
          neko | Wagahai wa neko de aru
          채식 | Ch'aesikchuŭija
          chaesikchuuija | Ch'aesikchuŭija
          воина | Voĭna i mir
          voina i mir | Voĭna i mir
          قصرين | Bayna al-qaṣrayn
          bayna al-qasrayn | Bayna al-qaṣrayn
          אהבה | Sipur ʻal ahavah
          sipur 'al ahavah | Sipur ʻal ahavah
          bjarme ghosts | Ghosts
          Ибсен gynt | Peer Gynt
          tinderbox | Tales
          ghosts | Ghosts
          marple nemesis | Nemesis
          homer | The Odyssey
          homer a life | Homer: a life
          """)
  void putsTheRightWorkFirst(String query, String title) {
    assertThat(titles(query)).first().isEqualTo(title);
  }

  @Test
  void tellsSignsFromLetters() {
    assertThat(titles("C#")).containsExactly("C# in depth");
  }

  @Test
  void truncatesWithOrWithoutAccents() {
    assertThat(titles("rév*")).hasSize(3).contains("Révolution").isEqualTo(titles("rev*"));
  }

  @Test
  void findsThePluralAfterTheExactForm() {
    assertThat(titles("title:whale")).containsExactly("Watching one whale", "Watching whales");
  }

  @Test
  void understandsOperators() {
    assertThat(titles("nemesis OR dode")).containsOnly("Nemesis", "Når vi døde vågner");
    assertThat(titles("christie NOT nemesis")).containsOnly("They do it with mirrors");
    assertThat(titles("(nemesis OR ghosts) AND christie")).containsOnly("Nemesis");
    assertThat(titles("\"gynt peer\"")).isEmpty();
    assertThat(titles("\"one whale\"")).containsOnly("Watching one whale");
    assertThat(titles("subject:ibsen")).containsOnly("Ibsen's Peer Gynt", "Peer Gynt: a study");
    assertThat(titles("author:(homer OR christie) title:nemesis")).containsOnly("Nemesis");
    assertThat(titles("language:French year:1980-1995")).containsOnly("Peer Gynt");
    assertThat(search("NOT nemesis").total()).isEqualTo(Classics.STACKS.works.size() - 1);
  }

  @Test
  void searchesTheFieldsOfTheAdvancedForm() {
    SearchState fagles = SearchState.EMPTY.withText(SearchField.PERSON, "fagles");
    assertThat(titles(fagles.withRole(Role.TRANSLATOR))).containsOnly("The Odyssey");
    assertThat(titles(fagles.withRole(Role.AUTHOR))).isEmpty();
    assertThat(titles(field(SearchField.CLASS_NUMBER, "599.5"))).hasSize(2);
    assertThat(titles(field(SearchField.ABOUT, "cetaceans"))).hasSize(2);
    assertThat(titles(field(SearchField.SERIES_TITLE, "marple"))).hasSize(2);
    assertThat(titles(field(SearchField.PUBLISHER, "viking"))).containsOnly("The Odyssey");
    assertThat(titles(field(SearchField.TITLE, "viking"))).isEmpty();
  }

  @Test
  void offersAPersonOrSubjectEvenWithNoWorks() {
    assertThat(search("ibsen").entities())
        .containsExactly(new EntityCount(Classics.STACKS.person("Ibsen, Henrik"), 7));
    assertThat(search("cetacean").entities().get(0).entity().name()).isEqualTo("Whales");
    Results none = search("camilla collett");
    assertThat(none.total()).isZero();
    assertThat(none.entities().get(0).entity().name()).isEqualTo("Camilla Collett");
  }

  @ParameterizedTest
  @CsvSource({
    "peer gnyt, peer gynt",
    "Odysey Homer, Odyssey Homer",
    "agata cristie, agatha christie",
    "they do it wth mirrors, they do it with mirrors",
    "vagnre, vågner"
  })
  void correctsSpelling(String typed, String meant) {
    assertThat(search(typed).didYouMean().map(SearchState::query)).contains(meant);
  }

  @Test
  void leavesRightSpellingAlone() {
    assertThat(search("nemesis").didYouMean()).isEmpty();
    assertThat(search("xyzzyplugh").didYouMean()).isEmpty();
  }

  @Test
  void offersFewerWordsAndFewerFilters() {
    assertThat(search("peer gynt zebra").remedies())
        .extracting(r -> r.state().query(), Results.Remedy::dropped, Results.Remedy::total)
        .containsExactly(tuple("peer gynt", "zebra", 4L));
    SearchState state =
        SearchState.of("odyssey").with(Facet.LANGUAGE, "fre").with(Facet.FORMAT, "video");
    assertThat(search(state).remedies())
        .extracting(Results.Remedy::kind, Results.Remedy::dropped)
        .containsExactly(
            tuple(Results.Remedy.Kind.FILTER, "Video"), tuple(Results.Remedy.Kind.ALL_FILTERS, ""));
  }

  @Test
  void suggestsWorksPeopleAndSubjects() {
    assertThat(Classics.CATALOGUE.suggest("peer gy").works().get(0).title().full())
        .isEqualTo("Peer Gynt");
    assertThat(Classics.CATALOGUE.suggest("peer g").works().get(0).title().full())
        .isEqualTo("Peer Gynt");
    assertThat(Classics.CATALOGUE.suggest("ibs").people().get(0).entity().name())
        .isEqualTo("Henrik Ibsen");
    assertThat(Classics.CATALOGUE.suggest("wha").subjects())
        .extracting(each -> each.entity().name(), EntityCount::works)
        .containsExactly(tuple("Whales", 2L));
  }

  @ParameterizedTest
  @CsvSource({
    "od, The Odyssey",
    "the o, The Odyssey",
    "the od, The Odyssey",
    "the wh, The Who",
    "a od, The Odyssey"
  })
  void suggestsTitlesFromTheirFirstLetters(String typed, String title) {
    assertThat(Classics.CATALOGUE.suggest(typed).works())
        .extracting(work -> work.title().name())
        .contains(title);
  }

  private static SearchState field(SearchField field, String text) {
    return SearchState.EMPTY.withText(field, text);
  }
}
