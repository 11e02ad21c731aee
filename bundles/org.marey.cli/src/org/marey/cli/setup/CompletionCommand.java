package org.marey.cli.setup;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the script with which a shell completes commands, options and file names. */
@Command(
    name = "completion",
    description = {"Print the completion script for bash and zsh.", "source <(marey completion)"})
public final class CompletionCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    command.commandLine().getOut().print(AutoComplete.bash("marey", command.root().commandLine()));
  }
}
