package org.stemma.cite;

import java.util.List;
import org.stemma.model.Coded;

/** The files that reference managers and spreadsheets read. */
public enum CitationFormat implements Coded {
  RIS("application/x-research-info-systems", "ris"),
  BIBTEX("application/x-bibtex", "bib"),
  CSL_JSON("application/vnd.citationstyles.csl+json", "json"),
  CSV("text/csv", "csv");

  private final String mediaType;
  private final String extension;

  CitationFormat(String mediaType, String extension) {
    this.mediaType = mediaType;
    this.extension = extension;
  }

  public String mediaType() {
    return mediaType;
  }

  public String extension() {
    return extension;
  }

  /** The text of the file, to be saved as UTF-8. */
  public String write(List<Citation> citations) {
    return switch (this) {
      case RIS -> Ris.write(citations);
      case BIBTEX -> BibTex.write(citations);
      case CSL_JSON -> CslJson.write(citations);
      case CSV -> CitationTable.write(citations);
    };
  }
}
