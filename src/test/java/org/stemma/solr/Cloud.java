package org.stemma.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.security.Sha256AuthenticationProvider;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;
import org.stemma.settings.Settings;
import org.stemma.text.Resources;

/**
 * A real SolrCloud on loopback: ZooKeeper, and two nodes in processes of their own, with a
 * password.
 */
final class Cloud implements AutoCloseable {
  private static final String USER = "librarian";
  private static final String SOLR_XML =
      """
      <solr>
        <solrcloud>
          <str name="host">127.0.0.1</str>
          <int name="hostPort">${hostPort}</int>
          <str name="hostContext">solr</str>
        </solrcloud>
        <metrics enabled="false"/>
        <logging><bool name="enabled">false</bool></logging>
      </solr>
      """;

  private final String password = UUID.randomUUID().toString();
  private final ServerCnxnFactory zooKeeper;
  private final Map<Node, Process> nodes = new LinkedHashMap<>();

  /** Returns while the nodes are still starting. */
  Cloud(Path folder) throws IOException, InterruptedException, KeeperException {
    System.setProperty("zookeeper.forceSync", "no");
    System.setProperty("org.slf4j.simpleLogger.log.org.apache.zookeeper", "off");
    System.setProperty("org.slf4j.simpleLogger.log.org.apache.solr", "off");
    File data = folder.resolve("zookeeper").toFile();
    zooKeeper =
        ServerCnxnFactory.createFactory(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
    zooKeeper.startup(new ZooKeeperServer(data, data, 3000));
    String address = "127.0.0.1:" + zooKeeper.getLocalPort();
    try (SolrZkClient client =
        new SolrZkClient.Builder().withUrl(address).withTimeout(60, TimeUnit.SECONDS).build()) {
      String security =
          """
          {"authentication": {"class": "solr.BasicAuthPlugin", "blockUnknown": true, "credentials": {"%s": "%s"}}}
          """
              .formatted(USER, Sha256AuthenticationProvider.getSaltedHashedValue(password));
      client.makePath("/security.json", security.getBytes(UTF_8), true);
    }
    start(folder.resolve("first"), address);
    start(folder.resolve("second"), address);
  }

  private void start(Path home, String zooKeeperAddress) throws IOException {
    Files.writeString(Files.createDirectories(home).resolve("solr.xml"), SOLR_XML);
    Path jetty =
        Files.writeString(
            home.resolve("jetty.xml"), Resources.text("org/stemma/solr/cloud-node.xml"));
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx400m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Ddisable.v2.api=true",
                "-Dsolr.solr.home=" + home,
                "-DzkHost=" + zooKeeperAddress,
                "-DhostPort=" + port,
                "-cp",
                NodeRuntime.jars().stream()
                    .map(Path::toString)
                    .collect(joining(File.pathSeparator)),
                "org.eclipse.jetty.xml.XmlConfiguration",
                jetty.toString())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("log").toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    nodes.put(new Node("http://127.0.0.1:" + port + "/solr", USER, password), process);
  }

  /** The settings that reach the nodes, once both answer. */
  Settings settings() throws InterruptedException {
    for (Node node : nodes.keySet()) {
      while (true) {
        try {
          node.send(
              Node.Request.form("/admin/info/system", new ModifiableSolrParams(), Admin.TIMEOUT));
          break;
        } catch (IOException e) {
          assertThat(nodes.get(node).isAlive()).as("%s is running", node).isTrue();
          Thread.sleep(100);
        }
      }
    }
    return Settings.defaults()
        .with("solr.url", nodes.keySet().stream().map(Node::url).collect(joining(",")))
        .with("solr.user", USER)
        .with("solr.password", password)
        .with("solr.timeout", "60");
  }

  /** Ends the first node as a power cut would. */
  void killNode() {
    nodes.values().iterator().next().destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    nodes.values().forEach(process -> process.destroyForcibly().onExit().join());
    zooKeeper.shutdown();
  }
}
