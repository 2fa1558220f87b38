package org.stemma.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A Solr configuration set. Its name follows from its content, so a change of format shows. */
record IndexConfiguration(String fingerprint, SortedMap<String, byte[]> files) {

  /** Reads a folder of the class path. */
  static IndexConfiguration read(String folder) {
    URL main = IndexConfiguration.class.getResource("/" + folder + "/solrconfig.xml");
    try {
      URI uri = requireNonNull(main, folder + " is missing").toURI();
      if (main.openConnection() instanceof JarURLConnection entry) {
        try (java.nio.file.FileSystem jar =
            FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
          return read(jar.getPath(folder));
        }
      }
      return read(Path.of(uri).resolveSibling("").toRealPath());
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot read " + folder, e);
    }
  }

  private static IndexConfiguration read(Path folder) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    CRC32 checksum = new CRC32();
    files.forEach(
        (name, content) -> {
          checksum.update(name.getBytes(UTF_8));
          // A checkout on Windows has the same format.
          checksum.update(new String(content, UTF_8).replace("\r", "").getBytes(UTF_8));
        });
    return new IndexConfiguration("%08x".formatted(checksum.getValue()), files);
  }

  String name() {
    return "stemma_" + fingerprint;
  }

  byte[] zipped() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
