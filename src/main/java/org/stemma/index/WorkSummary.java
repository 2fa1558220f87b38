package org.stemma.index;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Credit;
import org.stemma.model.Format;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;

/**
 * What a list shows of a work. Its size does not grow with the number of editions.
 *
 * @param creators the first few
 * @param languages MARC codes, those with the most editions first
 * @param copies those of every edition, collections that contain the work included
 * @param summary the beginning of its summary, or empty
 * @param isbn that of an edition that can supply a cover, or empty
 * @param image the address of a cover or picture that a record gives, or empty
 * @param distinctEditions the editions as readers count them: see {@link EditionGroup}
 */
public record WorkSummary(
    String id,
    Work.Kind kind,
    Title title,
    List<Credit> creators,
    @Nullable Integer year,
    String originalLanguage,
    List<String> languages,
    List<Format> formats,
    int versions,
    int editions,
    Copies copies,
    boolean online,
    String summary,
    String isbn,
    String image,
    @Internal List<Trait> carriers,
    @Internal List<Work.LocalTitle> localTitles,
    @Internal int distinctEditions) {
  @Internal
  public WorkSummary {}

  public WorkSummary(
      String id,
      Work.Kind kind,
      Title title,
      List<Credit> creators,
      @Nullable Integer year,
      String originalLanguage,
      List<String> languages,
      List<Format> formats,
      int versions,
      int editions,
      Copies copies,
      boolean online,
      String summary,
      String isbn,
      String image) {
    this(
        id,
        kind,
        title,
        creators,
        year,
        originalLanguage,
        languages,
        formats,
        versions,
        editions,
        copies,
        online,
        summary,
        isbn,
        image,
        List.of(),
        List.of(),
        editions);
  }
}
