package org.stemma.web.identify.edition;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.index.EditionGroup;
import org.stemma.model.Manifestation;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.PageRequest;

/** Leads to each volume and record of an edition that has several. */
@Internal
public record RecordLinks(String label, List<Fact.Value> links) {
  /**
   * Has no links for an edition with one record.
   *
   * @param shown the id of the record whose page this is, which is not linked, or empty
   */
  public static RecordLinks of(PageRequest request, EditionGroup group, String shown) {
    if (group.records().size() == 1) {
      return new RecordLinks("", List.of());
    }
    Wording words = request.words();
    Map<String, List<Manifestation>> byVolume =
        group.records().stream()
            .collect(groupingBy(EditionGroup::volume, LinkedHashMap::new, toList()));
    boolean volumes = byVolume.size() > 1;
    List<Fact.Value> links = new ArrayList<>();
    byVolume.forEach(
        (volume, records) -> {
          String name = volume.isEmpty() ? words.text("edition.whole-set") : volume;
          for (int i = 0; i < records.size(); i++) {
            String id = records.get(i).id();
            String record = words.text("edition.record", i + 1);
            String text =
                !volumes ? record : records.size() == 1 ? name : name + " (" + record + ")";
            links.add(Fact.Value.link(text, id.equals(shown) ? "" : request.urls().of(id)));
          }
        });
    return new RecordLinks(words.text(volumes ? "edition.volumes" : "edition.records"), links);
  }
}
