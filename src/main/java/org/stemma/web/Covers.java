package org.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.EditionSummary;
import org.stemma.index.WorkSummary;
import org.stemma.model.Format;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;
import org.stemma.text.Folding;

/** Designs covers, and finds their images at the addresses that the library allows. */
public final class Covers {
  private static final Pattern ORIGIN = Pattern.compile("https?://[\\w.-]+(:\\d+)?(?=/|\\?|$)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]*)}");
  private static final Set<String> NUMBERS = Set.of("isbn", "issn", "ismn", "ean", "oclc", "lccn");

  /** Museums' data often has plain addresses, which a browser on a secure page upgrades itself. */
  private static final List<String> ANYWHERE = List.of("https:", "http:");

  private static final int COLOURS = 10;
  private static final int PATTERNS = 6;
  private static final int LONGEST_TITLE = 70;

  private final List<String> templates;
  private final Set<String> origins = new LinkedHashSet<>();

  Covers(Settings settings) {
    templates =
        Arrays.stream(settings.text("cover.url").split("\\s+")).filter(s -> !s.isEmpty()).toList();
    for (String template : templates) {
      List<String> names = PLACEHOLDER.matcher(template).results().map(m -> m.group(1)).toList();
      if (names.isEmpty() || !NUMBERS.containsAll(names)) {
        throw new StemmaException(
            "The setting cover.url needs {isbn}, {issn}, {ismn}, {ean}, {oclc} or {lccn}, and no other placeholder: "
                + template);
      }
      origins.add(origin(template, "cover.url"));
    }
    settings.list("cover.origins").forEach(url -> origins.add(origin(url, "cover.origins")));
    if (settings.flag("images.remote")) {
      origins.addAll(ANYWHERE);
    }
  }

  /** A cover without an image. The same title and creator always give the same design. */
  public Cover of(String title, String creator, Format format) {
    return of(title, creator, format, List.of(), List.of());
  }

  /** A cover with the image that an edition's links or numbers lead to, if any. */
  public Cover of(
      String title, String creator, Format format, List<Identifier> identifiers, List<Link> links) {
    int seed = (Folding.fold(title + " " + creator).hashCode() * 0x9e3779b1) >>> 8;
    String shown = shortened(title, LONGEST_TITLE);
    String classes =
        "cover colour-%d pattern-%d type-%s%s"
            .formatted(seed % COLOURS, seed / COLOURS % PATTERNS, typeSize(shown), shape(format));
    return new Cover(
        shown, shortened(creator, LONGEST_TITLE / 2), classes, image(identifiers, links));
  }

  public Cover of(WorkSummary work) {
    return of(work.title().name(), creator(work), work.formats(), work.isbn(), work.image());
  }

  /** A work's cover, with its title in the reader's language. */
  @Internal
  public Cover of(WorkSummary work, Wording words) {
    return of(words.title(work).name(), creator(work), work.formats(), work.isbn(), work.image());
  }

  public Cover of(WorkSummary work, EditionSummary edition) {
    return of(
        edition.title().name(), creator(work), edition.formats(), edition.isbn(), edition.image());
  }

  private Cover of(String title, String creator, List<Format> formats, String isbn, String image) {
    return of(
        title,
        creator,
        formats.isEmpty() || formats.contains(Format.BOOK) ? Format.BOOK : formats.get(0),
        isbn.isEmpty() ? List.of() : List.of(new Identifier(Identifier.Scheme.ISBN, isbn)),
        List.of(new Link(Link.Kind.COVER, image, "", "")));
  }

  static String creator(WorkSummary work) {
    return work.creators().isEmpty() ? "" : work.creators().get(0).agent().name();
  }

  /** Whether a page may show the image at this address. */
  public boolean allows(String url) {
    Matcher origin = ORIGIN.matcher(url);
    return origin.lookingAt()
        && (origins.contains(origin.group().toLowerCase(Locale.ROOT))
            || origins.containsAll(ANYWHERE));
  }

  Set<String> origins() {
    return origins;
  }

  private String image(List<Identifier> identifiers, List<Link> links) {
    Stream<String> linked =
        links.stream()
            .filter(link -> link.kind() == Link.Kind.COVER || link.kind() == Link.Kind.IMAGE)
            .map(Link::url)
            .filter(this::allows);
    Stream<String> filled =
        templates.stream()
            .map(template -> fill(template, identifiers))
            .filter(url -> !url.contains("{"));
    return Stream.concat(linked, filled).findFirst().orElse("");
  }

  private static String fill(String template, List<Identifier> identifiers) {
    String url = template;
    for (Identifier identifier : identifiers) {
      url =
          url.replace(
              "{" + identifier.scheme().code() + "}", URLEncoder.encode(identifier.value(), UTF_8));
    }
    return url;
  }

  private static String origin(String url, String setting) {
    Matcher origin = ORIGIN.matcher(url);
    if (!origin.lookingAt()) {
      throw new StemmaException(
          "The setting "
              + setting
              + " needs an address such as https://covers.example, not \""
              + url
              + "\".");
    }
    return origin.group().toLowerCase(Locale.ROOT);
  }

  private static String shape(Format format) {
    return switch (format) {
      case MUSIC, SOUND, AUDIOBOOK -> " shape-disc";
      case VIDEO -> " shape-film";
      case MAP, IMAGE, OBJECT, WEBSITE, SOFTWARE, KIT -> " shape-plate";
      default -> "";
    };
  }

  private static String typeSize(String title) {
    int longestWord = Arrays.stream(title.split("[ -]")).mapToInt(String::length).max().orElse(0);
    if (title.length() <= 22 && longestWord <= 7) {
      return "large";
    }
    return title.length() <= 42 && longestWord <= 11 ? "medium" : "small";
  }

  private static String shortened(String text, int longest) {
    if (text.codePointCount(0, text.length()) <= longest) {
      return text;
    }
    int end = text.offsetByCodePoints(0, longest);
    int space = text.lastIndexOf(' ', end);
    return text.substring(0, space > longest / 2 ? space : end).replaceFirst("[.,;:]+$", "") + "…";
  }
}
