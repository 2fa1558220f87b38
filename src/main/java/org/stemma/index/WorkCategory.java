package org.stemma.index;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.model.Classification;
import org.stemma.model.Coded;
import org.stemma.model.ContentType;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Relation;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.text.Folding;
import org.stemma.text.Resources;

/**
 * The broad kind of a work, weighed over all its editions. Where they say too little, it has none.
 */
@Internal
public enum WorkCategory implements Coded {
  FICTION,
  NON_FICTION,
  DRAMA,
  POETRY,
  GRAPHIC_NOVEL,
  THESIS;

  /** An edition counts against this many that say otherwise. Beyond that it is a stray. */
  private static final int OUTVOTED_BY = 4;

  /** Classes of literature, comics, folk tales, librettos and easy readers, and of their study. */
  private static final Pattern LITERATURE =
      Pattern.compile(
          "P[A-Z].*|ML ?(?:4[89]|5[0-4])(?!\\d).*|\\W*(?:8\\d|741\\.?5|398|4\\d8\\.?6).*");

  /** LC's Z is left out, since a set of microfilmed novels is classed there as a bibliography. */
  private static final Pattern SUBJECT_CLASS =
      Pattern.compile("[A-Y][A-Z]{0,2} ?\\d.*|\\W*\\d{3}.*");

  private static final List<String> LITERARY = Resources.lines("index/literature-subjects.txt");
  private static final List<String> STUDIES = Resources.lines("index/study-subjects.txt");
  private static final Set<Trait> IMAGINATIVE =
      EnumSet.of(Trait.FICTION, Trait.NOVEL, Trait.DRAMA, Trait.POETRY);

  static Set<WorkCategory> of(Work work, List<VersionInEdition> appearances) {
    // What an anthology's record says need not be true of each thing in it.
    List<EditionDescription> editions =
        appearances.stream()
            .filter(VersionInEdition::isMain)
            .map(each -> each.edition().description())
            .filter(WorkCategory::isInWords)
            .toList();
    Set<WorkCategory> categories = EnumSet.noneOf(WorkCategory.class);
    if (editions.isEmpty()) {
      return categories;
    }
    if (count(editions, Trait.GRAPHIC) * 2 >= editions.size()) {
      categories.add(GRAPHIC_NOVEL);
    }
    if (editions.stream().anyMatch(WorkCategory::isThesis)) {
      categories.add(THESIS);
    }
    long imaginative =
        editions.stream()
            .filter(edition -> !Collections.disjoint(edition.traits(), IMAGINATIVE))
            .count();
    long factual = count(editions, Trait.NON_FICTION);
    boolean looksFactual =
        categories.contains(THESIS) || (!categories.contains(GRAPHIC_NOVEL) && looksFactual(work));
    if (imaginative == 0 && factual > 0 && looksFactual) {
      categories.add(NON_FICTION);
    } else if (imaginative > 0 && !(looksFactual && imaginative * OUTVOTED_BY < factual)) {
      categories.addAll(forms(editions));
    }
    return categories;
  }

  /** Many libraries code all literature as fiction, so a few records of a play outweigh them. */
  private static Set<WorkCategory> forms(List<EditionDescription> editions) {
    long drama = count(editions, Trait.DRAMA);
    long poetry = count(editions, Trait.POETRY);
    long fiction = count(editions, Trait.FICTION);
    long most = Math.max(drama, poetry);
    if (most * OUTVOTED_BY < fiction || count(editions, Trait.NOVEL) > most) {
      return Set.of(FICTION);
    }
    Set<WorkCategory> forms = EnumSet.noneOf(WorkCategory.class);
    if (drama * 2 > most) {
      forms.add(DRAMA);
    }
    if (poetry * 2 > most) {
      forms.add(POETRY);
    }
    return forms;
  }

  /**
   * Whether anything bears out the code for non-fiction, which many systems write by default.
   * Novels have topics and places too, so among literature only a study counts.
   */
  private static boolean looksFactual(Work work) {
    List<String> classes =
        work.classifications().stream()
            .filter(number -> number.scheme() != Classification.Scheme.OTHER)
            .map(Classification::number)
            .toList();
    List<String> subjects =
        work.subjects().stream().map(subject -> " " + Folding.fold(subject.name())).toList();
    if (classes.stream().anyMatch(LITERATURE.asMatchPredicate())
        || mentions(subjects, LITERARY)
        || has(work, Relation.ADAPTATION_OF)) {
      return has(work, Relation.ABOUT) || mentions(subjects, STUDIES);
    }
    return classes.stream().anyMatch(SUBJECT_CLASS.asMatchPredicate())
        || work.subjects().stream().anyMatch(subject -> subject.kind() != Heading.Kind.GENRE);
  }

  private static boolean has(Work work, Relation relation) {
    return work.relationships().stream().anyMatch(link -> link.relation() == relation);
  }

  private static boolean mentions(List<String> subjects, List<String> words) {
    return words.stream()
        .map(word -> Character.isIdeographic(word.codePointAt(0)) ? word : " " + word)
        .anyMatch(start -> subjects.stream().anyMatch(subject -> subject.contains(start)));
  }

  private static boolean isInWords(EditionDescription edition) {
    return switch (edition.contentType()) {
      case TEXT, SPOKEN_WORD, TACTILE_TEXT -> true;
      default -> edition.has(Trait.GRAPHIC) && edition.contentType() == ContentType.STILL_IMAGE;
    };
  }

  private static boolean isThesis(EditionDescription edition) {
    return edition.has(Trait.THESIS) || edition.formats().contains(Format.THESIS);
  }

  private static long count(List<EditionDescription> editions, Trait trait) {
    return editions.stream().filter(edition -> edition.has(trait)).count();
  }
}
