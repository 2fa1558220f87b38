package org.stemma.solr;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemma.model.StemmaException;

/** Indexes on a single node: each build is a core, and a swap makes it live. */
record Cores(Admin admin, String live, IndexConfiguration configuration) implements IndexHost {

  @Override
  public Optional<String> liveBuild() {
    return status()
        .get("status")
        .get(live)
        .get("instanceDir")
        .text()
        .map(folder -> folder.replaceAll("[/\\\\]$", "").replaceAll(".*[/\\\\]", ""));
  }

  @Override
  public Layout layout() {
    return Layout.SINGLE;
  }

  @Override
  public void create(String build, Layout layout) {
    if (!layout.equals(Layout.SINGLE)) {
      throw new StemmaException(
          "Shards and replicas need SolrCloud, and this Solr is a single node.");
    }
    try {
      admin.call(
          "cores", Map.of("action", "CREATE", "name", build, "configSet", configuration.name()));
    } catch (StemmaException e) {
      if (String.valueOf(e.getMessage()).contains("Could not load configuration")) {
        throw new StemmaException(
            "Solr lacks Stemma's configuration: copy solr/conf to configsets/"
                + configuration.name()
                + "/conf in Solr's home.",
            e);
      }
      throw e;
    }
  }

  @Override
  public void makeLive(String build) {
    Admin.Reply status = status();
    if (status.get("status").names().contains(live)) {
      admin.call("cores", Map.of("action", "SWAP", "core", build, "other", live));
      return;
    }
    if (status.get("initFailures").names().contains(live)) {
      unload(live);
    }
    admin.call("cores", Map.of("action", "RENAME", "core", build, "other", live));
  }

  @Override
  public void dropOthers() {
    Admin.Reply status = status();
    Stream.of("status", "initFailures")
        .flatMap(part -> status.get(part).names().stream())
        .filter(name -> IndexName.isBuildOf(live, name))
        .forEach(this::unload);
  }

  private void unload(String core) {
    admin.call("cores", Map.of("action", "UNLOAD", "core", core, "deleteInstanceDir", "true"));
  }

  private Admin.Reply status() {
    return admin.call("cores", Map.of("action", "STATUS", "indexInfo", "false"));
  }
}
