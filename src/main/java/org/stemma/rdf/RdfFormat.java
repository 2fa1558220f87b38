package org.stemma.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.stemma.rdf.graph.BadLinkedData;
import org.stemma.rdf.parse.JenaParsing;
import org.stemma.rdf.parse.JsonLdParsing;
import org.stemma.rdf.parse.RecordExtraction;
import org.stemma.rdf.parse.TripleSpool;
import org.stemma.settings.FileFailure;
import org.stemma.source.FileFormat;
import org.stemma.source.Position;
import org.stemma.source.Reading;

/** One syntax of linked data. Recognising a file loads no parser, which would slow MARC imports. */
record RdfFormat(RdfSyntax syntax, Path scratchFolder) implements FileFormat {
  private static final Pattern STATEMENT =
      Pattern.compile("\\s*(<[^>]*>|_:\\S+)\\s*<[^>]*>\\s*[<_\"].*\\.\\s*(#.*)?", Pattern.DOTALL);
  private static final Pattern TURTLE =
      Pattern.compile(
          "(?is)\\s*(@?prefix\\s+\\S*:\\s*<|@?base\\s+<|(graph\\s+)?<[a-z][\\w+.-]*:[^<>\\s]*>\\s*([<{]|a\\s)).*");
  private static final Pattern RDF_XML =
      Pattern.compile("[\"']http://www\\.w3\\.org/1999/02/22-rdf-syntax-ns#[\"']");
  private static final Pattern JSON_LD =
      Pattern.compile(
          "\"@(context|graph|id|type)\"\\s*:|\"type\"\\s*:\\s*\"(Hu)?[Mm]anMadeObject\"");

  @Override
  public String name() {
    return syntax.code();
  }

  @Override
  public boolean recognises(byte[] head) {
    String text = new String(head, UTF_8).replace("\ufeff", "").strip();
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
            .limit(50)
            .toList();
    return switch (syntax) {
      case JSONLD -> (text.startsWith("{") || text.startsWith("[")) && JSON_LD.matcher(text).find();
      case RDFXML -> text.startsWith("<") && RDF_XML.matcher(text).find() && !isTurtle(lines);
      case NTRIPLES -> isLineByLine(lines);
      case TURTLE -> isTurtle(lines);
    };
  }

  private static boolean isTurtle(List<String> lines) {
    return TURTLE.matcher(lines.stream().limit(3).collect(joining("\n"))).matches();
  }

  /** Most lines are whole statements, and none is a directive or goes on from the one before. */
  private static boolean isLineByLine(List<String> lines) {
    return lines.stream().filter(line -> STATEMENT.matcher(line).matches()).count() * 2
            > lines.size()
        && lines.stream()
            .map(String::strip)
            .noneMatch(line -> line.matches("(?is)@?(prefix|base)\\s.*|.*[;,{]"));
  }

  @Override
  public void read(InputStream in, String file, Consumer<Reading> sink) throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(scratchFolder), "linked-data-");
    try (TripleSpool spool = new TripleSpool(folder.resolve("statements.db"))) {
      JenaParsing parsing = new JenaParsing(spool, file, sink);
      InputStream content =
          BOMInputStream.builder().setInputStream(CloseShieldInputStream.wrap(in)).get();
      switch (syntax) {
        case JSONLD -> new JsonLdParsing(parsing).read(content, folder.resolve("copy.json"));
        case NTRIPLES -> parsing.lines(content);
        case TURTLE -> parsing.turtle(content);
        case RDFXML -> parsing.xml(content);
      }
      spool.index();
      new RecordExtraction(spool, file, sink).run();
    } catch (BadLinkedData e) {
      // A fault rejects the whole file. The statements about one thing may be anywhere in it, so
      // reading only a part would give incomplete records.
      sink.accept(
          new Reading.Rejected(
              new Position(file, 0, e.line() > 0 ? "line " + e.line() : "the file itself"),
              e.reason() + "; nothing in the file was taken",
              new byte[0]));
    } catch (UncheckedIOException e) {
      throw new IOException(FileFailure.cause(requireNonNull(e.getCause())), e);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }
}
