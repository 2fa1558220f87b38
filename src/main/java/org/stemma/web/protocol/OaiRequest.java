package org.stemma.web.protocol;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A request whose verb and arguments are well formed. */
record OaiRequest(String verb, Map<String, String> arguments) {
  static final String TOKEN = "resumptionToken";

  private record Verb(Set<String> required, Set<String> optional) {}

  private static final Verb LIST =
      new Verb(Set.of("metadataPrefix"), Set.of("from", "until", "set", TOKEN));
  private static final Map<String, Verb> VERBS =
      Map.of(
          "Identify", new Verb(Set.of(), Set.of()),
          "ListMetadataFormats", new Verb(Set.of(), Set.of("identifier")),
          "ListSets", new Verb(Set.of(), Set.of(TOKEN)),
          "GetRecord", new Verb(Set.of("identifier", "metadataPrefix"), Set.of()),
          "ListIdentifiers", LIST,
          "ListRecords", LIST);
  private static final String NAME = "[A-Za-z0-9\\-_.!~*'()]+";
  private static final String DATE =
      "(?!0000)\\d{4}-\\d\\d-\\d\\d(T([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\dZ)?";
  private static final Map<String, String> SYNTAX =
      Map.of(
          "metadataPrefix",
          NAME,
          "set",
          NAME + "(:" + NAME + ")*",
          "from",
          DATE,
          "until",
          DATE,
          "identifier",
          "[A-Za-z][A-Za-z0-9+.-]*:[!-~]+",
          TOKEN,
          ".+");
  private static final int LONGEST = 1000;

  static OaiRequest parse(Map<String, List<String>> parameters) {
    List<String> verbs = parameters.getOrDefault("verb", List.of());
    Verb verb = verbs.size() == 1 ? VERBS.get(verbs.get(0)) : null;
    if (verb == null) {
      throw new OaiError(
          OaiError.BAD_VERB,
          "Give one verb: " + String.join(", ", new TreeSet<>(VERBS.keySet())) + ".");
    }
    Map<String, String> arguments = new TreeMap<>();
    parameters.forEach(
        (name, values) -> {
          if (!name.equals("verb")) {
            require(
                verb.required().contains(name) || verb.optional().contains(name),
                verbs.get(0) + " takes no argument " + name + ".");
            require(values.size() == 1, name + " must have one value.");
            require(isWellFormed(name, values.get(0)), "The value of " + name + " is malformed.");
            arguments.put(name, values.get(0));
          }
        });
    if (arguments.containsKey(TOKEN)) {
      require(arguments.size() == 1, TOKEN + " must be the only argument.");
    } else {
      verb.required().forEach(name -> require(arguments.containsKey(name), name + " is missing."));
    }
    OaiRequest request = new OaiRequest(verbs.get(0), arguments);
    String from = request.argument("from");
    String until = request.argument("until");
    require(
        from.isEmpty() || until.isEmpty() || from.length() == until.length(),
        "from and until must have the same granularity.");
    require(request.from() <= request.until() || from.isEmpty(), "from is later than until.");
    return request;
  }

  /** Its value, or the empty string. */
  String argument(String name) {
    return arguments.getOrDefault(name, "");
  }

  long from() {
    return seconds("from", "T00:00:00Z", 0);
  }

  long until() {
    return seconds("until", "T23:59:59Z", Long.MAX_VALUE);
  }

  RecordSchema schema() {
    return RecordSchema.forOai(argument("metadataPrefix"))
        .orElseThrow(
            () -> new OaiError("cannotDisseminateFormat", "The formats are oai_dc and marc21."));
  }

  private long seconds(String name, String timeOfDay, long open) {
    String date = argument(name);
    try {
      return date.isEmpty()
          ? open
          : Instant.parse(date.contains("T") ? date : date + timeOfDay).getEpochSecond();
    } catch (DateTimeParseException e) {
      throw new OaiError(OaiError.BAD_ARGUMENT, "There is no such date as " + date + ".");
    }
  }

  private static boolean isWellFormed(String name, String value) {
    if (value.length() > LONGEST || !value.matches(requireNonNull(SYNTAX.get(name)))) {
      return false;
    }
    try {
      return !name.equals("identifier") || new URI(value).isAbsolute();
    } catch (URISyntaxException e) {
      return false;
    }
  }

  private static void require(boolean holds, String explanation) {
    if (!holds) {
      throw new OaiError(OaiError.BAD_ARGUMENT, explanation);
    }
  }
}
