package org.stemma.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A work with its versions.
 *
 * @param title that of the representative expression, or the uniform title; a subtitle is kept only
 *     where it tells works apart
 * @param otherTitles every other title that editions or authorities give the work itself
 * @param credits agents at the level of the work, the main creator first
 * @param year the earliest that the evidence supports
 * @param originalLanguage a MARC code, or empty
 * @param statements form, summary, key, medium and the like
 * @param subjects agents, topics, genres, places and periods
 * @param identifiers IRIs and numbers of the work in other systems
 * @param expressions the representative one first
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
    List<Expression> expressions) {

  /** The kinds of work that LRM treats differently (5.5, 5.6), and museum objects. */
  public enum Kind implements Coded {
    SINGLE,
    AGGREGATING,
    SERIAL,
    OBJECT
  }
}
