package org.stemma.search.browse;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.index.FilingOrder;
import org.stemma.index.Keys;
import org.stemma.index.Tokens;
import org.stemma.index.WorkSummary;
import org.stemma.model.Work;
import org.stemma.search.EntityCount;
import org.stemma.search.SearchLimitException;
import org.stemma.search.Suggestions;
import org.stemma.search.lookup.EntityFinder;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.StoredValues;
import org.stemma.search.request.WeightedField;
import org.stemma.search.request.WordForms;
import org.stemma.solr.SolrConnection;
import org.stemma.text.Folding;

/** Offers works, people and subjects while a reader types. */
@Internal
public final class Suggester {
  private static final int SHORTEST = 2;
  private static final int WORKS_READ = 12;
  private static final int WORKS = 6;
  private static final int ENTITIES = 3;
  private static final int TITLE_BEGINS = 500;
  private static final int EXACT_TITLE = 200;
  private static final int WHOLE_WORD = 100;
  private static final List<WeightedField> PLACES =
      List.of(WeightedField.TITLE, WeightedField.CREATOR);

  private final SolrConnection solr;
  private final EntityFinder entities;

  private final FilingOrder order;

  public Suggester(SolrConnection solr, EntityFinder entities, FilingOrder order) {
    this.order = order;
    this.solr = solr;
    this.entities = entities;
  }

  public Suggestions suggest(String typed) {
    SearchLimitException.Limit.LENGTH.check(typed.length());
    List<String> words = Tokens.of(typed).stream().limit(2L * EntityFinder.MOST_WORDS).toList();
    String text = String.join(" ", words);
    if (text.isEmpty() || (text.length() < SHORTEST && !Tokens.standsAlone(text.charAt(0)))) {
      return new Suggestions(List.of(), List.of(), List.of());
    }
    // One letter begins too many words to be worth waiting for.
    boolean letter = words.size() > 1 && text.charAt(text.length() - 2) == ' ';
    boolean cut = letter && !Tokens.standsAlone(text.charAt(text.length() - 1));
    List<String> sent = cut ? words.subList(0, words.size() - 1) : words;
    List<WorkSummary> works = works(typed, sent, words);
    List<String> creators =
        works.stream().flatMap(w -> w.creators().stream()).map(c -> c.agent().id()).toList();
    List<EntityCount> named =
        entities.foremostFirst(entities.find(creators, words, true).byName()).stream()
            .filter(each -> each.works() > 0)
            .toList();
    Set<List<Object>> offered = new HashSet<>();
    return new Suggestions(
        works.stream()
            .filter(
                work ->
                    offered.add(
                        List.of(
                            Folding.fold(work.title().name()),
                            work.creators().stream().limit(1).map(c -> c.agent().name()).toList())))
            .sorted(comparingInt(work -> unlikeness(work, words)))
            .limit(WORKS)
            .toList(),
        named.stream().filter(e -> e.entity().kind().isAgent()).limit(ENTITIES).toList(),
        named.stream().filter(e -> !e.entity().kind().isAgent()).limit(ENTITIES).toList());
  }

  private List<WorkSummary> works(String typed, List<String> sent, List<String> all) {
    SolrRequest request = new SolrRequest(solr);
    String matching =
        saysLittle(sent)
            ? titlesBeginning(typed, all)
            : having(request, sent, sent.size() == all.size());
    List<String> bonuses =
        List.of(
            SolrSyntax.valueOf(Fields.RANK),
            SolrSyntax.worth(TITLE_BEGINS, beginningWith(Browsing.withoutArticle(typed))),
            SolrSyntax.worth(WHOLE_WORD, SolrSyntax.term(Fields.TITLE, String.join(" ", sent))),
            SolrSyntax.worth(EXACT_TITLE, SolrSyntax.term(Fields.KEY, Keys.exact(all))));
    request.query(SolrSyntax.preferring(matching, bonuses)).sort("score desc");
    return StoredValues.summaries(request.rows(0, WORKS_READ, Fields.WORK_CARD).documents());
  }

  private static String having(SolrRequest request, List<String> words, boolean open) {
    String last = words.get(words.size() - 1);
    List<String> each = new ArrayList<>();
    for (String word : words.subList(0, words.size() - 1)) {
      if (!WordForms.isOptional(word)) {
        each.add(request.best(PLACES.stream().map(place -> place.having(word)).toList()));
      }
    }
    each.add(
        request.best(
            PLACES.stream().map(p -> open ? p.havingPrefix(last) : p.having(last)).toList()));
    return SolrSyntax.all(each);
  }

  /** The first of several words may be an article, under which no title files. */
  private String titlesBeginning(String typed, List<String> words) {
    List<String> starts = new ArrayList<>(List.of(beginningWith(typed)));
    if (words.size() > 1 && WordForms.isOptional(words.get(0))) {
      starts.add(beginningWith(String.join(" ", words.subList(1, words.size()))));
    }
    return SolrSyntax.worth(0, SolrSyntax.all(DocumentType.WORK.query(), SolrSyntax.any(starts)));
  }

  /** "Co" or "of the" is somewhere in most titles, so it is taken for the beginning of one. */
  private static boolean saysLittle(List<String> words) {
    String last = words.get(words.size() - 1);
    return words.subList(0, words.size() - 1).stream().allMatch(WordForms::isOptional)
        && (WordForms.isOptional(last)
            || (last.length() <= SHORTEST && !Tokens.standsAlone(last.charAt(0))));
  }

  private String beginningWith(String text) {
    return SolrSyntax.between(Fields.FILING, order.key(text), order.keyAfter(text));
  }

  /** Works that show what was typed, in their title or a name, come before those that do not. */
  private static int unlikeness(WorkSummary work, List<String> words) {
    String names = work.creators().stream().map(c -> c.agent().name()).collect(joining(" "));
    boolean shown =
        Stream.concat(
                Stream.of(work.title()), work.localTitles().stream().map(Work.LocalTitle::title))
            .anyMatch(title -> EntityFinder.begins(title.full() + " " + names, words));
    // If several words find a work that has translations, they are probably a translation's title.
    return shown || (words.size() > 1 && work.versions() > 1) ? 0 : 1;
  }
}
