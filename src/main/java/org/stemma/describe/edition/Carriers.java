package org.stemma.describe.edition;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.describe.words.PhraseLists;
import org.stemma.describe.words.Phrases;
import org.stemma.describe.words.Words;
import org.stemma.marc.Field;
import org.stemma.model.Format;
import org.stemma.model.Trait;

/** What a recording or a video is played from: a DVD or a Blu-ray disc, a CD, an LP or a stream. */
final class Carriers {
  private static final Set<Trait> OF_VIDEO =
      EnumSet.of(Trait.DVD, Trait.BLU_RAY, Trait.VIDEOCASSETTE, Trait.STREAMING);
  private static final Set<Trait> OF_SOUND =
      EnumSet.of(Trait.CD, Trait.LP, Trait.AUDIOCASSETTE, Trait.STREAMING);

  /**
   * Field 007 has the kind of carrier at position 1, a disc's speed at 3 and a video's system at 4.
   */
  private static final Map<Trait, Pattern> CODES =
      Map.of(
          Trait.DVD, Pattern.compile("v...v"),
          Trait.BLU_RAY, Pattern.compile("v...s"),
          Trait.VIDEOCASSETTE, Pattern.compile("vf"),
          Trait.CD, Pattern.compile("sd.f"),
          Trait.LP, Pattern.compile("sd.b"),
          Trait.AUDIOCASSETTE, Pattern.compile("ss"));

  /** Older records never say "CD", only "1 sound disc : digital" or its size. */
  private static final Pattern COMPACT_DISC =
      Pattern.compile("(?i)\\b(?:dis[ckq]|plate).*(?:digital|numérique|4 3/4|\\b12 cm)");

  private static final int NOTE_WORDS_READ = 4;

  private final Phrases<Trait> words;

  Carriers(PhraseLists vocabulary) {
    words = vocabulary.carriers();
  }

  Set<Trait> of(MarcFields fields, Format format) {
    Set<Trait> possible =
        switch (format) {
          case VIDEO -> OF_VIDEO;
          case MUSIC, SOUND, AUDIOBOOK -> OF_SOUND;
          default -> Set.of();
        };
    if (possible.isEmpty()) {
      return Set.of();
    }
    // A stream's record often keeps the codes and notes of the disc that it was made from.
    if (isOnline(fields)) {
      return Set.of(Trait.STREAMING);
    }
    Set<Trait> found = named(fields);
    found.retainAll(possible);
    List<Field> codes = fields.all(7);
    // A lone 007 is often copied from the DVD's record, so words overrule it. Several mean a set.
    if (found.isEmpty() || codes.size() > 1) {
      CODES.forEach(
          (carrier, code) ->
              Traits.mark(
                  found,
                  carrier,
                  possible.contains(carrier)
                      && codes.stream()
                          .anyMatch(field -> code.matcher(field.value()).lookingAt())));
    }
    if (found.isEmpty() && format != Format.VIDEO) {
      Traits.mark(
          found,
          Trait.CD,
          fields.all(300).stream()
              .map(field -> Isbd.text(field, "abc"))
              .anyMatch(
                  extent ->
                      COMPACT_DISC.matcher(extent).find() && words.meaningsIn(extent).isEmpty()));
    }
    if (found.isEmpty() && !fields.has(300)) {
      Traits.mark(found, Trait.STREAMING, fields.control("007").startsWith("cr"));
    }
    return found;
  }

  private boolean isOnline(MarcFields fields) {
    List<String> extents = fields.values(300, "a");
    List<String> types = fields.values(338, "ab");
    return fields.fixedAt(fields.type() == 'g' ? 29 : 23) == 'o'
        || (!extents.isEmpty() && saysOnline(extents.get(0)))
        || (!types.isEmpty()
            && types.stream().allMatch(type -> type.equals("cr") || saysOnline(type)));
  }

  private boolean saysOnline(String text) {
    return words.meaningsIn(text).contains(Trait.STREAMING);
  }

  private Set<Trait> named(MarcFields fields) {
    Set<Trait> named = EnumSet.noneOf(Trait.class);
    Stream.of(
            fields.values(245, "h"),
            fields.values(250, "a"),
            fields.values(300, "ab"),
            fields.values(338, "a"),
            fields.values(344, "c"),
            fields.values(347, "b"))
        .flatMap(List::stream)
        .forEach(text -> named.addAll(words.meaningsIn(text)));
    // A note goes on to speak of other things: "Blu-ray; will not play on a DVD player".
    for (String note : fields.values(538, "a")) {
      words.in(new Words(note, NOTE_WORDS_READ)).stream()
          .limit(1)
          .forEach(match -> named.add(match.meaning()));
    }
    if (named.isEmpty()) {
      for (String note : fields.values(500, "a")) {
        words.exactly(Isbd.trim(note)).ifPresent(named::add);
      }
    }
    return named;
  }
}
