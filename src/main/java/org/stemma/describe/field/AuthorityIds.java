package org.stemma.describe.field;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.stemma.annotation.Internal;
import org.stemma.marc.Field;

/** The identifiers of $0 and $1, spelt so that a number and its IRI are equal. */
@Internal
public final class AuthorityIds {
  private static final String LC = "http://id.loc.gov/authorities/";
  private static final Pattern LC_NUMBER = Pattern.compile("(?:n[a-z]?|sh|sj|gf)\\d{8,10}");

  /**
   * Words after the number, as when a title has lost its subfield code. Spaces within a number, as
   * in "n 79021164" and "0000 0001 2103 268X", are not the end of it.
   */
  private static final Pattern TRAILING_TEXT =
      Pattern.compile("(?<=[\\dXx][.,;:/]?)\\s+(?![\\d\\s]|[Xx]\\b).*|(?<=\\d{7})\\s.*");

  private static final Pattern NUMBER_START = Pattern.compile("^(?:\\([^)]*\\))?\\D*\\d");

  private AuthorityIds() {}

  public static List<String> of(Field field, String agency) {
    return normalise(
        field.all("01").stream().map(AuthorityIds::withoutTrailingText).toList(), agency);
  }

  /** With any text that trails in the subfield, which is part of a heading's identity. */
  public static List<String> untidied(Field field, String agency) {
    return normalise(field.all("01"), agency);
  }

  private static String withoutTrailingText(String given) {
    Matcher number = NUMBER_START.matcher(given);
    Matcher text = TRAILING_TEXT.matcher(given);
    return number.find() && text.find(number.end()) ? given.substring(0, text.start()) : given;
  }

  public static List<String> normalise(List<String> given, String agency) {
    if (given.isEmpty()) {
      return List.of();
    }
    Set<String> ids = new LinkedHashSet<>();
    given.forEach(id -> ids.add(normalise(id, agency)));
    ids.remove("");
    return List.copyOf(ids);
  }

  /** The empty string for a bare number from an unknown agency, which could be anyone's. */
  private static String normalise(String given, String agency) {
    String id = Isbd.trim(given.startsWith("(uri)") ? given.substring(5) : given).replace(" ", "");
    if (id.startsWith("http://") || id.startsWith("https://")) {
      return iri(id);
    }
    int close = id.startsWith("(") ? id.indexOf(')') : -1;
    String source = close > 0 ? id.substring(1, close) : agency;
    String number = id.substring(close + 1);
    if (number.isEmpty()) {
      return "";
    }
    if ((close < 0 || source.equals("DLC"))
        && LC_NUMBER.matcher(StandardNumbers.lccn(number)).matches()) {
      return libraryOfCongress(StandardNumbers.lccn(number));
    }
    if (number.startsWith("fst")) {
      return "http://id.worldcat.org/fast/" + StringUtils.stripStart(number, "fst0");
    }
    return switch (source.toLowerCase(Locale.ROOT)) {
      case "" -> "";
      case "de-588", "gnd" -> "https://d-nb.info/gnd/" + number;
      case "viaf" -> "http://viaf.org/viaf/" + number;
      case "isni" -> "https://isni.org/isni/" + number;
      case "orcid" -> "https://orcid.org/" + number;
      case "wikidata" -> "http://www.wikidata.org/entity/" + number;
      // The Norwegian authority file writes its numbers both with and without an x.
      case "no-trbib" -> "(NO-TrBIB)" + StringUtils.stripStart(number, "x0");
      default -> "(" + source + ")" + number;
    };
  }

  private static String iri(String iri) {
    String host = Isbd.before(Isbd.after(iri, "://"), "/");
    String last = iri.substring(iri.lastIndexOf('/') + 1).replace(".html", "");
    return switch (host) {
      case "id.loc.gov" -> LC_NUMBER.matcher(last).matches() ? libraryOfCongress(last) : iri;
      case "viaf.org", "www.viaf.org" -> iri.contains("sourceID") ? iri : normalise(last, "viaf");
      case "isni.org", "www.isni.org" -> normalise(last, "isni");
      case "d-nb.info" -> iri.contains("/gnd/") ? normalise(last, "gnd") : iri;
      case "www.wikidata.org" -> normalise(last, "wikidata");
      case "id.worldcat.org" -> iri.contains("/fast/") ? normalise("fst" + last, "") : iri;
      default -> iri;
    };
  }

  private static String libraryOfCongress(String number) {
    String file =
        switch (number.substring(0, 2)) {
          case "sh" -> "subjects/";
          case "sj" -> "childrensSubjects/";
          case "gf" -> "genreForms/";
          default -> "names/";
        };
    return LC + file + number;
  }
}
