package org.stemma.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.read.text.ByteWindow;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.InputLimits;

/** Walks through an XML file, taking the MARC records and what their envelopes say about them. */
final class XmlDocument {
  private static final Set<String> FIELDS = Set.of("leader", "controlfield", "datafield");
  private static final Set<String> ENVELOPE =
      Set.of("", "record", "header", "metadata", "recordData");
  private static final Set<String> PARTS =
      Set.of("leader", "controlfield", "datafield", "subfield");
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern DELETED = Pattern.compile("status\\s*=\\s*[\"']deleted");

  private final ByteWindow window;
  private final XmlTags tags;
  private final FileReadings readings;
  private final int depth;
  private final Encoding declared;
  private long line = 1;
  private String root = "";
  private boolean complete;
  private boolean inHeader;
  private boolean deleted;
  private boolean awaitsRecord;
  private String identifier = "";

  XmlDocument(InputStream in, FileReadings readings, int depth) {
    this.window = new ByteWindow(in);
    this.tags = new XmlTags(window);
    this.readings = readings;
    this.depth = depth;
    Matcher label = ENCODING.matcher(new String(window.copy(0, 200), ISO_8859_1));
    declared =
        (label.find() && depth == 0 ? Encoding.find(label.group(1)) : Optional.<Encoding>empty())
            .filter(encoding -> !encoding.name().matches("UTF-.*|US-ASCII"))
            .orElse(Encoding.UTF8);
  }

  void read() throws IOException {
    while (window.at(0) >= 0) {
      XmlTags.Tag tag = tags.next(0);
      drop(tag.from());
      if (!tag.name().isEmpty()) {
        element(tags.next(0));
      }
    }
    window.throwIfBroken();
    if (!complete && !root.isEmpty()) {
      readings.rejectRest("the file is cut short: <" + root + "> is never closed");
    }
  }

  private void element(XmlTags.Tag tag) throws IOException {
    if (root.isEmpty() && !tag.closes()) {
      root = tag.name();
    }
    if (tag.name().equals(root)) {
      complete = tag.closes() || tag.empty();
    }
    XmlTags.Tag next = tags.next(tag.to());
    if (!tag.closes()
        && (PARTS.contains(tag.name())
            || (tag.name().equals("record") && !tag.empty() && holdsFields(next)))) {
      record(tag);
      return;
    }
    deleted &= !tag.name().equals("record");
    if (tag.opens("record") && (tag.empty() || (next.closes() && next.name().equals("record")))) {
      awaitsRecord = false;
      readings.reject(
          "line " + line, "it has no fields", window.copy(0, tag.empty() ? tag.to() : next.to()));
    } else if (tag.closes()) {
      closed(tag.name());
    } else {
      opened(tag, next);
    }
    drop(tag.to());
  }

  /** Envelopes have record elements too, in which a header or a payload comes before any field. */
  private boolean holdsFields(XmlTags.Tag firstChild) {
    XmlTags.Tag tag = firstChild;
    while (!FIELDS.contains(tag.name()) && !ENVELOPE.contains(tag.name())) {
      tag = tags.next(tag.to());
    }
    return FIELDS.contains(tag.name());
  }

  private void opened(XmlTags.Tag tag, XmlTags.Tag next) throws IOException {
    switch (tag.name()) {
      case "header" -> {
        inHeader = true;
        identifier = "";
        deleted = DELETED.matcher(text(0, tag.to())).find();
      }
      case "identifier" ->
          identifier = inHeader ? localPart(text(tag.to(), next.from())) : identifier;
      case "metadata" -> awaitsRecord = !deleted && !identifier.isEmpty();
      case "recordData" -> {
        String packed = text(tag.to(), next.from());
        awaitsRecord = !packed.startsWith("<") || depth > 0;
        if (!awaitsRecord) {
          new XmlDocument(new ByteArrayInputStream(packed.getBytes(UTF_8)), readings, depth + 1)
              .read();
        }
      }
      case "error", "message" -> {
        if (root.matches("OAI-PMH|searchRetrieveResponse")
            && !awaitsRecord
            && !text(0, tag.to()).contains("noRecordsMatch")) {
          readings.reject(
              "line " + line,
              "the server answered with an error: "
                  + text(tag.to(), next.from()).replaceAll("\\s+", " "),
              window.copy(0, next.to()));
        }
      }
      default -> {}
    }
  }

  private void closed(String name) {
    if (name.equals("header")) {
      inHeader = false;
      if (deleted && !identifier.isEmpty()) {
        readings.delete("line " + line, identifier);
      }
    } else if (awaitsRecord && (name.equals("metadata") || name.equals("recordData"))) {
      awaitsRecord = false;
      readings.reject(
          "line " + line,
          ("the response holds no MARC for this record " + identifier).strip(),
          new byte[0]);
    }
  }

  /** Takes everything up to the record's end tag or, where that is lost, up to the next record. */
  private void record(XmlTags.Tag first) {
    XmlTags.Tag last = tags.next(first.to());
    while (!last.name().isEmpty() && !last.name().equals("record")) {
      last = tags.next(last.to());
    }
    int length = last.closes() ? last.to() : last.from();
    String where = "line " + line;
    byte[] raw = window.copy(0, length);
    String outerId = identifier;
    if (length >= InputLimits.RECORD_BYTES) {
      readings.reject(where, InputLimits.RECORD_TOO_LARGE, Arrays.copyOf(raw, 1 << 16));
      length = skipRecord(last);
    } else if (!first.name().equals("record") || !last.closes()) {
      readings.reject(
          where,
          last.closes() ? "its start tag is damaged" : "it is cut short: its end tag is missing",
          raw);
    } else if (!deleted) {
      readings.record(
          where,
          raw,
          draft -> {
            draft.harvestedAs(outerId);
            XmlRecord.parse(readings.decode(raw, declared, draft), draft);
          });
    }
    // A file that ends inside a record has been reported once already.
    complete |=
        root.equals("record")
            || root.equals(first.name())
            || (window.at(length) < 0 && !last.closes());
    awaitsRecord = false;
    identifier = "";
    drop(length);
  }

  private int skipRecord(XmlTags.Tag from) {
    XmlTags.Tag tag = from;
    while (!tag.name().equals("record") && window.at(tag.to()) >= 0) {
      drop(tag.to());
      tag = tags.next(0);
    }
    return tag.opens("record") ? tag.from() : tag.to();
  }

  /** "oai:library.example:1234" names record 1234. */
  private static String localPart(String identifier) {
    return identifier.replaceFirst("^(oai:)?[^:/]*:(?!//)", "");
  }

  private String text(int from, int to) {
    return XmlRecord.text(Encoding.UTF8.decode(window.copy(from, to))).strip();
  }

  private void drop(int count) {
    line += window.dropLines(count);
  }
}
