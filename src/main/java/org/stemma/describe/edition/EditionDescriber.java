package org.stemma.describe.edition;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.describe.copies.CopyDescriber;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.model.ContentType;
import org.stemma.model.Contribution;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Role;
import org.stemma.model.SeriesEntry;
import org.stemma.model.Statement;
import org.stemma.model.Trait;
import org.stemma.model.Years;

/** Describes a bibliographic record by handing it to one unit for each concept. */
@Internal
public final class EditionDescriber {
  private final Titles titles;
  private final References references;
  private final NoteEvidence noteEvidence;
  private final ContentsNotes contents;
  private final Traits traits;
  private final Formats formats;
  private final Carriers carriers;
  private final Contributors contributors;
  private final Subjects subjects;
  private final Links links;

  public EditionDescriber(PhraseLists vocabulary) {
    TitleText titleText = new TitleText(vocabulary);
    Relators relators = new Relators(vocabulary);
    UniformTitles uniformTitles = new UniformTitles(vocabulary, titleText);
    titles = new Titles(vocabulary, titleText, uniformTitles, relators);
    references = new References(titleText, uniformTitles, relators);
    noteEvidence = new NoteEvidence(vocabulary, titleText);
    contents = new ContentsNotes(vocabulary, titleText, noteEvidence);
    traits = new Traits(vocabulary);
    formats = new Formats(vocabulary);
    carriers = new Carriers(vocabulary);
    contributors = new Contributors(vocabulary, relators);
    subjects = new Subjects(uniformTitles);
    links = new Links(vocabulary);
  }

  public EditionDescription describe(
      MarcFields fields, CopyDescriber.Held held, boolean suppressed, boolean hidesCopies) {
    EditionBuilder draft = new EditionBuilder();
    draft.identifiers.addAll(Identifiers.of(fields));
    titles.addTo(draft, fields);
    contents.addTo(draft, fields);
    references.addTo(draft, fields);
    noteEvidence.addTo(draft, fields);
    traits.addTo(draft, fields);
    Imprints.addTo(draft, fields);
    Notes.addTo(draft, fields);
    List<SeriesEntry> series = Series.of(fields, draft);
    List<Heading> about = subjects.of(fields, draft);
    List<Format> kinds = formats.of(fields, draft.traits);
    draft.traits.addAll(carriers.of(fields, kinds.get(0)));
    if (kinds.contains(Format.KIT)) {
      draft.traits.remove(Trait.UNPUBLISHED);
    }
    ContentType content = Formats.content(fields, kinds);
    List<Contribution> contributions = contributors.of(fields, draft.responsibility(), content);
    Parts.reconcile(draft, contributions);
    LanguageCodes languages = LanguageCodes.of(fields);
    Traits.mark(draft.traits, Trait.TRANSLATION, languages.translation());
    for (Contribution contribution : contributions) {
      Traits.mark(draft.traits, Trait.TRANSLATION, contribution.role() == Role.TRANSLATOR);
      Traits.mark(draft.traits, Trait.ABRIDGED, contribution.role() == Role.ABRIDGER);
    }
    List<Statement> statements = new ArrayList<>(draft.statements);
    statements.sort(comparing(Statement::attribute));
    Years published = Dates.published(fields);
    return new EditionDescription(
        List.copyOf(draft.titles),
        contributions,
        List.copyOf(statements),
        List.copyOf(draft.identifiers),
        languages.text(),
        languages.original(),
        kinds,
        content,
        List.copyOf(draft.traits),
        published,
        Dates.firstAppeared(fields, draft.earlierYears, published),
        about,
        Subjects.origins(fields),
        series,
        Classifications.of(fields),
        List.copyOf(draft.references),
        links.of(fields),
        held.items(),
        held.runs(),
        suppressed,
        List.of(),
        hidesCopies,
        Classifications.workCutters(fields));
  }
}
