package org.stemma.index;

import java.util.Collection;
import java.util.StringJoiner;
import org.stemma.model.Coded;

/**
 * The roles that a document can have. Most have several: the document of a work with one edition is
 * usually both the work and that edition's home.
 */
public enum DocumentType implements Coded {
  /** The last document of a block, or one that stands alone. */
  ROOT,
  WORK,
  /** A version in an edition. */
  EDITION,
  /** An edition inside a block. The only edition of a work is mostly the work's own document. */
  CHILD,
  /** Both a work and its only edition. */
  SOLO,
  /** The one document that stands for its edition, and stores it. */
  HOME,
  /** A work that has three or more versions. */
  MANY_VERSIONS,
  ENTITY,
  /** An entity that some edition names. */
  USED,
  /** A variant name, inside the block of its entity. */
  SEE,
  // The A-Z lists in which the document is a line.
  TITLES,
  PEOPLE,
  SUBJECTS,
  SERIES,
  AGENT,
  REDIRECT,
  /** The tombstone of an edition. */
  GONE,
  STAMP;

  private final String code = Coded.super.code();

  @Override
  public String code() {
    return code;
  }

  /** The id of the redirect or tombstone for another id. */
  public String idFor(String id) {
    return code + "/" + id;
  }

  /** The query for documents of this type. */
  public String query() {
    return Fields.TYPE + ":" + code;
  }

  static String join(Collection<DocumentType> types) {
    StringJoiner codes = new StringJoiner(" ");
    types.forEach(type -> codes.add(type.code));
    return codes.toString();
  }
}
