package org.stemma.web.linkeddata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.rdf.RdfSyntax;

class AcceptHeaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "text/turtle|TURTLE",
        "Application/LD+JSON; profile=\"a,b;q=0\"|JSONLD",
        "text/turtle;q=0.5, application/rdf+xml;q=0.9, */*;q=0.1|RDFXML",
        "application/n-triples, */*|NTRIPLES",
        "text/html;q=0.5, text/turtle|TURTLE",
        "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8|",
        "*/*|",
        "text/turtle;q=0|",
        "text/html, text/turtle|",
        "text/turtle;q=0.2, */*|",
        ";;,q=|"
      })
  void theMostWantedFormIsChosenAndThePageWinsATie(String header, RdfSyntax chosen) {
    assertThat(AcceptHeader.choose(header)).isEqualTo(Optional.ofNullable(chosen));
  }
}
