package org.stemma.read.archive;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;
import org.stemma.read.text.ByteWindow;
import org.stemma.read.text.InputLimits;

/** Opens the archives around one input, however they are nested, within the limits of size. */
@Internal
public final class Unpacking {
  private final ByteWindow outermost;
  private final Entries entries;
  private long unpacked;

  public interface Entries {
    /** Reads a file that is no archive. A member is one of possibly many in a zip or tar. */
    void read(ByteWindow in, String name, boolean member) throws IOException;

    void damaged(String name, String cause);
  }

  /** The packing, not the disk, is at fault. */
  private static final class Damage extends IOException {
    private static final long serialVersionUID = 1L;

    Damage(Exception cause) {
      super(cause instanceof EOFException ? "it is cut short" : cause.getMessage(), cause);
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  public Unpacking(InputStream in, Entries entries) {
    this.outermost = new ByteWindow(in);
    this.entries = entries;
  }

  /** What operating systems leave in folders and archives beside the user's files. */
  public static boolean isClutter(String name) {
    return name.matches("(?is)(.*/)?(\\.[^./].*|__MACOSX(/.*)?|Thumbs\\.db|desktop\\.ini|~\\$.*)");
  }

  public void read(String name, boolean member) throws IOException {
    open(outermost, name, member, 0);
    outermost.throwIfBroken();
  }

  private void open(ByteWindow in, String name, boolean member, int depth) throws IOException {
    boolean gzip = in.has("\u001f\u008b", 0);
    boolean bzip = in.has("BZh", 0) && in.has("1AY&SY", 4);
    boolean zip = in.has("PK\3\4", 0) || in.has("PK\5\6", 0);
    boolean tar = in.has("ustar", 257) && in.at(99) == 0;
    try {
      if (!gzip && !bzip && !zip && !tar) {
        entries.read(in, name, member);
      } else if (depth >= InputLimits.ARCHIVE_NESTING) {
        entries.damaged(
            name, "archives are nested more than " + InputLimits.ARCHIVE_NESTING + " deep");
      } else if (gzip || bzip) {
        try (InputStream inner =
            guarded(
                () ->
                    gzip
                        ? new GZIPInputStream(in, 1 << 16)
                        : new BZip2CompressorInputStream(in, true))) {
          open(measured(inner, name), name, member, depth + 1);
        }
      } else {
        ZipEnd watched = new ZipEnd(in);
        try (ArchiveInputStream<?> archive =
            zip
                ? new ZipArchiveInputStream(watched, "UTF-8", true, true)
                : new TarArchiveInputStream(in)) {
          members(archive, name, depth);
          if (zip && !watched.isReached()) {
            throw new Damage(new EOFException());
          }
        }
      }
    } catch (Damage e) {
      entries.damaged(
          name, "the archive is damaged, and the rest of it cannot be read: " + e.getMessage());
    }
  }

  private void members(ArchiveInputStream<?> archive, String name, int depth) throws IOException {
    while (true) {
      Optional<ArchiveEntry> entry = guarded(() -> Optional.ofNullable(archive.getNextEntry()));
      if (entry.isEmpty()) {
        return;
      }
      String path = entry.get().getName();
      if (path.matches(
          "\\[Content_Types].xml|_rels/.rels|xl/.*\\.xml|docProps/.*\\.xml|mimetype")) {
        entries.damaged(name, "it is a workbook or other office document: save it as CSV");
        return;
      }
      ByteWindow content = measured(archive, name);
      if (!entry.get().isDirectory() && !isClutter(path)) {
        open(content, name + "!" + path.replaceAll("\\p{Cntrl}", " "), true, depth + 1);
      }
      // What was skipped counts towards the limit too.
      while (content.available() > 0) {
        content.drop(content.available());
      }
    }
  }

  private ByteWindow measured(InputStream in, String name) {
    return new ByteWindow(
        new FilterInputStream(in) {
          @Override
          public int read(byte[] into, int at, int length) throws IOException {
            int count = guarded(() -> super.read(into, at, length));
            unpacked += Math.max(0, count);
            if (unpacked
                > Math.min(
                    InputLimits.UNPACKED_BYTES,
                    InputLimits.UNPACKED_FREELY
                        + outermost.offset() * InputLimits.UNPACKED_RATIO)) {
              throw new StemmaException(
                  name
                      + " unpacks to more than the limit of "
                      + InputLimits.UNPACKED_RATIO
                      + " times its size or "
                      + (InputLimits.UNPACKED_BYTES >> 30)
                      + " GB: unpack it yourself if it is sound.");
            }
            return count;
          }
        });
  }

  private static <T> T guarded(Step<T> step) throws Damage {
    try {
      return step.run();
    } catch (Damage | StemmaException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new Damage(e);
    }
  }
}
