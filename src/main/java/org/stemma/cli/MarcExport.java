package org.stemma.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.stemma.marc.StoredMarc;
import org.stemma.model.StemmaException;
import org.stemma.read.Iso2709Writer;
import org.stemma.read.MarcWriter;
import org.stemma.read.MarcXmlWriter;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;
import org.stemma.store.Store;

/** Gives back the MARC records with every field, staff-only ones too. */
record MarcExport(boolean xml, @Nullable String source, PrintStream notices)
    implements Export.Streamed {
  @Override
  public void write(Store store, OutputStream out) throws IOException {
    if (source != null && !store.records().sources().contains(source)) {
      throw new StemmaException(
          "There is no source \""
              + source
              + "\". The catalogue has: "
              + String.join(", ", store.records().sources())
              + ".");
    }
    long[] notMarc = {0};
    try (MarcWriter writer = xml ? new MarcXmlWriter(out) : new Iso2709Writer(out)) {
      store
          .records()
          .each(
              record -> {
                if (source == null || source.equals(record.key().source())) {
                  SourceRecord content = store.records().content(record.id()).orElseThrow();
                  if (content.syntax() == Syntax.RDF) {
                    notMarc[0]++;
                  } else {
                    write(writer, content);
                  }
                }
              });
      if (writer instanceof Iso2709Writer iso && iso.oversized() > 0) {
        notices.println(
            "Records too long for ISO 2709, but written whole: "
                + iso.oversized()
                + ". Strict readers need --format marcxml.");
      }
    }
    if (notMarc[0] > 0) {
      notices.println("Left out, as linked data and not MARC: " + notMarc[0] + ".");
    }
  }

  private static void write(MarcWriter writer, SourceRecord record) {
    try {
      writer.write(StoredMarc.decode(record.content()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
