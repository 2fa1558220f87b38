package org.stemma.cite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A citation as OpenURL 1.0 keys and values: the query of an OpenURL, and the title of a COinS. */
public final class ContextObject {
  private final StringJoiner pairs = new StringJoiner("&");

  private ContextObject() {}

  public static String of(Citation c) {
    ContextObject object = new ContextObject();
    object.add("url_ver", "Z39.88-2004");
    object.add("ctx_ver", "Z39.88-2004");
    object.add("ctx_enc", "info:ofi/enc:UTF-8");
    object.add("rfr_id", "info:sid/stemma:catalogue");
    switch (c.kind()) {
      case BOOK -> object.publication(c, "book", "book", "btitle");
      case CHAPTER -> object.publication(c, "book", "bookitem", "btitle");
      case SERIAL -> object.publication(c, "journal", "journal", "jtitle");
      case ARTICLE -> object.publication(c, "journal", "article", "jtitle");
      case THESIS -> object.dissertation(c);
      default -> object.dublinCore(c);
    }
    object.add("rft.date", c.yearText());
    object.add("rft_id", c.doi().isEmpty() ? c.online() : "info:doi/" + c.doi());
    return object.pairs.toString();
  }

  private void publication(Citation c, String format, String genre, String titleKey) {
    add("rft_val_fmt", "info:ofi/fmt:kev:mtx:" + format);
    add("rft.genre", genre);
    boolean part = c.kind() == Citation.Kind.CHAPTER || c.kind() == Citation.Kind.ARTICLE;
    add("rft.atitle", part ? c.title() : "");
    add("rft." + titleKey, part ? c.container() : c.title());
    // OpenURL has no key for an editor, and a lender needs some name to find an edited book by.
    List<Citation.Name> authors =
        c.names(
            part || !c.names(Citation.Part.AUTHOR).isEmpty()
                ? Citation.Part.AUTHOR
                : Citation.Part.EDITOR);
    authors.stream()
        .filter(name -> !name.given().isEmpty())
        .limit(1)
        .forEach(
            name -> {
              add("rft.aulast", name.family());
              add("rft.aufirst", name.given());
              add("rft.ausuffix", name.suffix());
            });
    authors.forEach(name -> add(name.given().isEmpty() ? "rft.aucorp" : "rft.au", name.inverted()));
    Locator locator = c.details().locator();
    add("rft.volume", format.equals("journal") ? locator.volume() : "");
    add("rft.issue", format.equals("journal") ? locator.issue() : "");
    add("rft.spage", locator.firstPage());
    add("rft.epage", locator.lastPage());
    add("rft.pages", locator.pages("-"));
    add("rft.isbn", c.isbn());
    add("rft.issn", c.issn());
    if (format.equals("book")) {
      add("rft.edition", c.edition());
      add("rft.series", c.series());
      add("rft.place", c.place());
      add("rft.pub", c.publisher());
    }
  }

  private void dissertation(Citation c) {
    add("rft_val_fmt", "info:ofi/fmt:kev:mtx:dissertation");
    add("rft.title", c.title());
    c.names(Citation.Part.AUTHOR).stream()
        .limit(1)
        .forEach(
            name -> {
              add("rft.aulast", name.family());
              add("rft.aufirst", name.given());
              add("rft.ausuffix", name.suffix());
            });
    add("rft.inst", c.publisher());
    add("rft.degree", c.description(Locale.ENGLISH));
    add("rft.isbn", c.isbn());
  }

  private void dublinCore(Citation c) {
    add("rft_val_fmt", "info:ofi/fmt:kev:mtx:dc");
    // Zotero takes its own names for types here.
    add(
        "rft.type",
        switch (c.kind()) {
          case RECORDING -> "audioRecording";
          case FILM -> "videoRecording";
          case SOFTWARE -> "computerProgram";
          case ARTWORK -> "artwork";
          case SCORE -> "book";
          default -> c.kind().csl;
        });
    add("rft.title", c.title());
    for (Citation.Name name : c.names()) {
      boolean creator =
          name.part() == Citation.Part.AUTHOR || name.part() == Citation.Part.DIRECTOR;
      add(creator ? "rft.creator" : "rft.contributor", name.inverted());
    }
    add("rft.source", c.container());
    add("rft.publisher", c.publisher());
    add("rft.language", c.language());
    add("rft.identifier", c.isbn().isEmpty() ? "" : "urn:isbn:" + c.isbn());
  }

  private void add(String key, String value) {
    if (!value.isEmpty()) {
      pairs.add(key + "=" + URLEncoder.encode(value, UTF_8).replace("+", "%20"));
    }
  }
}
