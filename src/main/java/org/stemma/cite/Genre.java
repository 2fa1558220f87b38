package org.stemma.cite;

import java.util.Locale;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;

/** What a citation calls something that is not a printed text. */
@Internal
public enum Genre implements Coded {
  NONE,
  FILM,
  AUDIOBOOK,
  ALBUM,
  SONG,
  RECORDING,
  SCORE,
  ARTWORK,
  THESIS,
  DOCTORAL_THESIS,
  MASTERS_THESIS;

  String label(Locale locale) {
    return this == NONE ? "" : CitationWords.term("cited-as." + code(), locale);
  }
}
