package org.stemma.cite;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.MessageFormat;
import de.undercouch.citeproc.CSL;
import de.undercouch.citeproc.ItemDataProvider;
import de.undercouch.citeproc.csl.CSLItemData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.stemma.model.Coded;

/** The styles in which a reader can copy a citation. Each is loaded when it is first asked for. */
public enum CitationStyle implements Coded {
  APA("apa"),
  MLA("modern-language-association"),
  CHICAGO("chicago-note-bibliography");

  private static final Map<String, String> LOCALES =
      Map.of("fr", "fr-FR", "es", "es-ES", "nb", "nb-NO");
  // An ordinal with a full stop is not taken for a number, so the style adds no "ed." to it.
  private static final Map<String, String> EDITIONS =
      Map.of("es-ES", "{0}.ª ed.", "nb-NO", "{0}. utg.");
  private static final Pattern SUBTITLE_START = Pattern.compile(": \\p{Ll}");
  private static final Map<String, Processor> LOADED = new ConcurrentHashMap<>();

  private final String file;

  CitationStyle(String file) {
    this.file = file;
  }

  /**
   * The entries of a bibliography in this style's order, as HTML in which record text is escaped.
   */
  public List<String> html(List<Citation> citations, Locale locale) {
    String terms = LOCALES.getOrDefault(locale.getLanguage(), "en-US");
    return citations.isEmpty()
        ? List.of()
        : LOADED
            .computeIfAbsent(file + " " + terms, key -> new Processor(file, terms))
            .format(citations);
  }

  /** A parsed style. Parsing costs far more than formatting, so one is kept and used in turn. */
  private static final class Processor implements ItemDataProvider {
    private final Map<String, CSLItemData> items = new LinkedHashMap<>();
    private final MessageFormat ordinal;
    private final boolean namesDirectors;
    private final CSL csl;

    Processor(String style, String locale) {
      ordinal =
          new MessageFormat(
              EDITIONS.getOrDefault(locale, "{0,ordinal}"), Locale.forLanguageTag(locale));
      namesDirectors = !style.startsWith("chicago");
      try {
        csl = new CSL(this, StyleSheet.read(style), locale);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    synchronized List<String> format(List<Citation> citations) {
      items.clear();
      citations.forEach(c -> items.put(c.id(), item(c)));
      csl.reset();
      csl.setOutputFormat("html");
      csl.registerCitationItems(items.keySet());
      return Arrays.stream(csl.makeBibliography().getEntries())
          .map(Processor::withoutInlineStyles)
          .toList();
    }

    private CSLItemData item(Citation citation) {
      Map<String, Object> item = CslJson.item(citation);
      // citeproc-java prints a number as it is given, whatever form the style asks for.
      if (item.get("edition") instanceof String edition && edition.matches("\\d{1,3}")) {
        item.put("edition", ordinal.format(new Object[] {Integer.valueOf(edition)}));
      }
      // APA leaves titles as they are given, but wants a subtitle to start with a capital.
      if (citation.language().equals("en")) {
        item.put(
            "title",
            SUBTITLE_START
                .matcher(citation.title())
                .replaceAll(start -> start.group().toUpperCase(Locale.ENGLISH)));
      }
      if (!namesDirectors && item.containsKey("director")) {
        item.putIfAbsent("author", item.get("director"));
      }
      return CSLItemData.fromJson(item);
    }

    /** A strict Content-Security-Policy would drop the italics of a style attribute. */
    private static String withoutInlineStyles(String entry) {
      return entry
          .strip()
          .replaceAll("</?div[^>]*>", "")
          .replaceAll("<span style=\"[^\"]*italic[^\"]*\">(.*?)</span>", "<i>$1</i>")
          .replaceAll("</?span[^>]*>", "");
    }

    @Override
    public CSLItemData retrieveItem(String id) {
      return requireNonNull(items.get(id));
    }

    @Override
    public Collection<String> getIds() {
      return items.keySet();
    }
  }
}
