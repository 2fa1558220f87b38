package org.stemma.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.stemma.annotation.Internal;

/** A yes-or-no fact that a record gives in a code, a fixed field or a genre term. */
public enum Trait implements Coded {
  TRANSLATION,
  ABRIDGED,
  /** The text is given in several languages side by side. */
  PARALLEL_TEXT,
  /** Comics or a graphic novel. */
  GRAPHIC,
  FICTION,
  DRAMA,
  POETRY,
  /** Published in successive issues, or updated without end. */
  SERIAL,
  /** A part of a larger publication, such as an article or a chapter. */
  COMPONENT,
  /** Exists once: a manuscript or an archive, never merged with another on title alone. */
  UNPUBLISHED,
  /** A museum object: always a work of its own. */
  UNIQUE_OBJECT,
  /**
   * The source names its works and versions itself: its identifiers are final, and nothing is
   * inferred.
   */
  DECLARED_STRUCTURE,
  CONFERENCE,
  LARGE_PRINT,
  BRAILLE,
  CAPTIONS,
  AUDIO_DESCRIPTION,
  SIGN_LANGUAGE,
  FOR_CHILDREN,
  FOR_TEENS,
  FOR_ADULTS,
  FOR_SPECIALISTS,
  /** Coded as not being fiction, which some systems do by default. */
  @Internal
  NON_FICTION,
  /** Coded as a novel, and so not as a play or stories. */
  @Internal
  NOVEL,
  /** Called a thesis by a genre term. */
  @Internal
  THESIS,
  @Internal
  DVD,
  @Internal
  BLU_RAY,
  @Internal
  VIDEOCASSETTE,
  @Internal
  CD,
  @Internal
  LP,
  @Internal
  AUDIOCASSETTE,
  /** Sound or video that is played or fetched online. */
  @Internal
  STREAMING;

  private static final Set<Trait> CARRIERS = EnumSet.range(DVD, STREAMING);

  /** Those that say what a recording or a video is played from. */
  @Internal
  public static List<Trait> carriers(List<Trait> traits) {
    return traits.stream().filter(CARRIERS::contains).toList();
  }
}
