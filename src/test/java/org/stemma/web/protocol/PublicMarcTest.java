package org.stemma.web.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.stemma.describe.MarcDescriber;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.marc.Subfield;
import org.stemma.model.EditionDescription;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.model.Role;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;
import org.stemma.testing.EditionSketch;
import org.stemma.testing.SharedData;

class PublicMarcTest {
  private static final MarcDescriber DESCRIBER =
      new MarcDescriber(Settings.defaults(), new DataFolder(Path.of("target", "no-data")));

  @Test
  void whatTheSchemaForbidsIsMended() {
    MarcRecord odd =
        new MarcRecord(
            "-----c#m| ",
            List.of(
                Field.data(
                    "245",
                    '#',
                    '|',
                    List.of(new Subfield('a', "A <b> & \u0007"), new Subfield('é', "dropped"))),
                Field.control("FMT", "BK"),
                Field.control("001", "7"),
                Field.data("500", '1', ' ', List.of())));

    Document record = Schemas.valid(PublicMarc.xml(odd));
    assertThat(record.select("[tag]").eachAttr("tag")).containsExactly("001", "245");
    assertThat(record.select("subfield").eachText()).containsExactly("A <b> & \ufffd");
  }

  @AddLifecycleHook(SharedData.Needed.class)
  @Property(tries = 200, seed = "21")
  void anyRecordIsValid(
      @ForAll @StringLength(max = 24) String leader,
      @ForAll @StringLength(3) @CharRange(from = '.', to = 'c') String tag,
      @ForAll @CharRange(from = 0, to = 200) char code,
      @ForAll @StringLength(max = 8) String value) {
    MarcRecord record =
        new MarcRecord(
            leader,
            List.of(
                Field.data(tag, code, code, List.of(new Subfield(code, value))),
                Field.control("001", value)));
    assertThat(Schemas.valid(PublicMarc.xml(record)).select("controlfield")).hasSize(1);
  }

  @Test
  void aDerivedRecordIsReadBackAsTheSameEdition() {
    Manifestation edition =
        new EditionSketch(1, "Une maison de poupée")
            .in("fre")
            .by("Ibsen, Henrik", Role.AUTHOR)
            .by("Prozor, Maurice", Role.TRANSLATOR)
            .published("Paris", "Savine", 1889)
            .with(Identifier.Scheme.ISBN, "9780804429573")
            .with(
                new Item(
                    "B1",
                    "East",
                    "Drama",
                    "839 IBS",
                    "",
                    Item.Status.AVAILABLE,
                    "",
                    "",
                    "",
                    "",
                    "",
                    0))
            .build();

    MarcRecord derived = PublicMarc.of(edition, Optional.empty());
    Schemas.valid(PublicMarc.xml(derived));
    EditionDescription read =
        (EditionDescription)
            DESCRIBER.describe(new SourceRecord(Syntax.MARC21, StoredMarc.encode(derived)));
    assertThat(read)
        .usingRecursiveComparison()
        .comparingOnlyFields("titles", "contributions", "languages", "published", "formats")
        .isEqualTo(edition.description());
    assertThat(read.identifiers()).containsAll(edition.description().identifiers());
    assertThat(read.items())
        .extracting(Item::barcode, Item::branch, Item::callNumber)
        .containsExactly(tuple("B1", "East", "839 IBS"));
  }
}
