package org.stemma.solr;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiskFailureTest {
  private static final String TRACE =
      """
      org.apache.solr.common.SolrException: Server error writing document id w1 to the index.
      Caused by: java.io.IOException: Aucun espace disponible sur le périphérique
      \tat java.base/sun.nio.ch.FileDispatcherImpl.write0(Native Method)
      \tat java.base/java.nio.channels.Channels$1.write(Channels.java:171)
      \tat %s
      """;

  @Test
  void aFailedWriteIsRecognisedInAnyLanguage() {
    assertThat(
            DiskFailure.in(
                TRACE.formatted(
                    "org.apache.lucene.store.FSDirectory$FSIndexOutput$1.write(FSDirectory.java:394)")))
        .hasValueSatisfying(cause -> assertThat(cause).startsWith("the disk is full or failing"));
  }

  @Test
  void aFailureElsewhereIsNotBlamedOnTheDisk() {
    assertThat(
            DiskFailure.in(
                TRACE.formatted(
                    "org.eclipse.jetty.io.SocketChannelEndPoint.flush(Unknown Source)")))
        .isEmpty();
  }
}
