package org.stemma.staff;

import java.util.List;
import java.util.Optional;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Suggestion;
import org.stemma.model.Coded;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Store;
import org.stemma.store.SuggestionTable;

/** The lists of what clustering could not settle. */
public enum Agenda implements Coded {
  /** Works that may be one. */
  WORKS(SuggestionTable.About.WORKS, Suggestion.Kind.NEAR_MISS),
  /** People who may be one. */
  PEOPLE(SuggestionTable.About.ENTITIES, Suggestion.Kind.NEAR_MISS),
  /** Works that may be two. */
  DOUBTS(SuggestionTable.About.WORKS, Suggestion.Kind.DOUBT),
  /** Translations that may be of a work that the library has under another title. */
  @Internal
  TRANSLATIONS(SuggestionTable.About.WORKS, Suggestion.Kind.UNTRACED);

  /** An edition or heading, as a {@link Proposal} picks it, and what it is in now. */
  public record Side(String pick, Dossier dossier) {}

  /** Whether two belong together. */
  public record Question(Side one, Side other, String reason) {}

  private final SuggestionTable.About about;
  private final Suggestion.Kind kind;

  Agenda(SuggestionTable.About about, Suggestion.Kind kind) {
    this.about = about;
    this.kind = kind;
  }

  long count(Store store) {
    return store.suggestions().count(about, kind);
  }

  List<Question> page(Store store, int offset, int most) {
    DossierReader dossiers = new DossierReader(store);
    return store.suggestions().page(about, kind, offset, most).stream()
        .flatMap(
            suggestion ->
                side(store, dossiers, suggestion.one())
                    .flatMap(
                        one ->
                            side(store, dossiers, suggestion.other())
                                .map(other -> new Question(one, other, suggestion.reason())))
                    .stream())
        .toList();
  }

  private Optional<Side> side(Store store, DossierReader dossiers, long id) {
    return about == SuggestionTable.About.WORKS
        ? store.claims().rows(List.of(id)).stream()
            .findFirst()
            .flatMap(row -> dossiers.work(row.group()))
            .map(work -> new Side(Ids.edition(ClaimTable.recordOf(id)), work))
        : store.names().rows(List.of(id)).stream()
            .findFirst()
            .flatMap(row -> dossiers.entity(row.group()))
            .map(entity -> new Side(Long.toString(id), entity));
  }
}
