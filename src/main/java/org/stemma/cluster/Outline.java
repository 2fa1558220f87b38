package org.stemma.cluster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.ContentType;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Work;

/**
 * What clustering concludes about a work as a whole.
 *
 * @param creator the first creator as shown, or empty
 * @param credits entity ids with their roles, the main creator first
 */
public record Outline(
    Work.Kind kind,
    Title title,
    String creator,
    List<Maker> credits,
    @Nullable Integer year,
    String originalLanguage,
    @Internal List<Work.LocalTitle> localTitles) {
  @Internal
  public Outline {}

  public Outline(
      Work.Kind kind,
      Title title,
      String creator,
      List<Maker> credits,
      @Nullable Integer year,
      String originalLanguage) {
    this(kind, title, creator, credits, year, originalLanguage, List.of());
  }

  /** An agent in a role. */
  public record Maker(String entity, Role role) {}

  /** What sets one version of the work apart. */
  public record Variant(
      String title,
      List<String> languages,
      ContentType content,
      String revision,
      boolean abridged,
      List<Maker> credits,
      @Nullable Integer year) {}
}
