package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.staff.Accounts;
import org.stemma.store.AccountTable;
import org.stemma.testing.TestLibrary;

class StaffCommandTest {
  private TestLibrary library;
  private Accounts accounts;

  @BeforeEach
  void open(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.library().store().close();
    accounts = new Accounts(library.library());
  }

  @AfterEach
  void close() {
    library.close();
  }

  private Commands.Result add(String name, String input) {
    return Commands.run(library.environment(), input.getBytes(UTF_8), "staff", "add", name);
  }

  @Test
  void keepsOnlySaltedHashesOfPasswordsFromStandardInput() {
    assertThat(library.run("staff", "list").out()).isEmpty();
    assertThat(add("Desk", "\uFEFFcafé au lait, please\r\n").status()).isZero();
    assertThat(add("branch", "café au lait, please").status()).isZero();

    assertThat(library.run("staff", "list").out().lines().map(line -> line.split("\t")[0]))
        .containsExactly("branch", "desk");
    assertThat(accounts.all())
        .extracting(AccountTable.Row::passwordHash)
        .doesNotHaveDuplicates()
        .allMatch(hash -> hash.startsWith("pbkdf2-sha256$600000$") && !hash.contains("please"));
    assertThat(accounts.verify("DESK", "cafe\u0301 au lait, please")).isPresent();
    assertThat(accounts.verify("desk", "")).isEmpty();
    assertThat(add("desk", "another long password").err()).contains("already an account");
  }

  @ParameterizedTest
  @CsvSource({
    "desk, short, from 12 to 256",
    "desk, '', No password came",
    "circulation-desk, Circulation-Desk, must differ",
    "front desk, a long enough password, name is up to 64"
  })
  void refusesABadNameOrPassword(String name, String password, String cause) {
    Commands.Result result = add(name, password);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(cause).hasLineCount(1);
    assertThat(accounts.all()).isEmpty();
  }

  @Test
  void theDemoPrintsAPasswordOfItsOwn() throws InterruptedException, ExecutionException {
    FutureTask<Commands.Result> demo =
        new FutureTask<>(
            () -> library.run("demo", "--data", library.library().folder().path(), "--port", 0));
    Thread thread = new Thread(demo);
    thread.start();
    while (accounts.all().isEmpty() && thread.isAlive()) {
      thread.join(100);
    }
    thread.interrupt();
    Matcher printed =
        Pattern.compile("name demo and the password (\\S{23})").matcher(demo.get().out());
    assertThat(printed.find()).as(demo.get().toString()).isTrue();
    assertThat(accounts.verify("demo", printed.group(1))).isPresent();
  }

  @Test
  void namesAnUnknownAccountAndAMissingSubcommand() {
    assertThat(library.run("staff", "passwd", "nobody", "--generate").err())
        .contains("no account of that name");
    assertThat(library.run("staff", "remove", "nobody").status()).isEqualTo(1);
    assertThat(library.run("staff").status()).isEqualTo(2);
  }
}
