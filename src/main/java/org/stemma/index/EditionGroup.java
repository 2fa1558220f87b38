package org.stemma.index;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.model.Manifestation;
import org.stemma.model.Title;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;

/**
 * The records that a reader takes for one edition: usually one, but also the records of the same
 * edition from several sources, and those of the volumes that an edition came in.
 *
 * @param records that of the whole edition first, if there is one, and then the volumes in order
 */
@Internal
public record EditionGroup(List<Manifestation> records) {
  /** The editions of a work. Only records that hold the same versions of it are grouped. */
  public static List<EditionGroup> of(WorkBlock block) {
    if (block.manifestations().size() == 1) {
      return List.of(new EditionGroup(block.manifestations()));
    }
    // The store and the index list a work's records in different orders, and must agree.
    List<Manifestation> records =
        block.manifestations().stream()
            .sorted(comparingLong(record -> Keys.numberOf(record.id())))
            .toList();
    Map<Set<String>, List<Manifestation>> byVersions = new LinkedHashMap<>();
    for (Manifestation record : records) {
      byVersions
          .computeIfAbsent(versions(block.work(), record), unused -> new ArrayList<>())
          .add(record);
    }
    return byVersions.values().stream()
        .flatMap(alike -> Volumes.gather(DuplicateRecords.gather(alike)).stream())
        .map(EditionGroup::new)
        .toList();
  }

  /** The record that stands for the edition in a list. */
  public Manifestation first() {
    return records.get(0);
  }

  /** The edition's title, without the number of any one volume. */
  public Title title() {
    Title title = first().description().title();
    if (records.stream().map(EditionGroup::volume).distinct().count() == 1
        || volume(first()).isEmpty()) {
      return title;
    }
    String subtitle = title.part().isEmpty() ? "" : title.subtitle();
    return new Title(title.kind(), title.main(), subtitle, "", title.nonFiling(), "");
  }

  public Copies copies() {
    return records.stream().map(Copies::of).reduce(Copies.NONE, Copies::plus);
  }

  public boolean hasOnlineAccess() {
    return records.stream().anyMatch(Manifestation::hasOnlineAccess);
  }

  /** What a record calls its volume, such as "Vol. 2", or empty. */
  public static String volume(Manifestation record) {
    return Volumes.name(record.description().title());
  }

  private static Set<String> versions(Work work, Manifestation record) {
    return record.embodiments().stream()
        .filter(embodiment -> embodiment.workId().equals(work.id()))
        .map(embodiment -> embodiment.expressionId() + " " + embodiment.role())
        .collect(toSet());
  }
}
