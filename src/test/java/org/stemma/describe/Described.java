package org.stemma.describe;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.stemma.model.EditionDescription;
import org.stemma.model.Title;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;
import org.stemma.testing.Mrk;

/** Describes records written as .mrk text. */
final class Described {
  static final DataFolder NO_FOLDER = new DataFolder(Path.of("target", "no-data"));
  static final MarcDescriber DEFAULT = new MarcDescriber(Settings.defaults(), NO_FOLDER);

  private Described() {}

  /** A book with a title and these fields. */
  static EditionDescription book(String... fields) {
    return edition("=245  10$aHarbour lights", String.join("\n", fields));
  }

  static EditionDescription edition(String... fields) {
    return (EditionDescription) DEFAULT.describe(source(fields));
  }

  static SourceRecord source(String... fields) {
    return Mrk.source(String.join("\n", fields));
  }

  static SourceRecord source(Syntax syntax, String... fields) {
    return new SourceRecord(syntax, source(fields).content());
  }

  static MarcDescriber with(String key, String value) {
    return new MarcDescriber(Settings.defaults().with(key, value), NO_FOLDER);
  }

  static List<String> titles(EditionDescription edition, Title.Kind kind) {
    return edition.titles().stream()
        .filter(title -> title.kind() == kind)
        .map(Title::name)
        .toList();
  }

  /** Each reference as "has-part entry Title = Other title / responsibility". */
  static List<String> references(EditionDescription edition) {
    return edition.references().stream()
        .map(
            r ->
                r.relation().code()
                    + " "
                    + r.evidence().code()
                    + " "
                    + r.titles().stream().map(Title::name).collect(joining(" = "))
                    + (r.responsibility().isEmpty() ? "" : " / " + r.responsibility()))
        .toList();
  }

  /** Each contribution as "translator Lee, Ann". */
  static List<String> credits(EditionDescription edition) {
    return edition.contributions().stream()
        .map(c -> c.role().code() + " " + c.agent().name())
        .toList();
  }
}
