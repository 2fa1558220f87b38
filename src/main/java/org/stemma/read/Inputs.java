package org.stemma.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.model.StemmaException;
import org.stemma.read.archive.Unpacking;
import org.stemma.read.marc.AlephFormat;
import org.stemma.read.marc.FileReadings;
import org.stemma.read.marc.Iso2709Format;
import org.stemma.read.marc.JsonFormat;
import org.stemma.read.marc.MrkFormat;
import org.stemma.read.marc.XmlFormat;
import org.stemma.read.text.ByteWindow;
import org.stemma.read.text.WideText;
import org.stemma.settings.FileFailure;
import org.stemma.source.FileFormat;
import org.stemma.source.Reading;

/** Reads files, folders and streams of records, in whatever format and packing they come. */
public final class Inputs {
  private static final int HEAD = 1 << 16;
  private static final Pattern DOCUMENTATION =
      Pattern.compile("(?is)(.*[/!\\\\])?(readme|licen[cs]e)[^/]*|.*\\.(md|pdf|log|md5|sha\\d*)");

  private final ReadOptions options;
  private final List<FileFormat> formats = new ArrayList<>();

  /** The further formats are asked when no MARC format recognises a file, before CSV. */
  public Inputs(ReadOptions options, List<FileFormat> further) {
    this.options = options;
    formats.addAll(
        List.of(
            new Iso2709Format(options.forMarc()),
            new AlephFormat(options.forMarc()),
            new MrkFormat(options.forMarc()),
            new XmlFormat(options.forMarc()),
            new JsonFormat(options.forMarc())));
    formats.addAll(further);
    formats.add(new CsvFormat(options));
    String names = formats.stream().map(FileFormat::name).collect(joining(", "));
    if (options.format() != null) {
      formats.removeIf(format -> !format.name().equalsIgnoreCase(options.format()));
    }
    if (formats.isEmpty()) {
      throw new StemmaException(
          "Unknown input format \"" + options.format() + "\": use one of " + names + ".");
    }
  }

  /**
   * Reads a file, or every file under a folder in the order of their names.
   *
   * @throws StemmaException if a file cannot be opened, or the one file named is in no known format
   */
  public void read(Path path, Consumer<Reading> sink) {
    try {
      boolean folder = Files.isDirectory(path);
      for (Path file : folder ? filesUnder(path) : List.of(path)) {
        try (InputStream in = Files.newInputStream(file)) {
          unpack(in, file.toString(), folder, sink);
        }
      }
    } catch (IOException e) {
      throw new StemmaException("Cannot read " + path + ": " + FileFailure.cause(e), e);
    }
  }

  /** Reads a stream, such as standard input, and leaves it open. */
  public void read(InputStream in, String name, Consumer<Reading> sink) {
    try {
      unpack(in, name, false, sink);
    } catch (IOException e) {
      throw new StemmaException("Cannot read " + name + ": " + FileFailure.cause(e), e);
    }
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !Unpacking.isClutter(folder.relativize(file).toString()))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(FileFailure.cause(requireNonNull(e.getCause())), e);
    }
  }

  private void unpack(InputStream in, String name, boolean member, Consumer<Reading> sink)
      throws IOException {
    new Unpacking(
            in,
            new Unpacking.Entries() {
              @Override
              public void read(ByteWindow content, String file, boolean oneOfMany)
                  throws IOException {
                readFile(WideText.narrowed(content), file, oneOfMany, sink);
              }

              @Override
              public void damaged(String file, String cause) {
                sink.accept(FileReadings.wholeFile(file, cause));
              }
            })
        .read(name, member);
  }

  private void readFile(ByteWindow in, String file, boolean oneOfMany, Consumer<Reading> sink)
      throws IOException {
    byte[] head = in.copy(0, HEAD);
    if (head.length < HEAD && new String(head, ISO_8859_1).isBlank()) {
      in.throwIfBroken();
      sink.accept(new Reading.Remark(file, "the file is empty", 1));
      return;
    }
    if (oneOfMany && DOCUMENTATION.matcher(file).matches()) {
      sink.accept(new Reading.Remark(file, "skipped a file that holds no records", 1));
      return;
    }
    for (FileFormat format : formats) {
      if (options.format() != null || format.recognises(head)) {
        format.read(in, file, sink);
        return;
      }
    }
    in.throwIfBroken();
    String cause = "it is not MARC, linked data or a CSV file with a title column";
    if (!oneOfMany) {
      throw new StemmaException("Cannot read " + file + ": " + cause + ". See --input-format.");
    }
    sink.accept(FileReadings.wholeFile(file, cause));
  }
}
