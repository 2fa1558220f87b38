package org.stemma.cite;

import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MessageFormat;
import de.undercouch.citeproc.csl.CSLItemData;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Citations as CSL data, adjusted for what one style or citeproc-java would print wrongly. */
final class StyledItems {
  // An ordinal with a full stop is not taken for a number, so the style adds no "ed." to it.
  private static final Map<String, String> EDITIONS = Map.of("es", "{0}.ª ed.", "nb", "{0}. utg.");
  private static final Pattern SUBTITLE_START = Pattern.compile(": \\p{Ll}");
  private static final int MOST_VOICES = 4;

  private final CitationStyle style;
  private final Locale locale;
  private final MessageFormat ordinal;

  StyledItems(CitationStyle style, Locale locale) {
    this.style = style;
    this.locale = locale;
    ordinal = new MessageFormat(EDITIONS.getOrDefault(locale.getLanguage(), "{0,ordinal}"), locale);
  }

  CSLItemData of(Citation citation) {
    Map<String, Object> item = CslJson.item(citation, locale);
    // citeproc-java prints a number as it is given, whatever form the style asks for.
    if (item.get("edition") instanceof String edition && edition.matches("\\d{1,3}")) {
      item.put("edition", ordinal.format(new Object[] {Integer.valueOf(edition)}));
    }
    // APA leaves titles as they are given, but wants a subtitle to start with a capital.
    if (citation.language().equals("en")) {
      for (String title : List.of("title", "container-title")) {
        item.computeIfPresent(
            title,
            (key, text) ->
                SUBTITLE_START
                    .matcher(text.toString())
                    .replaceAll(start -> start.group().toUpperCase(Locale.ENGLISH)));
      }
    }
    // Only APA says "Film" and "Song". The others set a track like a chapter.
    Genre genre = citation.details().genre();
    if (style != CitationStyle.APA && (genre == Genre.FILM || genre == Genre.SONG)) {
      item.remove("medium");
      item.put("type", (genre == Genre.SONG ? Citation.Kind.CHAPTER : citation.kind()).csl);
    }

    List<Citation.Name> lead = style.leadingNames(citation);
    if (!lead.isEmpty()) {
      nameLead(lead, item);
    }
    if (lead.isEmpty() || lead.get(0).part() != Citation.Part.PERFORMER) {
      nameVoices(citation, item);
    }
    return CSLItemData.fromJson(item);
  }

  /** citeproc-java inverts a name as "King Jr., M. L.", where the styles want the "Jr." last. */
  private void nameLead(List<Citation.Name> lead, Map<String, Object> item) {
    List<Map<String, String>> names = new ArrayList<>();
    for (Citation.Name name : lead) {
      boolean inverted = style == CitationStyle.APA || names.isEmpty();
      names.add(
          inverted && !name.suffix().isEmpty()
              ? Map.of("literal", shown(name).inverted())
              : CslJson.name(name));
    }
    Citation.Part part = lead.get(0).part();
    item.put((part == Citation.Part.PERFORMER ? Citation.Part.AUTHOR : part).code(), names);
  }

  /** The styles know no narrators or performers, who belong where they print the edition. */
  private void nameVoices(Citation citation, Map<String, Object> item) {
    boolean narrated = !citation.names(Citation.Part.NARRATOR).isEmpty();
    List<String> voices =
        citation.names(narrated ? Citation.Part.NARRATOR : Citation.Part.PERFORMER).stream()
            .map(name -> shown(name).spoken())
            .toList();
    if (voices.isEmpty() || voices.size() > MOST_VOICES) {
      return;
    }
    boolean apa = style == CitationStyle.APA;
    String key = !narrated ? "cite.performed-by" : apa ? "cite.narrator" : "cite.narrated-by";
    String credit =
        new MessageFormat(CitationWords.term(key, locale), locale)
            .format(new Object[] {ListFormatter.getInstance(locale).format(voices), voices.size()});
    item.merge("edition", credit, (edition, unused) -> credit + (apa ? "; " : ", ") + edition);
  }

  private Citation.Name shown(Citation.Name name) {
    String initials = name.given().replaceAll("(\\p{Lu})[\\p{L}\\p{M}]+\\.?", "$1.");
    return style == CitationStyle.APA
        ? new Citation.Name(name.part(), name.family(), initials, name.suffix())
        : name;
  }
}
