package org.stemma.describe;

import java.util.Optional;
import org.stemma.describe.authority.AuthorityDescriber;
import org.stemma.describe.copies.CopyDescriber;
import org.stemma.describe.copies.CopyFields;
import org.stemma.describe.copies.RepeatedRecords;
import org.stemma.describe.edition.EditionDescriber;
import org.stemma.describe.edition.Links;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.flavour.Normarc;
import org.stemma.describe.flavour.Unimarc;
import org.stemma.describe.flavour.UnimarcAuthorities;
import org.stemma.describe.privacy.StaffData;
import org.stemma.describe.words.PhraseLists;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.model.Description;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.Describer;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;

/** Describes MARC 21, UNIMARC and NORMARC records: bibliographic, holdings and authority. */
public final class MarcDescriber implements Describer {
  private final CopyFields copyFields;
  private final CopyDescriber copies;
  private final StaffData staffData;
  private final EditionDescriber editions;
  private final AuthorityDescriber authorities;
  private final Links links;

  /**
   * Reads the copy profiles and the word lists.
   *
   * @throws StemmaException where a setting or one of the library's word lists is mistyped
   */
  public MarcDescriber(Settings settings, DataFolder folder) {
    PhraseLists vocabulary = PhraseLists.load(folder.words());
    copyFields = new CopyFields(settings);
    copies = new CopyDescriber(copyFields);
    staffData = new StaffData(settings, copyFields);
    editions = new EditionDescriber(vocabulary);
    authorities = new AuthorityDescriber(vocabulary);
    links = new Links(vocabulary);
  }

  @Override
  public boolean handles(Syntax syntax) {
    return syntax == Syntax.MARC21 || syntax == Syntax.UNIMARC || syntax == Syntax.NORMARC;
  }

  @Override
  public Description describe(SourceRecord source) {
    MarcRecord whole = StoredMarc.decode(source.content());
    MarcRecord record = staffData.withoutPrivate(whole, source.syntax());
    char type = record.leaderAt(6);
    boolean unimarc = source.syntax() == Syntax.UNIMARC;
    if (type == 'z' || (unimarc && (type == 'x' || type == 'y'))) {
      return authorities.describe(
          new MarcFields(unimarc ? UnimarcAuthorities.toMarc21(record) : record));
    }
    boolean suppressed = staffData.suppresses(whole);
    if ("uvxy".indexOf(type) >= 0) {
      return holdings(record, suppressed, copies.hidesAny(whole, record));
    }
    MarcRecord marc21 =
        unimarc
            ? Unimarc.toMarc21(record)
            : source.syntax() == Syntax.NORMARC ? Normarc.toMarc21(record) : record;
    MarcRecord withCopies = unimarc ? record : marc21;
    boolean hidesCopies =
        copies.hidesAny(
            source.syntax() == Syntax.NORMARC ? Normarc.toMarc21(whole) : whole, withCopies);
    return editions.describe(
        new MarcFields(marc21), copies.of(withCopies, false), suppressed, hidesCopies);
  }

  private HoldingsDescription holdings(MarcRecord record, boolean suppressed, boolean hidesCopies) {
    String edition = record.control("004").strip();
    if (edition.isEmpty()) {
      edition = record.first("LKR").map(link -> link.first('b').strip()).orElse("");
    }
    if (edition.isEmpty()) {
      // Symphony gives a holdings record the 001 of its bibliographic record, and no 004.
      edition = record.control("001").strip();
    }
    if (edition.isEmpty()) {
      throw new StemmaException("the holdings record has no 004 to name its bibliographic record");
    }
    CopyDescriber.Held held = copies.of(record, true);
    return new HoldingsDescription(
        edition,
        held.items(),
        held.runs(),
        links.of(new MarcFields(record)),
        suppressed,
        hidesCopies);
  }

  @Override
  public SourceRecord publicCopy(SourceRecord source) {
    return new SourceRecord(
        source.syntax(),
        StoredMarc.encode(
            staffData.publicCopy(StoredMarc.decode(source.content()), source.syntax())));
  }

  @Override
  public Optional<SourceRecord> withCopiesOf(SourceRecord first, SourceRecord repeat) {
    if (first.syntax() != repeat.syntax()) {
      return Optional.empty();
    }
    return new RepeatedRecords(copyFields)
        .join(StoredMarc.decode(first.content()), StoredMarc.decode(repeat.content()))
        .map(joined -> new SourceRecord(first.syntax(), StoredMarc.encode(joined)));
  }

  /** One field to a line: {@code 245 10 $a Peer Gynt}. */
  @Override
  public String display(SourceRecord source) {
    MarcRecord record = StoredMarc.decode(source.content());
    StringBuilder text = new StringBuilder("LDR    ").append(record.leader()).append('\n');
    for (Field field : record.fields()) {
      text.append(field.tag())
          .append(' ')
          .append(field.ind1())
          .append(field.ind2())
          .append(field.subfields().isEmpty() ? " " + field.value() : "");
      field
          .subfields()
          .forEach(
              subfield ->
                  text.append(" $").append(subfield.code()).append(' ').append(subfield.value()));
      text.append('\n');
    }
    return text.toString();
  }
}
