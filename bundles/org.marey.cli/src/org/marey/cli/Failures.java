package org.marey.cli;

import java.io.PrintWriter;
import java.util.List;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.solver.plugins.PluginException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into a message and an exit code. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    if (System.getenv("MAREY_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        err.println(
            "Marey ran out of memory with "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Give it more, for example with MAREY_JAVA_OPTIONS=-Xmx16g.");
        return ExitCode.FAILED;
      }
    }
    if (failure instanceof InputException || failure instanceof PluginException) {
      err.println(failure.getMessage());
      return ExitCode.BAD_INPUT;
    }
    err.println("Marey failed: " + failure);
    err.println("This is a fault in Marey. MAREY_DEBUG=1 shows where it happened.");
    return ExitCode.FAILED;
  }

  static int reportUsage(ParameterException misuse, PrintWriter err) {
    CommandLine command = misuse.getCommandLine();
    if (misuse instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().isEmpty() ? "-" : unmatched.getUnmatched().get(0);
      boolean wasCommand = !command.getSubcommands().isEmpty() && !word.startsWith("-");
      err.println(wasCommand ? "There is no command \"" + word + "\"." : misuse.getMessage());
      List<String> similar = unmatched.getSuggestions();
      if (!similar.isEmpty()) {
        err.println("Did you mean " + similar.get(0) + "?");
      }
    } else {
      err.println(misuse.getMessage());
    }
    err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    return ExitCode.BAD_INPUT;
  }
}
