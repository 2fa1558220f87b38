package org.stemma.cite;

import static java.util.Objects.requireNonNull;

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
import java.util.stream.Stream;
import org.stemma.model.Coded;

/** The styles in which a reader can copy a citation. Each is loaded when it is first asked for. */
public enum CitationStyle implements Coded {
  APA("apa"),
  MLA("modern-language-association"),
  CHICAGO("chicago-note-bibliography");

  private static final Map<String, String> LOCALES =
      Map.of("fr", "fr-FR", "es", "es-ES", "nb", "nb-NO");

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
            .computeIfAbsent(file + " " + terms, key -> new Processor(this, terms))
            .format(citations.stream().sorted(BibliographyOrder.of(this, locale)).toList());
  }

  /** The names with which an entry begins. MLA begins a film with its title. */
  List<Citation.Name> leadingNames(Citation c) {
    return Stream.of(
            Citation.Part.AUTHOR,
            Citation.Part.DIRECTOR,
            Citation.Part.PERFORMER,
            Citation.Part.EDITOR,
            Citation.Part.TRANSLATOR)
        .filter(
            part ->
                switch (part) {
                  case DIRECTOR -> this != MLA;
                  case PERFORMER -> c.kind() == Citation.Kind.RECORDING;
                  case EDITOR -> c.container().isEmpty();
                  case TRANSLATOR -> this != APA;
                  default -> true;
                })
        .map(c::names)
        .filter(names -> !names.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** A parsed style. Parsing costs far more than formatting, so one is kept and used in turn. */
  private static final class Processor implements ItemDataProvider {
    private final Map<String, CSLItemData> items = new LinkedHashMap<>();
    private final StyledItems styled;
    private final CSL csl;

    Processor(CitationStyle style, String terms) {
      styled = new StyledItems(style, Locale.forLanguageTag(terms));
      try {
        csl = new CSL(this, StyleSheet.read(style.file), terms);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    synchronized List<String> format(List<Citation> citations) {
      items.clear();
      citations.forEach(c -> items.put(c.id(), styled.of(c)));
      csl.reset();
      csl.setOutputFormat("html");
      csl.registerCitationItems(items.keySet());
      return Arrays.stream(csl.makeBibliography().getEntries())
          .map(Processor::withoutInlineStyles)
          .toList();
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
