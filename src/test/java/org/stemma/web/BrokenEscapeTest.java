package org.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.stemma.testing.SampleSite;

class BrokenEscapeTest {
  @Test
  void aBrokenEscapeIsRefusedAndNotIgnored() throws IOException {
    URI site = URI.create(SampleSite.url("/"));
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), site.getPort())) {
      socket
          .getOutputStream()
          .write("GET /api/v1/search?q=100% HTTP/1.0\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 400")
          .contains("Write it as %25");
    }
  }
}
