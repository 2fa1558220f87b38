package org.stemma.search;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.stemma.model.Attribute;
import org.stemma.model.EntityRef;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Relation;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;
import org.stemma.testing.TestSolr;

/** The catalogue that most tests of searching share. */
final class Classics {
  static final Stacks STACKS = new Stacks();
  static final SolrConnection SOLR = TestSolr.fresh();
  static final Catalogue CATALOGUE = fill().index(SOLR, Settings.defaults());

  private Classics() {}

  static Results search(String query) {
    return search(SearchState.of(query));
  }

  static Results search(SearchState state) {
    return CATALOGUE.search(state, Locale.ENGLISH);
  }

  static List<String> titles(String query) {
    return titles(SearchState.of(query));
  }

  static List<String> titles(SearchState state) {
    return search(state).hits().stream()
        .map(hit -> text(hit.title()).replaceAll("[«»]", ""))
        .toList();
  }

  /** With «» around what matched. */
  static String text(List<Span> spans) {
    return spans.stream()
        .map(s -> s.matched() ? "«" + s.text() + "»" : s.text())
        .collect(joining());
  }

  static WorkDraft work(String title) {
    return STACKS.works.stream().filter(work -> work.title.equals(title)).findFirst().orElseThrow();
  }

  private static Stacks fill() {
    Stacks s = STACKS;
    EntityRef ibsen = s.person("Ibsen, Henrik", "Bjarme, Brynjolf", "Ибсен, Генрик");
    WorkDraft gynt = s.work("Peer Gynt").by("Ibsen, Henrik").year(1867);
    gynt.edition().in("nor").year(1867).shelved("PT8876 .A1 1867", "31234000111");
    gynt.edition().year(2009).translator("Fry, Christopher").copy("hill", Item.Status.ON_LOAN);
    gynt.edition().in("fre").year(1990).with(Identifier.Scheme.ISBN, "9780140441673");
    s.work("Ibsen's Peer Gynt").by("Critic, A.").about(ibsen).about(gynt).edition();
    s.work("Peer Gynt : a study").by("Critic, A.").about(ibsen).about(gynt).edition();
    s.work("Homer : a life").by("Writer, Z.").about(s.person("Homer")).edition();
    s.work("Homer's shorter hymns").by("Homer").edition();
    s.work("Når vi døde vågner").by("Ibsen, Henrik").year(1899).edition().in("nor");
    WorkDraft ghosts = s.work("Ghosts").by("Ibsen, Henrik").year(1881);
    WorkDraft doll = s.work("A doll's house").by("Ibsen, Henrik").year(1879);
    doll.edition();
    s.work("Plays")
        .by("Ibsen, Henrik")
        .edition()
        .containing(ghosts, doll, gynt)
        .with(Attribute.PUBLISHER, "Methuen")
        .copy("hill", Item.Status.AVAILABLE);

    WorkDraft odyssey = s.work("The Odyssey").by("Homer");
    odyssey.edition().translator("Fagles, Robert").with(Attribute.PUBLISHER, "Penguin").year(1997);
    odyssey.edition().translator("Fagles, Robert").with(Attribute.PUBLISHER, "Viking").year(1998);
    odyssey.edition().translator("Rieu, E. V.").with(Attribute.PUBLISHER, "Penguin").year(2003);
    odyssey.edition().titled("Odyssée").in("fre").as(Format.AUDIOBOOK);

    WorkDraft mirrors = s.work("They do it with mirrors").by("Christie, Agatha");
    mirrors.edition().year(2000).inSeries("Miss Marple", "v. 10");
    mirrors.edition().titled("Murder with mirrors").year(1952);
    s.work("Nemesis").by("Christie, Agatha").edition().inSeries("Miss Marple", "no. 2");
    s.relate(s.person("Christie, Agatha"), Relation.HAS_PSEUDONYM, s.person("Westmacott, Mary"));
    s.unused(s.person("Collett, Camilla"));

    EntityRef whales = s.entity(Heading.Kind.TOPIC, "Whales", "Cetaceans");
    s.work("Watching whales").about(whales).edition().shelved("599.5 WAT", "");
    s.work("Watching one whale").about(whales).edition().shelved("599.51 ONE", "");
    s.work("Documentation").edition().with(Identifier.Scheme.ISSN, "0002-8231");
    s.work("Tales").edition().with(Attribute.CONTENTS, "The snow queen -- The tinderbox");
    s.work("Reports").edition().with(Identifier.Scheme.CONTROL_NUMBER, "(OCoLC)4471234");
    s.work("Xin hua zi dian").edition().script("新華字典").shelved("CD 51003", "");
    s.work("Wagahai wa neko de aru").edition().script("吾輩は猫である").shelved("CD 51005", "");
    s.work("Ch'aesikchuŭija").edition().script("채식주의자").shelved("CD 51004 vol. 2", "");
    s.work("Voĭna i mir").edition().script("Война и мир");
    s.work("Bayna al-qaṣrayn").edition().script("بين القصرين");
    s.work("Sipur ʻal ahavah").edition().script("סִפּוּר עַל אַהֲבָה");
    List.of(
            "We",
            "We the living",
            "The Who",
            "Who is who",
            "Who",
            "C# in depth",
            "C in depth",
            "Batıda kan var",
            "Révolution",
            "Review of reviews",
            "Bridges of Portland, OR",
            "Do NOT open this box",
            "Open doors",
            "TO BE OR NOT TO BE",
            "Who’s afraid? : “a play” (in three acts) [revised]",
            "Sense & sensibility")
        .forEach(title -> s.work(title).edition());
    return s;
  }
}
