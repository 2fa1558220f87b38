package org.stemma.web.identify.edition;

import java.util.ArrayList;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.marc.Subfield;
import org.stemma.model.Manifestation;
import org.stemma.search.StoredEdition;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;
import org.stemma.web.Page;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.PageRequest;

/** The public copy of an edition's record, field by field. */
@Internal
public final class MarcPage {
  /** A field, with a blank indicator written as MARC's documentation does. */
  record Line(String tag, String indicators, String value, List<Subfield> subfields) {}

  private MarcPage() {}

  static boolean isMarc(StoredEdition edition) {
    return edition.record().filter(record -> record.syntax() != Syntax.RDF).isPresent();
  }

  public static Page of(PageRequest request, StoredEdition stored) {
    SourceRecord source = stored.record().orElseThrow();
    MarcRecord record = StoredMarc.decode(source.content());
    Manifestation edition = stored.manifestation();
    String title = edition.description().title().name();
    List<Line> lines = new ArrayList<>(List.of(new Line("LDR", "", record.leader(), List.of())));
    for (Field field : record.fields()) {
      String indicators =
          field.subfields().isEmpty() ? "" : ("" + field.ind1() + field.ind2()).replace(' ', '#');
      lines.add(new Line(field.tag(), indicators, field.value(), field.subfields()));
    }
    return new Page("identify/marc", request.words().text("edition.marc") + " · " + title)
        .with("trail", List.of(Fact.Value.link(title, request.urls().of(edition.id()))))
        .with("syntax", source.syntax() == Syntax.MARC21 ? "MARC 21" : source.syntax().name())
        .with("lines", lines)
        .noIndex();
  }
}
