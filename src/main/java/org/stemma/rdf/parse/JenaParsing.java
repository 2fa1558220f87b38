package org.stemma.rdf.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFParserBuilder;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sys.JenaSystem;
import org.stemma.annotation.Internal;
import org.stemma.rdf.graph.BadLinkedData;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.source.Position;
import org.stemma.source.Reading;

/** Parses one file with Jena into a spool. Named graphs are merged. */
@Internal
public final class JenaParsing {
  /** Stands for a blank node's label while a JSON-LD document is parsed in pieces. */
  static final String BLANK = "urn:x-blank:";

  private static final int LINES_AT_ONCE = 2_000;
  private static final int MAX_BAD_PIECES = 1_000;
  private static final Pattern WIDE_DECLARATION =
      Pattern.compile("(?is)<\\?xml[^>]*encoding\\s*=\\s*.utf-?(16|32).*");

  static {
    JenaSystem.init();
  }

  private record Parsed(RdfTerm subject, String property, RdfTerm object) {}

  private final TripleSpool spool;
  private final String file;
  private final Consumer<Reading> sink;
  private int badPieces;

  public JenaParsing(TripleSpool spool, String file, Consumer<Reading> sink) {
    this.spool = spool;
    this.file = file;
    this.sink = sink;
  }

  /** Turtle, and TriG, which extends it. */
  @SuppressWarnings("deprecation")
  public // Only a reader can refuse bytes that are not UTF-8.
  void turtle(InputStream in) {
    parse(RDFParser.create().source(new StrictUtf8Reader(in)).lang(Lang.TRIG), this::keep);
  }

  @SuppressWarnings("deprecation")
  public // A wide file arrives as UTF-8, whatever it still declares.
  void xml(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(200);
    boolean wide = WIDE_DECLARATION.matcher(new String(buffered.readNBytes(200), UTF_8)).matches();
    buffered.reset();
    parse(
        (wide
                ? RDFParser.create().source(new StrictUtf8Reader(buffered))
                : RDFParser.source(buffered))
            .lang(Lang.RDFXML),
        this::keep);
  }

  /** N-Triples and N-Quads, in which a bad line costs only itself. */
  public void lines(InputStream in) throws IOException {
    BufferedReader reader = new BufferedReader(new StrictUtf8Reader(in));
    List<String> lines = new ArrayList<>();
    long first = 1;
    long length = 0;
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      lines.add(line);
      length += line.length();
      if (lines.size() == LINES_AT_ONCE || length > StrictUtf8Reader.LONGEST_LINE) {
        lines(lines, first);
        first += lines.size();
        lines.clear();
        length = 0;
      }
    }
    lines(lines, first);
  }

  private void lines(List<String> lines, long first) {
    try {
      allOrNothing(
          RDFParser.fromString(String.join("\n", lines), Lang.NQUADS)
              .labelToNode(LabelToNode.createUseLabelAsGiven()));
    } catch (BadLinkedData e) {
      if (lines.size() == 1) {
        reject(first, e.reason(), lines.get(0));
      } else {
        lines(lines.subList(0, lines.size() / 2), first);
        lines(lines.subList(lines.size() / 2, lines.size()), first + lines.size() / 2);
      }
    }
  }

  /** Keeps a piece of the file only if all of it can be parsed. */
  void allOrNothing(RDFParserBuilder parser) {
    List<Parsed> parsed = new ArrayList<>();
    parse(parser, parsed::add);
    parsed.forEach(this::keep);
  }

  void reject(long line, String cause, String raw) {
    if (++badPieces > MAX_BAD_PIECES) {
      throw new BadLinkedData(
          "more than " + MAX_BAD_PIECES + " lines cannot be parsed: " + cause, line);
    }
    sink.accept(
        new Reading.Rejected(
            new Position(file, badPieces, "line " + line), cause, (raw + "\n").getBytes(UTF_8)));
  }

  private void keep(Parsed parsed) {
    spool.add(parsed.subject, parsed.property, parsed.object);
  }

  private void parse(RDFParserBuilder parser, Consumer<Parsed> taker) {
    // Relative addresses are tied to the file's name, not to where it happens to lie.
    String base =
        "file:///"
            + URLEncoder.encode(
                file.replaceFirst(".*[/\\\\!]", "").replaceFirst("\\..*", ""), UTF_8);
    try {
      parser
          .base(base)
          .checking(false)
          .errorHandler(new Errors())
          .parse(
              new StreamRDFBase() {
                @Override
                public void triple(org.apache.jena.graph.Triple triple) {
                  if (triple.getSubject().isTripleTerm() || triple.getObject().isTripleTerm()) {
                    return;
                  }
                  taker.accept(
                      new Parsed(
                          term(triple.getSubject()),
                          term(triple.getPredicate()).text(),
                          term(triple.getObject())));
                }

                @Override
                public void quad(Quad quad) {
                  triple(quad.asTriple());
                }
              });
    } catch (JenaException | AtlasException | IllegalArgumentException e) {
      throw new BadLinkedData(e.getMessage(), 0);
    } catch (StackOverflowError e) {
      throw new BadLinkedData("it is nested too deeply", 0);
    }
  }

  private static RdfTerm term(Node node) {
    if (node.isBlank()) {
      return RdfTerm.blank(node.getBlankNodeLabel());
    }
    if (node.isURI()) {
      return node.getURI().startsWith(BLANK)
          ? RdfTerm.blank(node.getURI().substring(BLANK.length()))
          : RdfTerm.iri(node.getURI());
    }
    String language =
        node.getLiteralLanguage().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9-]", "");
    String datatype = node.getLiteralDatatypeURI();
    String tag =
        !language.isEmpty()
            ? "@" + language
            : datatype.endsWith("XMLSchema#string") ? "" : "^^" + RdfTerm.iri(datatype).written();
    return new RdfTerm(
        RdfTerm.Kind.LITERAL,
        Normalizer.normalize(node.getLiteralLexicalForm(), Normalizer.Form.NFC),
        tag);
  }

  private static final class Errors implements ErrorHandler {
    /** Warnings are of untidy addresses and dates, which are read as they are. */
    @Override
    public void warning(String message, long line, long column) {}

    @Override
    public void error(String message, long line, long column) {
      // A space in an address is common, and RdfTerm encodes it.
      if (!message.contains("Bad character in IRI")) {
        fatal(message, line, column);
      }
    }

    @Override
    public void fatal(String message, long line, long column) {
      throw new BadLinkedData(message, line);
    }
  }
}
