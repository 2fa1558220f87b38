package org.stemma.describe.edition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.describe.words.Phrases;
import org.stemma.describe.words.Words;
import org.stemma.marc.Field;
import org.stemma.model.Link;

/** The web addresses of field 856. A cover or a table of contents is not online access. */
@Internal
public final class Links {
  /** The addresses at which common library systems and union catalogues show a record. */
  private static final Pattern CATALOGUE =
      Pattern.compile(
          "(?i)/pwebrecon\\.cgi|/holdingsinfo\\?|/opac-detail\\.pl|/record=b\\d|worldcat\\.org/(oclc|title|isbn)/|//lccn\\.loc\\.gov/");

  private final PhraseLists vocabulary;

  public Links(PhraseLists vocabulary) {
    this.vocabulary = vocabulary;
  }

  public List<Link> of(MarcFields fields) {
    Map<String, Link> links = new LinkedHashMap<>();
    for (Field field : fields.all(856)) {
      String name = Isbd.list(field, "3y", ": ");
      String note = Isbd.list(field, "z", ". ");
      Link.Kind kind = kind(name.isEmpty() ? note : name, field.ind2());
      String label = name.isEmpty() && kind != Link.Kind.RESOURCE ? note : name;
      String terms =
          Isbd.join(label.equals(note) ? "" : note, ". ", Isbd.list(field, "lnrt", ". "));
      for (String given : field.all("u")) {
        String url = given.strip().replace(" ", "%20");
        if (isWebAddress(url)) {
          boolean onlyARecord =
              kind == Link.Kind.RESOURCE
                  && field.ind2() != '0'
                  && vocabulary.links().firstIn(name + " " + note).isEmpty()
                  && CATALOGUE.matcher(url).find();
          links.putIfAbsent(
              url, new Link(onlyARecord ? Link.Kind.RELATED : kind, url, label, terms));
        }
      }
    }
    return List.copyOf(links.values());
  }

  /** A link coded as the resource itself stays one, unless its label opens by saying otherwise. */
  private Link.Kind kind(String label, char relationship) {
    Words words = new Words(label);
    for (Phrases.Match<Link.Kind> match : vocabulary.links().in(words)) {
      // "Holdings: 1995-2003" on a link to the resource says which years are online.
      boolean coverage =
          match.meaning() == Link.Kind.RELATED
              && (relationship == '0' || relationship == '1')
              && words.key(match.to()).matches("\\d{4}|v|vol");
      if (!coverage && (relationship != '0' || match.from() == 0)) {
        return match.meaning();
      }
    }
    return relationship == '2' ? Link.Kind.RELATED : Link.Kind.RESOURCE;
  }

  private static boolean isWebAddress(String url) {
    boolean web =
        url.regionMatches(true, 0, "http://", 0, 7) || url.regionMatches(true, 0, "https://", 0, 8);
    return web && !url.endsWith("://") && url.chars().noneMatch(Character::isISOControl);
  }
}
