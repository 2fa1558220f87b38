package org.stemma.release;

import java.util.Collection;
import java.util.Locale;
import org.stemma.cli.Stemma;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Every command with its flags and arguments, as the parser knows them. */
final class CommandFlags {
  private CommandFlags() {}

  static Promises ofStemma() {
    Promises promises = new Promises();
    describe("stemma", new CommandLine(Stemma.class).getCommandSpec(), promises);
    return promises;
  }

  private static void describe(String command, CommandSpec spec, Promises promises) {
    promises.add(command);
    for (var option : spec.options()) {
      for (String name : option.names()) {
        describe(command, name, option, promises);
      }
    }
    for (var argument : spec.positionalParameters()) {
      describe(command, "argument " + (argument.index().min() + 1), argument, promises);
    }
    spec.subcommands()
        .forEach((name, sub) -> describe(command + " " + name, sub.getCommandSpec(), promises));
  }

  private static void describe(String command, String name, ArgSpec spec, Promises promises) {
    if (spec.required()) {
      promises.add(command, Promises.REQUIRES + name);
    }
    if (spec.isOption() && spec.arity().min() == 0) {
      promises.add(command, name + " stands alone");
    }
    if (spec.arity().max() > 0 && spec.arity().min() <= 1) {
      promises.add(command, name + " takes a value");
    }
    if (spec.isMultiValue()) {
      promises.add(command, name + " may be repeated");
    }
    if (spec.splitRegex() != null && !spec.splitRegex().isEmpty()) {
      promises.add(command, name + " is split at " + spec.splitRegex());
    }
    Object usual = spec.defaultValue() != null ? spec.defaultValue() : spec.initialValue();
    if (usual != null && !(usual instanceof Collection<?> values && values.isEmpty())) {
      promises.add(command, name + " defaults to " + usual);
    }
    if (spec.completionCandidates() != null) {
      spec.completionCandidates()
          .forEach(
              value -> promises.add(command, name + " may be " + value.toLowerCase(Locale.ROOT)));
    }
  }
}
