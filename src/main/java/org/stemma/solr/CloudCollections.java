package org.stemma.solr;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Indexes in SolrCloud: each build is a collection, and an alias makes it live. */
record CloudCollections(Admin admin, String live, IndexConfiguration configuration)
    implements IndexHost {
  /** Time for every node to learn of a new alias and finish its searches of the old collection. */
  private static final Duration HANDOVER = Duration.ofSeconds(2);

  @Override
  public Optional<String> liveBuild() {
    return action("LISTALIASES").get("aliases").get(live).text().filter(collections()::contains);
  }

  @Override
  public Layout layout() {
    return liveBuild().map(this::layoutOf).orElse(Layout.SINGLE);
  }

  private Layout layoutOf(String build) {
    Admin.Reply shards =
        admin
            .call("collections", Map.of("action", "CLUSTERSTATUS", "collection", build))
            .get("cluster")
            .get("collections")
            .get(build)
            .get("shards");
    int replicas =
        shards.names().stream()
            .mapToInt(shard -> shards.get(shard).get("replicas").names().size())
            .max()
            .orElse(1);
    return new Layout(shards.names().size(), replicas);
  }

  @Override
  public void create(String build, Layout layout) {
    if (!admin
        .call("configs", Map.of("action", "LIST"))
        .get("configSets")
        .names()
        .contains(configuration.name())) {
      admin.send(
          new Node.Request(
              "/admin/configs?action=UPLOAD&name=" + configuration.name(),
              "application/octet-stream",
              configuration.zipped(),
              Admin.TIMEOUT));
    }
    admin.call(
        "collections",
        Map.of(
            "action",
            "CREATE",
            "name",
            build,
            "collection.configName",
            configuration.name(),
            "numShards",
            String.valueOf(layout.shards()),
            "replicationFactor",
            String.valueOf(layout.replicas()),
            "waitForFinalState",
            "true"));
  }

  @Override
  public void makeLive(String build) {
    boolean replacing = liveBuild().isPresent();
    admin.call("collections", Map.of("action", "CREATEALIAS", "name", live, "collections", build));
    if (replacing) {
      try {
        Thread.sleep(HANDOVER.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void dropOthers() {
    String kept = liveBuild().orElse("");
    for (String name : collections()) {
      if (IndexName.isBuildOf(live, name) && !name.equals(kept)) {
        admin.call("collections", Map.of("action", "DELETE", "name", name));
      }
    }
  }

  private List<String> collections() {
    return action("LIST").get("collections").names();
  }

  private Admin.Reply action(String name) {
    return admin.call("collections", Map.of("action", name));
  }
}
