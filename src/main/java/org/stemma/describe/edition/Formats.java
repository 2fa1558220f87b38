package org.stemma.describe.edition;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.describe.field.CodeTable;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.model.ContentType;
import org.stemma.model.Format;
import org.stemma.model.Trait;

/**
 * What kind of thing an edition is, from the leader, the fixed fields and the words for its medium.
 */
final class Formats {
  private static final Map<String, Format> BY_TYPE =
      CodeTable.read("record-types.tsv", Format.class);
  private static final Map<String, ContentType> CONTENT_TYPES =
      CodeTable.read("content-types.tsv", ContentType.class);
  private static final Set<Format> NOT_TEXT =
      EnumSet.of(
          Format.AUDIOBOOK, Format.VIDEO, Format.MUSIC, Format.SOUND, Format.SCORE, Format.MAP);

  private static final Pattern PAGES =
      Pattern.compile("\\d]? ?(?:p|pp|pages|S|Seiten|s|sider|sidor|págs?|páginas)\\b");

  private final PhraseLists vocabulary;

  Formats(PhraseLists vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The most telling format first. */
  List<Format> of(MarcFields fields, Set<Trait> traits) {
    List<Format> named = new ArrayList<>();
    fields
        .values(245, "h")
        .forEach(medium -> named.addAll(vocabulary.media().meaningsIn(Isbd.before(medium, "]"))));
    fields
        .values(245, "a")
        .forEach(
            title ->
                vocabulary
                    .media()
                    .exactly(Isbd.before(Isbd.after(title, " ["), "]"))
                    .ifPresent(named::add));
    Format base = base(fields, named);
    char form = fields.fixedAt("efgkor".indexOf(fields.type()) >= 0 ? 29 : 23);
    List<Format> carriers = new ArrayList<>(named);
    Stream.concat(fields.values(338, "ab").stream(), fields.values(300, "a").stream())
        .forEach(carrier -> carriers.addAll(vocabulary.media().meaningsIn(carrier)));

    Set<Format> formats = new LinkedHashSet<>();
    if (base == Format.BOOK) {
      addKindsOfText(
          fields,
          traits,
          "oqs".indexOf(form) >= 0 || fields.type() == 'm' || carriers.contains(Format.EBOOK),
          named,
          formats);
    } else {
      formats.add(base);
    }
    if ("abc".indexOf(form) >= 0 || carriers.contains(Format.MICROFORM)) {
      formats.add(Format.MICROFORM);
    }
    if (fields.type() == 'd' || fields.type() == 'f') {
      formats.add(Format.MANUSCRIPT);
    }
    if (traits.contains(Trait.SERIAL) && fields.leaderAt(7) == 's') {
      formats.add(Format.SERIAL);
    }
    return List.copyOf(formats);
  }

  /**
   * Many systems call every record a book, and leave it to the medium in the title to say
   * otherwise.
   */
  private Format base(MarcFields fields, List<Format> named) {
    Format coded = BY_TYPE.getOrDefault(String.valueOf(fields.type()), Format.BOOK);
    if (coded == Format.AUDIOBOOK) {
      // Lectures, interviews, language courses and sounds are not books read aloud.
      return "cjlrst".indexOf(fields.fixedAt(30)) >= 0 ? Format.SOUND : coded;
    }
    if (coded == Format.SOFTWARE) {
      ContentType stated = statedContent(fields);
      if (stated == ContentType.SPOKEN_WORD || stated == ContentType.CARTOGRAPHIC) {
        return stated == ContentType.CARTOGRAPHIC ? Format.MAP : Format.AUDIOBOOK;
      }
      boolean text =
          "de".indexOf(fields.fixedAt(26)) >= 0
              || stated == ContentType.TEXT
              || (stated == null && hasOnlyPages(fields));
      return text ? Format.BOOK : fields.fixedAt(26) == 'j' ? Format.WEBSITE : coded;
    }
    if (coded == Format.MANUSCRIPT && (named.contains(Format.KIT) || isPublishedSet(fields))) {
      return Format.KIT;
    }
    if (coded == Format.VIDEO && "fst".indexOf(fields.fixedAt(33)) >= 0) {
      return Format.IMAGE;
    }
    Format medium = named.stream().filter(NOT_TEXT::contains).findFirst().orElse(coded);
    return coded != Format.BOOK ? coded : medium == Format.SOUND ? Format.AUDIOBOOK : medium;
  }

  /** A computer file of no stated kind that is counted in pages is an e-book. */
  private static boolean hasOnlyPages(MarcFields fields) {
    return " |uz".indexOf(fields.fixedAt(26)) >= 0
        && fields.values(300, "a").stream().anyMatch(PAGES.asPredicate());
  }

  /** "Mixed materials" is meant for archives, but is also used for a book sold with its discs. */
  private static boolean isPublishedSet(MarcFields fields) {
    return fields.leaderAt(7) == 'm'
        && fields.leaderAt(8) != 'a'
        && (fields.has(20)
            || fields.all(260, 264).stream()
                .anyMatch(imprint -> imprint.has('b') && imprint.ind2() != '0'));
  }

  private static void addKindsOfText(
      MarcFields fields,
      Set<Trait> traits,
      boolean electronic,
      List<Format> named,
      Set<Format> formats) {
    if (traits.contains(Trait.BRAILLE)) {
      formats.add(Format.BRAILLE);
    }
    if (traits.contains(Trait.LARGE_PRINT) && !electronic) {
      formats.add(Format.LARGE_PRINT);
    }
    boolean thesis =
        fields.has(502)
            || named.contains(Format.THESIS)
            || (fields.leaderAt(7) == 'm' && fields.fixed(24, 28).contains("m"));
    if (fields.leaderAt(7) == 'i') {
      formats.add(electronic ? Format.WEBSITE : Format.BOOK);
    } else if (traits.contains(Trait.SERIAL)) {
      formats.add(Format.SERIAL);
    } else if (traits.contains(Trait.COMPONENT) || named.contains(Format.ARTICLE)) {
      formats.add(Format.ARTICLE);
    } else {
      if (thesis) {
        formats.add(Format.THESIS);
      }
      formats.add(
          electronic
              ? Format.EBOOK
              : fields.type() == 't' && !thesis ? Format.MANUSCRIPT : Format.BOOK);
    }
  }

  static ContentType content(MarcFields fields, List<Format> formats) {
    ContentType stated = statedContent(fields);
    return switch (formats.get(0)) {
      case AUDIOBOOK -> ContentType.SPOKEN_WORD;
      case SOUND ->
          stated == ContentType.SOUNDS || fields.fixedAt(30) == 's'
              ? ContentType.SOUNDS
              : ContentType.SPOKEN_WORD;
      case MUSIC -> ContentType.PERFORMED_MUSIC;
      case SCORE -> ContentType.NOTATED_MUSIC;
      case VIDEO -> ContentType.MOVING_IMAGE;
      case MAP -> ContentType.CARTOGRAPHIC;
      case IMAGE -> ContentType.STILL_IMAGE;
      case OBJECT -> ContentType.THREE_DIMENSIONAL_FORM;
      case BRAILLE -> ContentType.TACTILE_TEXT;
      case SOFTWARE ->
          stated != null
              ? stated
              : fields.fixedAt(26) == 'a' ? ContentType.DATASET : ContentType.COMPUTER_PROGRAM;
      case KIT, OTHER -> stated != null ? stated : ContentType.OTHER;
      default -> ContentType.TEXT;
    };
  }

  private static @Nullable ContentType statedContent(MarcFields fields) {
    for (String term : fields.values(336, "ab")) {
      ContentType type = CONTENT_TYPES.get(Isbd.trim(term).replace(' ', '-'));
      if (type != null) {
        return type;
      }
    }
    return null;
  }
}
