package org.stemma.index;

import java.util.List;
import java.util.Locale;
import org.stemma.annotation.Internal;
import org.stemma.model.Title;
import org.stemma.model.Work;
import org.stemma.text.Languages;

/** Chooses the title under which a reader knows a work. */
@Internal
public final class ReaderTitle {
  /** Records rarely tell the two written forms apart, and a reader of one can read the other. */
  private static final List<String> BOKMAL_FIRST = List.of("nob", "nor", "nno");

  private static final List<String> NYNORSK_FIRST = List.of("nno", "nor", "nob");

  private ReaderTitle() {}

  /** The title of the editions in the reader's language, or the work's own if there are none. */
  public static Title of(Work work, Locale reader) {
    List<String> held =
        work.expressions().stream().flatMap(version -> version.languages().stream()).toList();
    return choose(work.title(), work.localTitles(), held, reader);
  }

  public static Title of(WorkSummary work, Locale reader) {
    return choose(work.title(), work.localTitles(), work.languages(), reader);
  }

  /** The MARC codes of a reader's language, the nearest first. */
  public static List<String> languages(Locale reader) {
    String code = Languages.normalise(reader.getLanguage()).orElse("");
    return switch (code) {
      case "nob", "nor" -> BOKMAL_FIRST;
      case "nno" -> NYNORSK_FIRST;
      default -> List.of(code);
    };
  }

  private static Title choose(
      Title own, List<Work.LocalTitle> localTitles, List<String> held, Locale reader) {
    if (localTitles.isEmpty()) {
      return own;
    }
    for (String language : languages(reader)) {
      for (Work.LocalTitle local : localTitles) {
        if (local.language().equals(language)) {
          return local.title();
        }
      }
      // A language has no local title where its editions bear the work's own.
      if (held.contains(language)) {
        return own;
      }
    }
    return own;
  }
}
