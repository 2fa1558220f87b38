package org.stemma.describe.edition;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.describe.words.Phrases;
import org.stemma.describe.words.Words;
import org.stemma.marc.Field;
import org.stemma.model.Trait;

/** The yes-or-no facts that a record gives in codes, genre terms and set phrases. */
final class Traits {
  private static final int WORDS_READ = 8;
  private static final int FORM_WORDS = 5;
  private static final Set<Trait> FORMS = EnumSet.of(Trait.FICTION, Trait.DRAMA, Trait.POETRY);

  private final PhraseLists vocabulary;

  Traits(PhraseLists vocabulary) {
    this.vocabulary = vocabulary;
  }

  void addTo(EditionBuilder draft, MarcFields fields) {
    Set<Trait> traits = draft.traits;
    addCoded(fields, traits);
    for (Field field : fields.all(245, 380, 385, 600, 650, 651, 655)) {
      int tag = MarcFields.number(field);
      // "Comic books -- History and criticism" is about the genre, and not of it.
      boolean about = tag == 655 && field.has('x');
      for (String term :
          about
              ? List.<String>of()
              : field.all(tag == 245 ? "h" : tag >= 600 && tag < 655 ? "v" : "av")) {
        Words words = new Words(term);
        vocabulary.genres().in(words).forEach(match -> traits.add(match.meaning()));
        vocabulary.features().in(words).forEach(match -> traits.add(match.meaning()));
      }
    }
    // Before $v was defined, "Whaling -- Fiction" had its form in the last $x.
    for (Field subject : fields.all(600, 650, 651)) {
      List<String> topics = subject.all("x");
      if (!topics.isEmpty() && !subject.has('v')) {
        vocabulary
            .genres()
            .exactly(topics.get(topics.size() - 1))
            .filter(FORMS::contains)
            .ifPresent(traits::add);
      }
    }
    for (Field field : fields.all(250, 300, 340, 341, 532, 546)) {
      traits.addAll(vocabulary.features().meaningsIn(Isbd.text(field, "abcden")));
    }
    for (String note : fields.values(500, "a")) {
      Words opening = new Words(note, WORDS_READ);
      for (Phrases.Match<Trait> match : vocabulary.features().in(opening)) {
        // Further in, a note is as likely to speak of another edition: "Also issued in braille".
        if (match.from() <= 1 || match.meaning() == Trait.PARALLEL_TEXT) {
          traits.add(match.meaning());
        }
      }
    }
    String statement = draft.titles.get(0).subtitle() + " ; " + draft.responsibility();
    vocabulary.features().meaningsIn(statement).stream()
        .filter(trait -> trait == Trait.ABRIDGED || trait == Trait.GRAPHIC)
        .forEach(traits::add);
    // "A novel" on the title page refutes a code that may only be the system's default.
    String form = Isbd.trim(draft.titles.get(0).subtitle());
    if (traits.contains(Trait.NON_FICTION) && namesAForm(form)) {
      traits.remove(Trait.NON_FICTION);
    }
    if (fields.all(130, 240).stream()
        .anyMatch(title -> UniformTitles.languages(title).size() > 1)) {
      traits.add(Trait.PARALLEL_TEXT);
    }
  }

  private boolean namesAForm(String subtitle) {
    Words words = new Words(subtitle);
    return words.size() <= FORM_WORDS
        && vocabulary.genres().in(words).stream()
            .anyMatch(match -> FORMS.contains(match.meaning()));
  }

  private static void addCoded(MarcFields fields, Set<Trait> traits) {
    char type = fields.type();
    char level = fields.leaderAt(7);
    boolean serial = level == 's' || level == 'i' || (fields.has(310) && fields.has(22));
    boolean book = (type == 'a' || type == 't') && !serial;
    mark(traits, Trait.SERIAL, serial);
    mark(traits, Trait.COMPONENT, level == 'a' || level == 'b');
    mark(
        traits,
        Trait.UNPUBLISHED,
        "dfpt".indexOf(type) >= 0 || (fields.leaderAt(8) == 'a' && "cd".indexOf(level) >= 0));
    mark(traits, Trait.CONFERENCE, fields.has(111) || (type == 'a' && fields.fixedAt(29) == '1'));
    char form = "acdt".indexOf(type) >= 0 ? fields.fixedAt(23) : ' ';
    String carrier = fields.control("007");
    mark(traits, Trait.LARGE_PRINT, form == 'd' || carrier.startsWith("tb"));
    mark(
        traits, Trait.BRAILLE, form == 'f' || carrier.startsWith("tc") || carrier.startsWith("fb"));
    mark(traits, Trait.GRAPHIC, book && fields.fixed(24, 28).contains("6"));
    mark(traits, Trait.CAPTIONS, !fields.values(41, "p").isEmpty());
    mark(traits, Trait.AUDIO_DESCRIPTION, !fields.values(41, "q").isEmpty());
    char literature = book ? fields.fixedAt(33) : type == 'i' ? fields.fixedAt(30) : ' ';
    mark(traits, Trait.FICTION, literature == 'f' || (book && "1j".indexOf(literature) >= 0));
    mark(traits, Trait.NON_FICTION, book && literature == '0');
    mark(traits, Trait.NOVEL, literature == 'f' && book);
    mark(traits, Trait.DRAMA, literature == 'd');
    mark(traits, Trait.POETRY, literature == 'p');
    char audience = serial || "efp".indexOf(type) >= 0 ? ' ' : fields.fixedAt(22);
    mark(traits, Trait.FOR_CHILDREN, "abcj".indexOf(audience) >= 0);
    mark(traits, Trait.FOR_TEENS, audience == 'd');
    mark(traits, Trait.FOR_ADULTS, audience == 'e');
    mark(traits, Trait.FOR_SPECIALISTS, audience == 'f');
  }

  static void mark(Set<Trait> traits, Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }
}
