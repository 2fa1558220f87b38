package org.stemma.search.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.DocumentType;
import org.stemma.index.Fields;
import org.stemma.index.Keys;
import org.stemma.search.request.SolrRequest;
import org.stemma.search.request.SolrSyntax;
import org.stemma.search.request.WeightedField;
import org.stemma.search.request.WordForms;

/** A query that is ready to be written for Solr, against works or against editions. */
@Internal
public interface Clause {
  /** Matches and scores works. It may match other documents too. */
  String works(SolrRequest request);

  /** Matches editions inside blocks. It may match other documents too. */
  String children(SolrRequest request);

  /** Matches editions, and nothing else. */
  default String editions(SolrRequest request) {
    return SolrSyntax.any(
        List.of(
            SolrSyntax.all(DocumentType.CHILD.query(), children(request)),
            SolrSyntax.all(DocumentType.SOLO.query(), works(request))));
  }

  /** The texts that are looked for, and not those that are ruled out. */
  Stream<Text> texts();

  /** The queries for what the edition that is shown should have. */
  default Stream<String> properties() {
    return Stream.empty();
  }

  /**
   * Something in the text of a work, scored as the best of the places where it is found.
   *
   * @param marks groups of tokens. Where some editions of a work have a token of a group and others
   *     have none, the others do not match.
   */
  record Text(List<String> places, List<Collection<String>> marks) implements Clause {
    @Override
    public String works(SolrRequest request) {
      return request.best(places);
    }

    @Override
    public String children(SolrRequest request) {
      String query = request.childrenOf(SolrSyntax.any(places));
      for (Collection<String> group : marks) {
        String marked = SolrSyntax.terms(Fields.OWN, group);
        query = SolrSyntax.except(query, SolrSyntax.except(request.siblingsOf(marked), marked));
      }
      return query;
    }

    @Override
    public Stream<Text> texts() {
      return Stream.of(this);
    }
  }

  /** Something that each edition has or has not. */
  record Property(String query) implements Clause {
    @Override
    public Stream<String> properties() {
      return Stream.of(query);
    }

    @Override
    public String works(SolrRequest request) {
      return SolrSyntax.worth(0, request.worksOf(query));
    }

    @Override
    public String children(SolrRequest request) {
      return query;
    }

    @Override
    public Stream<Text> texts() {
      return Stream.empty();
    }
  }

  /** Matches as a clause does, and scores more where its words are in order or in a main title. */
  record Preferring(Clause clause, List<WeightedField> places, List<String> words)
      implements Clause {
    private static final int TELLING_PLACES = 4;
    private static final int LONGEST_NAME = 4;

    @Override
    public String works(SolrRequest request) {
      List<String> bonuses = new ArrayList<>();
      if (words.size() > 1) {
        String phrase = String.join(" ", words);
        bonuses.add(
            request.best(
                places.stream().limit(TELLING_PLACES).map(p -> p.having(phrase)).toList()));
      }
      if (places.contains(WeightedField.TITLE)) {
        List<String> inMainTitle =
            WordForms.required(words).stream()
                .distinct()
                .map(word -> SolrSyntax.term(Fields.KEY, Keys.mainWord(word)))
                .toList();
        bonuses.add(
            SolrSyntax.except(request.eachWorth(Fields.BREVITY, inMainTitle), onlyTheAuthor()));
      }
      return SolrSyntax.preferring(clause.works(request), bonuses);
    }

    /**
     * If the search words only name the author, a title that repeats the name gets no bonus:
     * "ibsen" should not prefer "Ibsen's plays" to his other works.
     */
    private String onlyTheAuthor() {
      if (words.size() > LONGEST_NAME) {
        return SolrSyntax.NOTHING;
      }
      List<String> name =
          new ArrayList<>(words.stream().map(WeightedField.CREATOR::having).toList());
      name.add(SolrSyntax.any(words.stream().map(WeightedField::asSurname).toList()));
      return SolrSyntax.all(name);
    }

    @Override
    public String children(SolrRequest request) {
      return clause.children(request);
    }

    @Override
    public Stream<Text> texts() {
      return clause.texts();
    }
  }

  record All(List<Clause> parts) implements Clause {
    static final Clause EVERYTHING = new All(List.of());

    @Override
    public Stream<String> properties() {
      return parts.stream().flatMap(Clause::properties);
    }

    @Override
    public String works(SolrRequest request) {
      return SolrSyntax.all(parts.stream().map(part -> part.works(request)).toList());
    }

    @Override
    public String children(SolrRequest request) {
      return SolrSyntax.all(parts.stream().map(part -> part.children(request)).toList());
    }

    @Override
    public Stream<Text> texts() {
      return parts.stream().flatMap(Clause::texts);
    }
  }

  record Any(List<Clause> parts) implements Clause {

    @Override
    public Stream<String> properties() {
      return parts.stream().flatMap(Clause::properties);
    }

    @Override
    public String works(SolrRequest request) {
      return SolrSyntax.any(parts.stream().map(part -> part.works(request)).toList());
    }

    @Override
    public String children(SolrRequest request) {
      return SolrSyntax.any(parts.stream().map(part -> part.children(request)).toList());
    }

    @Override
    public Stream<Text> texts() {
      return parts.stream().flatMap(Clause::texts);
    }
  }

  record None(Clause part) implements Clause {
    @Override
    public String works(SolrRequest request) {
      return SolrSyntax.not(part.works(request));
    }

    @Override
    public String children(SolrRequest request) {
      return SolrSyntax.not(part.children(request));
    }

    @Override
    public Stream<Text> texts() {
      return Stream.empty();
    }
  }
}
