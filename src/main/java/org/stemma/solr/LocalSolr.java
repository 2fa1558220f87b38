package org.stemma.solr;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.settings.DataFolder;
import org.stemma.settings.FolderLock;

/**
 * The built-in Solr of a data folder. The first process to need it runs the node, and others use
 * that node. When its owner stops, the next process to miss it takes over while its requests wait.
 */
final class LocalSolr implements Nodes {
  private static final Logger LOG = LoggerFactory.getLogger(LocalSolr.class);
  private static final String USER = "stemma";
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration PAUSE = Duration.ofMillis(50);

  private final DataFolder folder;
  private final SolrHome home;
  private final IndexConfiguration configuration;
  private final AtomicLong restarts = new AtomicLong();
  private volatile @Nullable Node node;
  private @Nullable Ownership ownership;
  private boolean closed;

  private record Ownership(FolderLock lock, NodeRuntime runtime) {}

  LocalSolr(DataFolder folder, IndexConfiguration configuration) {
    this.folder = folder;
    this.home = new SolrHome(folder.index().toAbsolutePath().normalize());
    this.configuration = configuration;
  }

  SolrHome home() {
    return home;
  }

  @Override
  public List<Node> candidates() {
    Node known = node;
    return List.of(known == null ? connect() : known);
  }

  @Override
  public synchronized Optional<Node> failed(Node failed) {
    if (ownership == null && failed.equals(node)) {
      node = null;
    }
    Node next = connect();
    if (next.equals(failed)) {
      return Optional.empty();
    }
    restarts.incrementAndGet();
    return Optional.of(next);
  }

  @Override
  public String place(Node unused) {
    return home.path().toString();
  }

  @Override
  public long restarts() {
    return restarts.get();
  }

  private synchronized Node connect() {
    Instant deadline = Instant.now().plus(PATIENCE);
    try {
      Node found = node;
      while (found == null) {
        if (closed || Thread.currentThread().isInterrupted()) {
          throw new SolrAwayException("The built-in Solr has been stopped.");
        }
        if (Instant.now().isAfter(deadline)) {
          throw new SolrAwayException(
              "Another process holds "
                  + home.path()
                  + " but does not answer: stop it and try again.");
        }
        Files.createDirectories(folder.path());
        Optional<FolderLock> lock = FolderLock.tryTake(folder, "solr");
        found =
            lock.isPresent()
                ? start(lock.get())
                : home.published().filter(LocalSolr::isListening).orElse(null);
        if (found == null) {
          LockSupport.parkNanos(PAUSE.toNanos());
        }
      }
      node = found;
      return found;
    } catch (IOException e) {
      throw new SolrAwayException(DiskFailure.message(home.path(), e), e);
    }
  }

  private Node start(FolderLock lock) throws IOException {
    NodeRuntime runtime = null;
    try {
      home.withdraw();
      home.prepare();
      home.install(configuration);
      byte[] random = new byte[32];
      new SecureRandom().nextBytes(random);
      String secret = HexFormat.of().formatHex(random);
      runtime = NodeRuntime.start(home.path(), USER, secret);
      Node started = new Node("http://127.0.0.1:" + runtime.port() + "/solr", USER, secret);
      home.publish(started);
      ownership = new Ownership(lock, runtime);
      return started;
    } catch (IOException | RuntimeException e) {
      try (lock) {
        if (runtime != null) {
          runtime.close();
        }
      }
      throw e;
    }
  }

  /** The address of a node that crashed stays behind until the next owner withdraws it. */
  private static boolean isListening(Node node) {
    URI address = URI.create(node.url());
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    node = null;
    Ownership owned = ownership;
    ownership = null;
    if (owned != null) {
      try (FolderLock lock = owned.lock()) {
        try (NodeRuntime runtime = owned.runtime()) {
          home.withdraw();
        }
        home.markCleanStop();
      } catch (IOException e) {
        LOG.debug("The next start will check the index files", e);
      }
    }
  }
}
