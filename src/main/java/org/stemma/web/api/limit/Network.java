package org.stemma.web.api.limit;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses that begin with the same bits. IPv4 is held as IPv6 maps it. */
record Network(BigInteger start, int bits) {
  private static final int ALL_BITS = 128;
  private static final int BEFORE_IPV4 = 96;
  private static final int SUBSCRIBER_BITS = 64;
  private static final BigInteger IPV4 = BigInteger.valueOf(0xffff);
  private static final Pattern WITH_PORT = Pattern.compile("\\[(.*)](?::\\d+)?|([\\d.]+):\\d+");
  private static final Pattern LITERAL = Pattern.compile("[\\p{XDigit}:.]{2,45}");

  /** One address, with or without a port. A host name is not one, and is never looked up. */
  static Optional<Network> address(String text) {
    Matcher withPort = WITH_PORT.matcher(text);
    String host =
        (withPort.matches() ? requireNonNullElse(withPort.group(1), withPort.group(2)) : text)
            .replaceFirst("%.*", "");
    if (!LITERAL.matcher(host).matches()) {
      return Optional.empty();
    }
    try {
      // In brackets, Java takes the text for an address or refuses it.
      byte[] bytes =
          InetAddress.getByName(host.contains(":") ? "[" + host + "]" : "[::ffff:" + host + "]")
              .getAddress();
      BigInteger value = new BigInteger(1, bytes);
      return host.contains(":") || bytes.length == 4
          ? Optional.of(
              new Network(bytes.length == 4 ? IPV4.shiftLeft(32).or(value) : value, ALL_BITS))
          : Optional.empty();
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }

  /** An address, or a range such as 10.0.0.0/8. */
  static Optional<Network> parse(String text) {
    String[] parts = text.split("/", 2);
    if (parts.length == 1) {
      return address(text);
    }
    if (!parts[1].matches("\\d{1,3}")) {
      return Optional.empty();
    }
    int bits = Integer.parseInt(parts[1]) + (parts[0].contains(":") ? 0 : BEFORE_IPV4);
    return address(parts[0]).filter(unused -> bits <= ALL_BITS).map(one -> one.widened(bits));
  }

  boolean contains(Network address) {
    return address.widened(bits).equals(this);
  }

  /** What one client has: an IPv4 address, or the /64 within which it can take any IPv6 address. */
  Network subscriber() {
    return start.shiftRight(32).equals(IPV4) ? this : widened(SUBSCRIBER_BITS);
  }

  private Network widened(int kept) {
    return new Network(start.shiftRight(ALL_BITS - kept).shiftLeft(ALL_BITS - kept), kept);
  }
}
