package org.stemma.read.marc;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.stemma.annotation.Internal;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.SystemNumber;
import org.stemma.source.RecordKind;
import org.stemma.source.Syntax;
import org.stemma.text.Folding;

/** Finds the identifier by which a record is known again in the next import. */
@Internal
public final class RecordIdentity {
  /** What makes an edition that edition. Copies, statuses, notes and subjects may change freely. */
  private static final Pattern MARC21 =
      Pattern.compile(
          "01[05]|02[0248]|035|1..|24[05]|25[045]|26[04]|300|362|383|4[49]0|502|773|856");

  private static final Pattern UNIMARC =
      Pattern.compile("01.|035|07.|101|2..|328|46.|500|7[012]0|856");
  private static final Pattern HOLDINGS = Pattern.compile("004|014|035|852|856|LKR");

  private RecordIdentity() {}

  static String of(MarcRecord record, Syntax flavour, RecordKind kind, String outerId) {
    String own = record.control("001").strip();
    if (!own.isEmpty()) {
      return own;
    }
    String system = SystemNumber.of(record);
    if (!system.isEmpty()) {
      return system;
    }
    return outerId.isEmpty() ? derived(essence(record, flavour, kind)) : outerId;
  }

  public static String derived(String essence) {
    return "auto-" + DigestUtils.sha256Hex(essence).substring(0, 20);
  }

  private static String essence(MarcRecord record, Syntax flavour, RecordKind kind) {
    Pattern tags =
        flavour == Syntax.UNIMARC ? UNIMARC : kind == RecordKind.HOLDINGS ? HOLDINGS : MARC21;
    List<Field> telling =
        record.fields().stream().filter(f -> tags.matcher(f.tag()).matches()).toList();
    if (telling.isEmpty()) {
      telling = record.fields().stream().filter(f -> !f.tag().equals("005")).toList();
    }
    String language =
        kind == RecordKind.BIBLIOGRAPHIC && record.control("008").length() >= 38
            ? record.control("008").substring(35, 38).strip()
            : "";
    return record.leaderAt(6)
        + language
        + telling.stream().map(RecordIdentity::text).sorted().collect(joining("\n"));
  }

  private static String text(Field field) {
    List<String> values =
        switch (field.tag()) {
          case "852" -> field.all("abchijpt38");
          case "856" -> field.all("u");
          default -> field.all("abcdefghijklmnopqrstuvw");
        };
    return field.tag() + Folding.fold(field.value() + String.join(" ", values));
  }
}
