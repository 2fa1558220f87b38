package org.stemma.describe.edition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
          links.putIfAbsent(url, new Link(kind, url, label, terms));
        }
      }
    }
    return List.copyOf(links.values());
  }

  /** A link coded as the resource itself stays one, unless its label opens by saying otherwise. */
  private Link.Kind kind(String label, char relationship) {
    for (Phrases.Match<Link.Kind> match : vocabulary.links().in(new Words(label))) {
      if (relationship != '0' || match.from() == 0) {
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
