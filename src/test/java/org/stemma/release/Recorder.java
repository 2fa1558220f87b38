package org.stemma.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.stemma.text.Resources;

/** Records what a release offers, and makes its store and backup. Run by .ci/record-release. */
final class Recorder {
  private final Release release;
  private final Path scratch;
  private final Program program;

  private Recorder(Release release, Path scratch) throws IOException {
    this.release = release;
    this.scratch = scratch;
    program = new Program(Files.createDirectory(scratch.resolve("site")), Map.of());
  }

  public static void main(String[] arguments) throws IOException {
    Release release = new Release(arguments[0]);
    Files.createDirectories(release.file(""));
    Path scratch = Files.createTempDirectory("stemma-release");
    int status = 0;
    try {
      new Recorder(release, scratch).record();
    } catch (IOException | RuntimeException | AssertionError e) {
      e.printStackTrace();
      status = 1;
    }
    PathUtils.deleteDirectory(scratch);
    // The browser's threads would keep the process alive.
    System.exit(status);
  }

  private void record() throws IOException {
    JavaApi.ofStemma().write(release.file("java.txt"));
    CommandFlags.ofStemma().write(release.file("flags.txt"));
    Path empty = scratch.resolve("settings");
    SettingKeys.of(SettingKeys.declared(empty), empty).write(release.file("settings.txt"));
    makeCatalogue();
    recordSite();
    Promises commands = Promises.read(Release.FOLDER.resolve("commands.txt"));
    Program newcomer = new Program(Files.createDirectory(scratch.resolve("commands")), Map.of());
    save(commands, Replay.commands(commands, newcomer), "commands.txt");
  }

  private void makeCatalogue() throws IOException {
    program.start("demo").close();
    Files.copy(
        Release.FOLDER.resolve("stemma.conf"),
        program.data().resolve("stemma.conf"),
        StandardCopyOption.REPLACE_EXISTING);
    copyToTheme("header");
    copyToTheme("footer");
    program.output("staff", "remove", "demo");
    assertThat(program.answering(Client.PASSWORD, "staff", "add", Client.ACCOUNT).status())
        .isZero();
    try (Program.Server server = program.start("serve")) {
      SampleDecisions decisions = new SampleDecisions(server.address());
      Files.write(release.file("merged-ids.txt"), decisions.mergedIds());
      decisions.make();
      decisions.assertInForce();
    }
    program.output("staff", "export", "--output", release.file("decisions.json").toString());
    program.output("backup", release.file("backup.zip").toString());
    zipDataFolder();
    Contents.records(program).write(release.file("records.txt"));
  }

  /** The mark shows that a page was drawn from the theme's copy. */
  private void copyToTheme(String name) throws IOException {
    Path templates = Files.createDirectories(program.data().resolve("theme/templates"));
    Files.writeString(
        templates.resolve(name + ".html"),
        Resources.text("templates/" + name + ".html").replaceFirst("<" + name, "$0 data-released"));
  }

  /** Leaves out logs, and what only a running process needs. */
  private void zipDataFolder() throws IOException {
    List<String> passing = List.of("logs", "scratch", "index/node.address");
    try (Stream<Path> files = Files.walk(program.data());
        ZipOutputStream zip =
            new ZipOutputStream(Files.newOutputStream(release.file("data.zip")))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = program.data().relativize(file).toString();
        if (passing.stream().noneMatch(name::startsWith) && !name.endsWith(".lock")) {
          zip.putNextEntry(new ZipEntry(name));
          Files.copy(file, zip);
        }
      }
    }
  }

  private void recordSite() throws IOException {
    try (Program.Server server = program.start("serve")) {
      Client client = new Client(server.address());
      Contents.everyId(client).write(release.file("ids.txt"));
      ApiSchema.of(client.json("/api/v1/openapi.json")).write(release.file("api.txt"));
      WidgetAttributes.of(server.address(), scratch).write(release.file("widgets.txt"));
      Promises requests = Promises.read(Release.FOLDER.resolve("requests.txt"));
      save(requests, Replay.requests(requests, server.address()), "requests.txt");
    }
  }

  private void save(Promises script, Promises results, String name) throws IOException {
    results.write(release.file(name));
    assertThat(script.brokenBy(results)).as("what %s expects of the release", name).isEmpty();
  }
}
