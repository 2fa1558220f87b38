package org.stemma.index;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.ContentType;
import org.stemma.model.Credit;
import org.stemma.model.Embodiment;
import org.stemma.model.Format;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Years;

/**
 * What a list shows of an edition, and of the version of one work that it embodies.
 *
 * @param role {@code CONTAINED} where the edition is a collection with the work in it
 * @param statement the edition statement: "2nd ed."
 * @param year when it appeared or began to, unless that is only approximate
 * @param callNumber that of its best copy, or empty
 * @param branches codes, those with a copy on the shelf first
 * @param image the address of a cover or picture that its record gives, or empty
 */
public record EditionSummary(
    String id,
    String workId,
    Version version,
    Embodiment.Role role,
    Title title,
    String statement,
    String publisher,
    @Nullable Integer year,
    List<Format> formats,
    Copies copies,
    boolean online,
    String callNumber,
    List<String> branches,
    String isbn,
    String image,
    @Internal @Nullable Years published,
    @Internal List<Trait> carriers) {
  @Internal
  public EditionSummary {}

  public EditionSummary(
      String id,
      String workId,
      Version version,
      Embodiment.Role role,
      Title title,
      String statement,
      String publisher,
      @Nullable Integer year,
      List<Format> formats,
      Copies copies,
      boolean online,
      String callNumber,
      List<String> branches,
      String isbn,
      String image) {
    this(
        id,
        workId,
        version,
        role,
        title,
        statement,
        publisher,
        year,
        formats,
        copies,
        online,
        callNumber,
        branches,
        isbn,
        image,
        year == null ? null : Years.of(year),
        List.of());
  }

  /**
   * What a list shows of a version.
   *
   * @param credits its first few translators, narrators or performers
   * @param distinctEditions the editions as readers count them: see {@link EditionGroup}
   */
  public record Version(
      String id,
      String title,
      List<String> languages,
      ContentType contentType,
      String revision,
      boolean abridged,
      List<Credit> credits,
      @Nullable Integer year,
      int editions,
      Copies copies,
      @Internal int distinctEditions) {
    @Internal
    public Version {}

    public Version(
        String id,
        String title,
        List<String> languages,
        ContentType contentType,
        String revision,
        boolean abridged,
        List<Credit> credits,
        @Nullable Integer year,
        int editions,
        Copies copies) {
      this(
          id,
          title,
          languages,
          contentType,
          revision,
          abridged,
          credits,
          year,
          editions,
          copies,
          editions);
    }
  }

  /** Its date for a list: the first year alone, or else the approximate date. */
  @Internal
  public @Nullable Years date() {
    return published == null ? null : published.start();
  }
}
