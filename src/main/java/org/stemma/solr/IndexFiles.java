package org.stemma.solr;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/**
 * The Lucene files of one build. Solr checks how they end when it opens them, but not their middle.
 */
record IndexFiles(Path folder) {

  static IndexFiles ofBuild(Path build) {
    return new IndexFiles(build.resolve("data").resolve("index"));
  }

  /**
   * Whether there is a commit, and those of its files written after a time match their checksums.
   */
  boolean areIntact(FileTime trustedUntil) throws IOException {
    String[] names = folder.toFile().list();
    if (names == null || Arrays.stream(names).noneMatch(name -> name.startsWith("segments_"))) {
      return false;
    }
    Set<String> doubtful = new HashSet<>();
    for (String name : names) {
      if (folder.resolve(name).toFile().lastModified() >= trustedUntil.toMillis()) {
        doubtful.add(name);
      }
    }
    return doubtful.isEmpty() || matchChecksums(doubtful);
  }

  private boolean matchChecksums(Set<String> names) throws IOException {
    try (Directory directory = FSDirectory.open(folder)) {
      for (String name : SegmentInfos.readLatestCommit(directory).files(true)) {
        if (names.contains(name)) {
          try (IndexInput file = directory.openInput(name, IOContext.READONCE)) {
            CodecUtil.checksumEntireFile(file);
          } catch (NoSuchFileException e) {
            // A running node deletes the files of a commit that it has replaced.
          }
        }
      }
      return true;
    } catch (CorruptIndexException
        | IndexFormatTooOldException
        | IndexFormatTooNewException
        | EOFException
        | NoSuchFileException e) {
      return false;
    }
  }
}
