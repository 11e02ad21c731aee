package org.marey.cli;

import org.marey.cli.analysis.CapacityCommand;
import org.marey.cli.analysis.CompareCommand;
import org.marey.cli.analysis.InsertCommand;
import org.marey.cli.analysis.SimulateCommand;
import org.marey.cli.files.ConvertCommand;
import org.marey.cli.files.ImportCommand;
import org.marey.cli.method.BoundCommand;
import org.marey.cli.method.GenerateCommand;
import org.marey.cli.method.StudyCommand;
import picocli.CommandLine.Command;

/** The root of all commands. */
@Command(
    name = "marey",
    mixinStandardHelpOptions = true,
    scope = picocli.CommandLine.ScopeType.INHERIT,
    subcommands = {
      ConvertCommand.class,
      ImportCommand.class,
      BoundCommand.class,
      StudyCommand.class,
      GenerateCommand.class,
      InsertCommand.class,
      CompareCommand.class,
      CapacityCommand.class,
      SimulateCommand.class
    })
final class MareyCommand {}
