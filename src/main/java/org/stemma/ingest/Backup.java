package org.stemma.ingest;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.FileFailure;
import org.stemma.store.Store;

/** A catalogue in one zip file: the store, and the files that the library has put beside it. */
public final class Backup {
  private Backup() {}

  public static void write(Library library, Path file) throws IOException {
    DataFolder folder = library.folder();
    Path copy = folder.scratch().resolve("backup-" + ProcessHandle.current().pid() + ".db");
    try (Store store = library.store();
        ZipOutputStream zip =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      Files.deleteIfExists(copy);
      store.copyTo(copy);
      zip.setLevel(Deflater.BEST_SPEED);
      add(zip, folder.store().getFileName().toString(), copy);
      for (Path own : ownFiles(folder, file)) {
        add(zip, folder.path().relativize(own).toString().replace(File.separatorChar, '/'), own);
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static List<Path> ownFiles(DataFolder folder, Path backup) throws IOException {
    List<Path> files = new ArrayList<>();
    String store = folder.store().getFileName().toString();
    try (Stream<Path> entries = Files.list(folder.path())) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString();
        if (!entry.equals(folder.index())
            && !entry.equals(folder.scratch())
            && !name.startsWith(store)
            && !name.endsWith(".lock")
            && !name.endsWith(".log")
            && !entry.equals(folder.logs())) {
          try (Stream<Path> within = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
            within
                .filter(Files::isRegularFile)
                .filter(
                    own ->
                        !own.toString().endsWith(".zip")
                            && !own.toAbsolutePath()
                                .normalize()
                                .equals(backup.toAbsolutePath().normalize()))
                .forEach(files::add);
          }
        }
      }
    }
    return files;
  }

  private static void add(ZipOutputStream zip, String name, Path file) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    Files.copy(file, zip);
    zip.closeEntry();
  }

  /** The store is put in place last, and only once it has been found sound. */
  public static void restore(Path file, DataFolder folder) {
    if (Files.exists(folder.store())) {
      throw new StemmaException(
          folder.path()
              + " already holds a catalogue. Restore into a new folder, or move that one away.");
    }
    String storeName = folder.store().getFileName().toString();
    Path root = folder.path().toAbsolutePath().normalize();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries =
          zip.stream().filter(entry -> !entry.isDirectory()).toList();
      if (zip.getEntry(storeName) == null
          || entries.stream()
              .anyMatch(entry -> !root.resolve(entry.getName()).normalize().startsWith(root))) {
        throw new ZipException();
      }
      Path restored = folder.create().scratch().resolve("restored.db");
      extract(zip, zip.getEntry(storeName), restored);
      try (Store store = Store.open(restored)) {
        if (!store.faults().isEmpty()) {
          throw new ZipException();
        }
      }
      for (ZipEntry entry : entries) {
        if (!entry.getName().equals(storeName)) {
          extract(zip, entry, root.resolve(entry.getName()));
        }
      }
      // A log left by the lost store would be applied to the restored one.
      Files.deleteIfExists(folder.path().resolve(storeName + "-wal"));
      Files.deleteIfExists(folder.path().resolve(storeName + "-shm"));
      Files.move(restored, folder.store());
    } catch (ZipException | InvalidPathException e) {
      throw new StemmaException(file + " is not a Stemma backup, or is damaged.", e);
    } catch (IOException e) {
      throw new StemmaException("Cannot restore " + file + ": " + FileFailure.cause(e), e);
    }
  }

  private static void extract(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException();
      }
    }
  }
}
