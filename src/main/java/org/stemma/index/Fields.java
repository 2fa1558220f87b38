package org.stemma.index;

/** The fields of solr/conf/schema.xml. Those of facets are named by {@link FacetTerms}. */
public final class Fields {
  public static final String ID = "id";

  /** The id of the block that a document is in. */
  public static final String ROOT = "_root_";

  /** Codes of {@link DocumentType}. */
  static final String TYPE = "type";

  /** Whole titles, numbers, ids and roles, as {@link Keys} makes them. */
  public static final String KEY = "key";

  // The words of a work and of all its editions, on the work.
  public static final String TITLE = "title";
  public static final String CREATOR_NAME = "creator_name";
  public static final String OTHER_NAME = "other_name";
  public static final String ABOUT = "about";
  public static final String SERIES_TITLE = "series_title";
  public static final String PUBLISHER = "publisher";
  public static final String PLACE_NAME = "place_name";
  public static final String NOTES = "notes";

  /** The words and keys that set an edition apart from others of its work. */
  public static final String OWN = "own";

  /** The words of all the names of an entity. */
  public static final String LABEL = "label";

  /** A work's places in its series, as {@link SeriesOrder} writes them. */
  public static final String SERIES_ORDER = "series_order";

  public static final String VERSION = "version";

  /** A title or heading in {@link FilingOrder}; no two are alike. */
  public static final String FILING = "filing";

  public static final String CREATOR_FILING = "creator_filing";

  // Call numbers in ShelfOrder: LC and local ones, and Dewey.
  static final String SHELF_LETTERS = "shelf_letters";
  static final String SHELF_DIGITS = "shelf_digits";

  /** The standing of a work or entity, whatever the search. */
  public static final String RANK = "rank";

  /** What each word found in a work's main title is worth: more, the fewer words it has. */
  public static final String BREVITY = "brevity";

  /** The standing of an edition among those of its work. */
  public static final String MERIT = "merit";

  public static final String CREATED = "created";
  public static final String PUBLISHED = "published";
  public static final String ADDED = "added";
  public static final String CHANGED = "changed";

  public static final String EDITION_NUMBER = "edition_number";
  static final String DIGEST = "digest";

  // Packed values.
  public static final String WORK_CARD = "work_card";
  public static final String EDITION_CARD = "edition_card";
  public static final String REF = "ref";

  /** The work, entity, variant heading, successor's id, deleted record's key or stamp. */
  public static final String BODY = "body";

  /** The manifestation, on its home document only. */
  public static final String EDITION = "edition";

  public static final String RECORD = "record";

  private Fields() {}
}
