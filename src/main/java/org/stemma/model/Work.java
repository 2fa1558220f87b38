package org.stemma.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/**
 * A work with its versions.
 *
 * @param title the one that its editions in the original language now bear, or else the one that
 *     records cite it by; a subtitle is kept only where it tells works apart
 * @param otherTitles every other title that editions or authorities give the work itself
 * @param credits agents at the level of the work, the main creator first
 * @param year when it first appeared, where the records show that
 * @param originalLanguage a MARC code, or empty
 * @param statements form, summary, key, medium and the like
 * @param subjects agents, topics, genres, places and periods
 * @param identifiers IRIs and numbers of the work in other systems
 * @param expressions the representative one first
 * @param localTitles what its editions in other languages call it
 */
public record Work(
    String id,
    Kind kind,
    Title title,
    List<String> otherTitles,
    List<Credit> credits,
    @Nullable Integer year,
    String originalLanguage,
    List<Statement> statements,
    List<EntityRef> subjects,
    List<EntityRef> origins,
    List<SeriesPlace> series,
    List<Classification> classifications,
    List<String> identifiers,
    List<Relationship> relationships,
    List<Expression> expressions,
    @Internal List<LocalTitle> localTitles) {
  @Internal
  public Work {}

  public Work(
      String id,
      Kind kind,
      Title title,
      List<String> otherTitles,
      List<Credit> credits,
      @Nullable Integer year,
      String originalLanguage,
      List<Statement> statements,
      List<EntityRef> subjects,
      List<EntityRef> origins,
      List<SeriesPlace> series,
      List<Classification> classifications,
      List<String> identifiers,
      List<Relationship> relationships,
      List<Expression> expressions) {
    this(
        id,
        kind,
        title,
        otherTitles,
        credits,
        year,
        originalLanguage,
        statements,
        subjects,
        origins,
        series,
        classifications,
        identifiers,
        relationships,
        expressions,
        List.of());
  }

  /** The title that a work's editions in one language now bear. The language is a MARC code. */
  @Internal
  public record LocalTitle(String language, Title title) {}

  /** The kinds of work that LRM treats differently (5.5, 5.6), and museum objects. */
  public enum Kind implements Coded {
    SINGLE,
    AGGREGATING,
    SERIAL,
    OBJECT
  }
}
