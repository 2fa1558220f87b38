package org.stemma.model;

import java.util.List;

/**
 * Another work, version or edition that a record names: one it contains ({@code HAS_PART}), is
 * about, adapts, continues or reproduces.
 *
 * @param titles the entry's title first, as {@code UNIFORM} where it is a controlled one
 * @param contributions the controlled names of the entry, its creator marked primary
 * @param responsibility the transcribed statement that a contents note or a title gives the part
 * @param languages MARC codes, where the entry names a language
 * @param statements what else is said of it, such as performers, key or numbering
 * @param label the record's own words for the relationship: "Parody of"
 */
public record Reference(
    Relation relation,
    Evidence evidence,
    List<Title> titles,
    List<Contribution> contributions,
    String responsibility,
    List<String> languages,
    List<Identifier> identifiers,
    List<Statement> statements,
    String label) {

  /** How the record names it, from the most to the least dependable. */
  public enum Evidence implements Coded {
    /** A controlled entry: name and title, or a uniform title. */
    ENTRY,
    /** A linking entry, which names another publication or its record. */
    LINK,
    /** One of several titles in the title statement of an edition with no title of its own. */
    TITLE_STATEMENT,
    /** An uncontrolled title entry. */
    ADDED_TITLE,
    /** A line of a contents note, which may be a work or only a chapter. */
    CONTENTS
  }
}
