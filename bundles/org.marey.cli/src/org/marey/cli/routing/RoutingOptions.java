package org.marey.cli.routing;

import java.nio.file.Path;
import java.util.Collection;
import org.marey.base.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Refuses the options that are for plans only, so that none is ignored on a DISPLIB problem. */
final class RoutingOptions {
  private RoutingOptions() {}

  /** Refuses any option that was given and is not among those named. */
  static void allowOnly(Collection<String> allowed, CommandSpec command, Path problem)
      throws InputException {
    for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
      if (!allowed.contains(given.longestName())) {
        throw new InputException(
            problem
                + ": "
                + given.longestName()
                + " does not apply here. For this DISPLIB problem, "
                + command.name()
                + " takes "
                + String.join(", ", allowed));
      }
    }
  }
}
