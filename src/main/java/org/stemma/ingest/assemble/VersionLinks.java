package org.stemma.ingest.assemble;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Outline;
import org.stemma.model.ContentType;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.WorkAuthorityDescription;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.StoredWork;

/** Which versions of a work derive from which, as records state it or their outlines imply. */
@Internal
public final class VersionLinks {
  static final Set<Relation> RELATIONS = EnumSet.of(Relation.DERIVED_FROM, Relation.SOURCE_OF);

  private final CachedRows reader;

  public VersionLinks(CachedRows reader) {
    this.reader = reader;
  }

  /**
   * By the number of each version. Unless a record says otherwise, all derive from the original.
   */
  public Map<Long, List<Relationship>> of(
      StoredWork work, List<ClaimTable.Row> rows, List<WorkAuthorityDescription.Declared> said) {
    Map<Long, List<Relationship>> links = new HashMap<>();
    Map<Long, StoredWork.Version> versions =
        work.versions().stream().collect(toMap(StoredWork.Version::id, version -> version));
    Set<Long> explained = new HashSet<>();
    for (ClaimTable.Row row : rows) {
      if (RELATIONS.contains(row.candidate().tie().relation()) && row.placement().target() > 0) {
        StoredWork.Version from =
            reader
                .speaker(row.record())
                .map(speaker -> versions.get(speaker.placement().version().now()))
                .orElse(null);
        StoredWork.Version to =
            reader
                .claim(row.placement().target())
                .map(target -> versions.get(target.placement().version().now()))
                .orElse(null);
        if (from != null && to != null && from.id() != to.id()) {
          boolean forward = row.candidate().tie().relation() == Relation.DERIVED_FROM;
          derive(forward ? from : to, forward ? to : from, row.candidate().tie().reason(), links);
          explained.add((forward ? from : to).id());
        }
      }
    }
    Map<String, StoredWork.Version> named = new HashMap<>();
    for (ClaimTable.Row row : said.isEmpty() ? List.<ClaimTable.Row>of() : rows) {
      if (row.embodies()) {
        named.put(
            row.candidate().version().declared(), versions.get(row.placement().version().now()));
      }
    }
    said.stream()
        .flatMap(one -> one.derivations().stream())
        .forEach(
            stated -> {
              StoredWork.Version version = named.get(stated.version());
              StoredWork.Version source = named.get(stated.source());
              if (version != null && source != null && version.id() != source.id()) {
                derive(version, source, "Its source says so.", links);
              }
            });
    StoredWork.Version original = work.versions().get(0);
    // A source that declares its versions states their links, in their editions or with the work.
    Set<Long> declared =
        rows.stream()
            .filter(
                row ->
                    row.candidate().nature() == Nature.DECLARED
                        && (row.candidate().kind() == Claim.Kind.MAIN || !said.isEmpty()))
            .map(row -> row.placement().version().now())
            .collect(toSet());
    explained.addAll(declared);
    boolean inferring =
        !declared.contains(original.id())
            && original.outline().languages().equals(List.of(work.outline().originalLanguage()));
    for (StoredWork.Version version : work.versions()) {
      String reason = derivation(version.outline(), original.outline());
      if (inferring && !reason.isEmpty() && !explained.contains(version.id())) {
        derive(version, original, reason, links);
      }
    }
    links.replaceAll((version, some) -> WorkLinks.distinct(some));
    return links;
  }

  private static String derivation(Outline.Variant version, Outline.Variant original) {
    if (!version.languages().isEmpty()
        && !original.languages().isEmpty()
        && !version.languages().contains(original.languages().get(0))) {
      return "It is a translation.";
    }
    if (version.abridged() && !original.abridged()) {
      return "It is an abridgement.";
    }
    if (version.content() != original.content()
        && (original.content() == ContentType.TEXT
            || original.content() == ContentType.NOTATED_MUSIC)) {
      return "It gives the same content in another form.";
    }
    return version.revision().isEmpty() || version.revision().equals(original.revision())
        ? ""
        : "It is a revision.";
  }

  private static void derive(
      StoredWork.Version version,
      StoredWork.Version source,
      String reason,
      Map<Long, List<Relationship>> links) {
    links
        .computeIfAbsent(version.id(), id -> new ArrayList<>())
        .add(
            new Relationship(
                Relation.DERIVED_FROM,
                Ids.version(source.id()),
                source.outline().title(),
                "",
                source.outline().year(),
                "",
                reason));
    links
        .computeIfAbsent(source.id(), id -> new ArrayList<>())
        .add(
            new Relationship(
                Relation.SOURCE_OF,
                Ids.version(version.id()),
                version.outline().title(),
                "",
                version.outline().year(),
                "",
                reason));
  }
}
