package org.stemma.cluster;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.Title;

/**
 * The titles of a claim.
 *
 * @param shown the title that this edition gives the work
 * @param workTitle a uniform or original title, where there is one that names a single work
 * @param variants further titles that the record equates with the work's
 * @param synonyms their keys
 * @param guesses titles that may be the work's, if the creator has a work of that title
 * @param volume present where the edition is one numbered volume of a whole
 */
public record Naming(
    Title shown,
    TitleKey own,
    @Nullable Title workTitle,
    @Nullable TitleKey work,
    List<Title> variants,
    List<TitleKey> synonyms,
    List<TitleKey> guesses,
    Set<Sign> signs,
    @Internal @Nullable Volume volume) {
  @Internal
  public Naming {}

  public Naming(
      Title shown,
      TitleKey own,
      @Nullable Title workTitle,
      @Nullable TitleKey work,
      List<Title> variants,
      List<TitleKey> synonyms,
      List<TitleKey> guesses,
      Set<Sign> signs) {
    this(shown, own, workTitle, work, variants, synonyms, guesses, signs, null);
  }

  /**
   * A volume's place in its whole.
   *
   * @param wholes the titles that the record gives the whole: its own, and the uniform one
   * @param named whether the volume has a title of its own as well as a number
   * @param physical whether it is only one of the pieces that an edition came in
   */
  @Internal
  public record Volume(List<TitleKey> wholes, int number, boolean named, boolean physical) {}

  /** What else is known of the title. */
  public enum Sign implements Coded {
    /** The edition's own title could be that of many works. */
    GENERIC,
    /** The cataloguer traced the subtitle as a title, so it names this book within a set. */
    SUBTITLE_NAMES,
    /** Fiction, drama or poetry, where publishers change subtitles freely. */
    LITERARY,
    /** Its source declares the work a serial. */
    SERIAL,
    /** The edition gathers other works. */
    COLLECTION,
    /** Its source states every link of the work. */
    LINKED,
    /** Its title or its entry says that it is a play. */
    @Internal
    PLAY,
    /** Its title or a code says that it is a novel. */
    @Internal
    NOVEL,
    /** Its subtitle describes it, as "an introduction" does. */
    @Internal
    SUBTITLE_DESCRIBES,
    /** Someone other than its creator edited or introduced this edition. */
    @Internal
    EDITED,
    /** Its own title is the long title of a law, and its uniform title the short one. */
    @Internal
    LAW,
    /** Its extent is of several volumes or sheets, or of a number not yet known. */
    @Internal
    IN_PIECES,
    /** Its title has a word such as "stories", whether or not the record lists them. */
    @Internal
    TITLED_AS_COLLECTION,
    /** Its source describes the work itself, so what that leaves out is unknown. */
    @Internal
    WORK_DESCRIBED
  }

  static Naming of(Title shown, TitleKey key, boolean generic) {
    return new Naming(
        shown,
        key,
        null,
        null,
        List.of(),
        List.of(),
        List.of(),
        generic ? Set.of(Sign.GENERIC) : Set.of());
  }

  public boolean is(Sign sign) {
    return signs.contains(sign);
  }

  /** The edition's title for the work and the work's own, and those that an authority adds. */
  public List<Title> titles() {
    return Stream.concat(Stream.of(shown, bestTitle()), variants.stream()).distinct().toList();
  }

  @Internal
  public TitleKey best() {
    return work == null ? own : work;
  }

  @Internal
  public Title bestTitle() {
    return workTitle == null ? shown : workTitle;
  }

  @Internal
  public List<TitleKey> keys() {
    if (work == null && synonyms.isEmpty()) {
      return List.of(own);
    }
    return Stream.concat(Stream.of(own, best()), synonyms.stream()).distinct().toList();
  }
}
