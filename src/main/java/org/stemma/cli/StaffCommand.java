package org.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.stemma.ingest.Library;
import org.stemma.model.StemmaException;
import org.stemma.staff.Accounts;
import org.stemma.store.AccountTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "staff",
    header = "Manage staff accounts, and export or import their decisions.",
    description = "Staff sign in at /staff. There is no account until you add one.",
    subcommands = {
      StaffCommand.Add.class,
      StaffCommand.Passwd.class,
      StaffCommand.Remove.class,
      StaffCommand.Listing.class,
      DecisionCommands.Exporting.class,
      DecisionCommands.Importing.class
    })
final class StaffCommand {
  private static final String PASSWORD_SOURCE =
      "The password is asked for, or read from the first line of standard input.";

  /** A command that sets a password. It is never an argument, which other users could see. */
  abstract static class WithPassword extends DataCommand {
    private static final int LONGEST_LINE = 4096;

    @Parameters(paramLabel = "NAME")
    String name;

    @Option(names = "--generate", description = "Make up a password, and print it.")
    boolean generate;

    /** Gives the line to print when it is done. */
    abstract String set(Accounts accounts, Supplier<String> password);

    @Override
    public Integer call() {
      try (Library library = existingLibrary()) {
        String generated = Accounts.generatedPassword();
        String done =
            set(
                new Accounts(library),
                () ->
                    generate
                        ? generated
                        : terminal().interactive()
                            ? asked(requireNonNull(System.console()))
                            : piped());
        terminal().err().println(done);
        if (generate) {
          terminal().out().println(generated);
        }
        return 0;
      }
    }

    private static String asked(Console console) {
      char[] password = console.readPassword("Password: ");
      if (password == null || !Arrays.equals(password, console.readPassword("Once more: "))) {
        throw new StemmaException("The two passwords differ. Nothing was changed.");
      }
      return new String(password);
    }

    private String piped() {
      try {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = terminal().in().read();
            next >= 0 && next != '\n' && line.size() < LONGEST_LINE;
            next = terminal().in().read()) {
          line.write(next);
        }
        if (line.size() == 0) {
          throw new StemmaException(
              "No password came on standard input. Give one there, or use --generate.");
        }
        return line.toString(UTF_8).replaceAll("^\uFEFF|\r$", "");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Command(name = "add", header = "Add an account.", description = PASSWORD_SOURCE)
  static final class Add extends WithPassword {
    @Override
    String set(Accounts accounts, Supplier<String> password) {
      accounts.add(name, password);
      return "Added " + Accounts.normalName(name) + ", who can now sign in at /staff.";
    }
  }

  @Command(
      name = "passwd",
      header = "Change an account's password, and sign it out everywhere.",
      description = PASSWORD_SOURCE)
  static final class Passwd extends WithPassword {
    @Override
    String set(Accounts accounts, Supplier<String> password) {
      accounts.changePassword(name, password);
      return "Changed the password of " + Accounts.normalName(name) + ".";
    }
  }

  @Command(name = "remove", header = "Remove an account. Its decisions stay.")
  static final class Remove extends DataCommand {
    @Parameters(paramLabel = "NAME")
    String name;

    @Override
    public Integer call() {
      try (Library library = existingLibrary()) {
        new Accounts(library).remove(name);
        terminal().err().println("Removed " + Accounts.normalName(name) + ".");
        return 0;
      }
    }
  }

  @Command(name = "list", header = "List the accounts, each with when its password was set.")
  static final class Listing extends DataCommand {
    @Override
    public Integer call() {
      try (Library library = existingLibrary()) {
        List<AccountTable.Row> accounts = new Accounts(library).all();
        accounts.forEach(
            account ->
                terminal()
                    .out()
                    .println(account.name() + "\t" + Instant.ofEpochSecond(account.changed())));
        if (accounts.isEmpty()) {
          terminal().err().println("There are no accounts. Add one with 'stemma staff add NAME'.");
        }
        return 0;
      }
    }
  }
}
