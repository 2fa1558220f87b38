package org.stemma.solr;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.stemma.text.Resources;

/**
 * The files of the built-in Solr: its configuration, its indexes and the running node's address.
 */
record SolrHome(Path path) {

  /** Readies the folder for a node to start in. No node may be running there. */
  void prepare() throws IOException {
    Files.createDirectories(path);
    Files.writeString(path.resolve("solr.xml"), Resources.text("solr/solr.xml"));
    List<Path> folders;
    try (Stream<Path> all = Files.list(path)) {
      folders =
          all.filter(folder -> IndexName.isGenerated(folder.getFileName().toString())).toList();
    }
    FileTime lastCleanStop = FileTime.fromMillis(stopMark().toFile().lastModified());
    // What a crash can leave: a half-built index, a damaged one, two of the same name.
    Set<String> live = new HashSet<>();
    for (Path folder : folders.stream().sorted(Comparator.reverseOrder()).toList()) {
      String name = coreName(folder);
      if (name.isEmpty()
          || IndexName.isGenerated(name)
          || !IndexFiles.ofBuild(folder).areIntact(lastCleanStop)
          || !live.add(name)) {
        PathUtils.deleteDirectory(folder);
      }
    }
  }

  void install(IndexConfiguration configuration) throws IOException {
    Path folder = path.resolve("configsets").resolve(configuration.name()).resolve("conf");
    for (Map.Entry<String, byte[]> entry : configuration.files().entrySet()) {
      Path file = folder.resolve(entry.getKey());
      if (Files.notExists(file) || !Arrays.equals(Files.readAllBytes(file), entry.getValue())) {
        Files.createDirectories(file.getParent());
        Files.write(file, entry.getValue());
      }
    }
  }

  /** Tells other processes of this user where the node is. */
  void publish(Node node) throws IOException {
    // A temporary file is readable by its owner alone.
    Path draft = Files.createTempFile(path, "node", ".tmp");
    Files.write(draft, List.of(node.url(), node.user(), node.password()));
    Files.move(draft, addressFile(), StandardCopyOption.ATOMIC_MOVE);
  }

  Optional<Node> published() throws IOException {
    try {
      List<String> lines = Files.readAllLines(addressFile(), ISO_8859_1);
      return lines.size() == 3
          ? Optional.of(new Node(lines.get(0), lines.get(1), lines.get(2)))
          : Optional.empty();
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  void withdraw() throws IOException {
    Files.deleteIfExists(addressFile());
  }

  /** Spares the next start from reading the files written until now. */
  void markCleanStop() throws IOException {
    Files.writeString(stopMark(), Instant.now() + "\n");
  }

  private Path stopMark() {
    return path.resolve("node.stopped");
  }

  private Path addressFile() {
    return path.resolve("node.address");
  }

  private static String coreName(Path folder) throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(folder.resolve("core.properties"))) {
      properties.load(in);
    } catch (NoSuchFileException | IllegalArgumentException e) {
      return "";
    }
    return properties.getProperty("name", "");
  }
}
