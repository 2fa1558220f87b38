package org.stemma.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.jsoup.Jsoup;

/** Makes the requests and runs the commands of a script. Its own heading gives its notation. */
final class Replay {
  private Replay() {}

  static Promises requests(Promises script, String site) {
    Client staff = new Client(site).signIn();
    Promises answers = new Promises();
    for (String request : script.subjects()) {
      String[] parts = request.split(" \\| ");
      String[] words = parts[0].replaceFirst("^staff ", "").split(" ");
      HttpResponse<String> response =
          (request.startsWith("staff ") ? staff : new Client(site))
              .send(
                  words[0],
                  words[1],
                  words.length > 2 ? words[2] : "",
                  parts.length > 1 ? parts[1].split(": ") : new String[0]);
      describe(response, script.about(request), fact -> answers.add(request, fact));
    }
    return answers;
  }

  static Promises commands(Promises script, Program program) throws IOException {
    PathUtils.copyDirectory(Release.FOLDER.resolve("inputs"), program.folder());
    Promises results = new Promises();
    for (String command : script.subjects()) {
      Program.Result result = program.run(command.replaceFirst("^stemma ", "").split(" "));
      results.add(command, "exits with " + result.status());
      for (String probe : script.about(command)) {
        if (holds(probe, result.out())
            || (probe.startsWith("writes ")
                && Files.exists(program.folder().resolve(operand(probe))))) {
          results.add(command, probe);
        }
      }
    }
    return results;
  }

  private static void describe(
      HttpResponse<String> response, Set<String> probes, Consumer<String> facts) {
    facts.accept("status " + response.statusCode());
    if (response.statusCode() / 100 != 3) {
      response
          .headers()
          .firstValue("Content-Type")
          .ifPresent(type -> facts.accept("type " + type.replaceFirst(";.*", "")));
    }
    for (String probe : probes) {
      if (probe.equals("fields")) {
        facts.accept(probe);
        describeFields("", Client.parse(response.body()), facts);
      } else if (holds(probe, response)) {
        facts.accept(probe);
      }
    }
  }

  private static boolean holds(String probe, HttpResponse<String> response) {
    if (probe.startsWith("header ")) {
      String[] header = operand(probe).split(": ", 2);
      return response.headers().allValues(header[0]).stream()
          .anyMatch(value -> value.contains(header[1]));
    }
    if (probe.startsWith("shows ")) {
      return Jsoup.parse(response.body()).selectFirst(operand(probe)) != null;
    }
    return holds(probe, response.body());
  }

  private static boolean holds(String probe, String text) {
    return (probe.startsWith("has ") && text.contains(operand(probe)))
        || (probe.startsWith("lacks ") && !text.contains(operand(probe)));
  }

  private static String operand(String probe) {
    return probe.split(" ", 2)[1];
  }

  private static void describeFields(String path, JsonNode node, Consumer<String> facts) {
    if (node.isArray()) {
      node.forEach(element -> describeFields(path + "[]", element, facts));
    }
    node.properties()
        .forEach(field -> describeFields(path + "." + field.getKey(), field.getValue(), facts));
    if (!path.isEmpty()) {
      facts.accept("field " + path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
    }
  }
}
