package org.stemma.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemma.marc.MarcRecord;

/**
 * A made-up catalogue that follows from a seed and its material alone. Most works have one edition,
 * and one work in each 100,000 editions has over a thousand. A work's editions lie scattered.
 */
final class SyntheticCatalogue {
  private static final int EDITIONS_PER_CLASSIC = 100_000;
  private static final int SMALLEST_WITH_A_CLASSIC = 10_000;
  private static final int WORKS_PER_AUTHOR = 4;
  private static final double SHARE_OF_COLLECTIONS = 0.03;
  private static final double TAIL = 2.2;
  private static final int LONGEST_TAIL = 400;
  private static final int BATCH = 2000;

  private enum Draw {
    ORDER,
    WORK,
    PERSON,
    EDITION
  }

  private final Material material;
  private final long seed;
  private final int[] workOfEdition;
  private final int works;

  /** A work and the real record that lends it subjects, notes and a description. */
  record Original(int number, Material.Person author, String title, MarcRecord model) {}

  SyntheticCatalogue(Material material, int size, long seed) {
    this.material = material;
    this.seed = seed;
    workOfEdition = new int[size];
    SplittableRandom random = random(Draw.ORDER, 0);
    int classics = size < SMALLEST_WITH_A_CLASSIC ? 0 : Math.max(1, size / EDITIONS_PER_CLASSIC);
    int work = 0;
    for (int filled = 0; filled < size; work++) {
      int editions =
          work < classics
              ? random.nextInt(1001, 2001)
              : (int) Math.min(LONGEST_TAIL, Math.pow(1 - random.nextDouble(), -1 / TAIL));
      for (int i = 0; i < editions && filled < size; i++) {
        int place = random.nextInt(filled + 1);
        workOfEdition[filled++] = workOfEdition[place];
        workOfEdition[place] = work;
      }
    }
    works = work;
  }

  int size() {
    return workOfEdition.length;
  }

  int works() {
    return works;
  }

  /** All records in order, made a batch at a time on every core. */
  Stream<MarcRecord> records() {
    return IntStream.iterate(0, from -> from < size(), from -> from + BATCH)
        .boxed()
        .flatMap(
            from ->
                IntStream.range(from, Math.min(size(), from + BATCH))
                    .parallel()
                    .mapToObj(this::record)
                    .toList()
                    .stream());
  }

  MarcRecord record(int edition) {
    SplittableRandom random = random(Draw.EDITION, edition);
    Original work = original(workOfEdition[edition]);
    SyntheticRecord record = new SyntheticRecord(edition, work, material, random);
    if (random.nextDouble() < SHARE_OF_COLLECTIONS) {
      // A collection is a work of its own, which holds this edition's work and others.
      List<Original> contents = new ArrayList<>(List.of(work));
      random.ints(random.nextInt(1, 6), 0, works).forEach(other -> contents.add(original(other)));
      return record.collection(contents);
    }
    return record.edition(person(random));
  }

  private Original original(int number) {
    SplittableRandom random = random(Draw.WORK, number);
    return new Original(number, person(random), material.title(random), material.record(random));
  }

  /** A few people have many works, and many have one. */
  private Material.Person person(SplittableRandom random) {
    int number = (int) (Math.pow(random.nextDouble(), 2) * works / WORKS_PER_AUTHOR);
    return material.person(random(Draw.PERSON, number));
  }

  private SplittableRandom random(Draw draw, int number) {
    long stream = new SplittableRandom(seed).nextLong() + ((long) draw.name().hashCode() << 32);
    return new SplittableRandom(stream + number).split();
  }
}
