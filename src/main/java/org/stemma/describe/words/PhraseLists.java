package org.stemma.describe.words;

import java.nio.file.Path;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.Format;
import org.stemma.model.Link;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Trait;

/** The word lists by which free text in a record is understood. A library can extend each. */
@Internal
public record PhraseLists(
    Phrases<Role> roles,
    Phrases<Relation> relations,
    Phrases<PhraseLists.Cue> cues,
    Phrases<PhraseLists.Joiner> joiners,
    Phrases<PhraseLists.Gathering> gatherings,
    Phrases<Format> media,
    Phrases<Trait> genres,
    Phrases<Trait> features,
    Phrases<Trait> carriers,
    Phrases<Link.Kind> links) {

  /** What a phrase in a note or a label announces. */
  public enum Cue implements Coded {
    TRANSLATION_OF,
    ORIGINAL_TITLE,
    FIRST_PUBLISHED,
    /** Gives a title only after {@code FIRST_PUBLISHED}: "First published in 1939 as". */
    UNDER_TITLE,
    BASED_ON,
    SEQUEL_TO,
    SEQUEL,
    CONTENTS,
    /** May stand before another cue without changing it: "This edition". */
    LEAD_IN
  }

  /** The small words around names and titles. */
  public enum Joiner implements Coded {
    BY,
    AND,
    OR,
    ARTICLE,
    /** Leads to an author only after a kind of work: "la novela de". */
    OF,
    /** A word that shows a name not to be a person's. */
    BODY,
    /** A kind of work, as in "based on the novel". */
    FORM
  }

  /** How a uniform title gathers works. */
  public enum Gathering implements Coded {
    COLLECTIVE,
    SELECTIONS
  }

  public static PhraseLists load(Path additions) {
    return new PhraseLists(
        Phrases.load("roles.tsv", Role.class, additions),
        Phrases.load("relationship-labels.tsv", Relation.class, additions),
        Phrases.load("note-phrases.tsv", Cue.class, additions),
        Phrases.load("joining-words.tsv", Joiner.class, additions),
        Phrases.load("uniform-titles.tsv", Gathering.class, additions),
        Phrases.load("media.tsv", Format.class, additions),
        Phrases.load("genre-traits.tsv", Trait.class, additions),
        Phrases.load("edition-traits.tsv", Trait.class, additions),
        Phrases.load("carriers.tsv", Trait.class, additions),
        Phrases.load("link-labels.tsv", Link.Kind.class, additions));
  }
}
