package org.marey.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.marey.base.InputException;
import org.marey.cli.analysis.CapacityCommand;
import org.marey.cli.analysis.CompareCommand;
import org.marey.cli.analysis.InsertCommand;
import org.marey.cli.analysis.SimulateCommand;
import org.marey.cli.files.ConvertCommand;
import org.marey.cli.files.ImportCommand;
import org.marey.cli.method.BoundCommand;
import org.marey.cli.method.GenerateCommand;
import org.marey.cli.method.StudyCommand;
import org.marey.cli.setup.CompletionCommand;
import org.marey.cli.setup.PluginsCommand;
import org.marey.cli.setup.Version;
import org.marey.cli.timetable.CheckCommand;
import org.marey.cli.timetable.SolveCommand;
import org.marey.io.sheet.CodePage;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** Lists the commands, and builds the parser for the one that is named. */
@Command(
    name = "marey",
    versionProvider = Version.class,
    customSynopsis = {"marey [PLAN]", "       marey COMMAND [OPTIONS]"},
    description = {
      "",
      "Computes the best timetable for a railway, and proves it.",
      "With no command, or with only a plan, it opens the workbench.",
      ""
    },
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done",
      "1:There is no timetable, or the checked one is invalid",
      "2:Bad input or usage",
      "3:No timetable within the limit, or none that the rules allow",
      "4:Marey failed, or ran out of memory"
    })
public final class MareyCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      scope = ScopeType.INHERIT,
      description = "The code page of text tables that are not Unicode, such as windows-1250.")
  String encoding;

  /** Runs one command and returns its exit code. Throws nothing. */
  static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
    try {
      return parser(arguments.length == 0 ? "" : arguments[0])
          .setExecutionStrategy(parsed -> run(parsed, err))
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setOverwrittenOptionsAllowed(true)
          .setParameterExceptionHandler((misuse, all) -> Failures.reportUsage(misuse, err))
          .setExecutionExceptionHandler((fault, command, parsed) -> Failures.report(fault, err))
          .execute(arguments);
    } catch (RuntimeException | Error fault) {
      return Failures.report(fault, err);
    } finally {
      out.flush();
    }
  }

  private static int run(ParseResult parsed, PrintWriter err) {
    String name = parsed.commandSpec().commandLine().<MareyCommand>getCommand().encoding;
    try {
      return name == null
          ? new RunLast().execute(parsed)
          : CodePage.during(CodePage.named(name), () -> new RunLast().execute(parsed));
    } catch (InputException unknown) {
      return Failures.report(unknown, err);
    }
  }

  /** Picocli reads each command by reflection, so one that is named goes without the others. */
  public static CommandLine parser(String firstArgument) {
    Map<String, Class<?>> commands = commands();
    boolean alone = commands.containsKey(firstArgument) && !firstArgument.equals("completion");
    CommandLine parser = new CommandLine(new MareyCommand());
    commands.forEach(
        (name, command) -> {
          if (!alone || name.equals(firstArgument)) {
            parser.addSubcommand(name, command);
          }
        });
    return parser;
  }

  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("solve", SolveCommand.class);
    commands.put("check", CheckCommand.class);
    commands.put("convert", ConvertCommand.class);
    commands.put("import", ImportCommand.class);
    commands.put("insert", InsertCommand.class);
    commands.put("compare", CompareCommand.class);
    commands.put("capacity", CapacityCommand.class);
    commands.put("simulate", SimulateCommand.class);
    commands.put("bound", BoundCommand.class);
    commands.put("study", StudyCommand.class);
    commands.put("generate", GenerateCommand.class);
    commands.put("plugins", PluginsCommand.class);
    commands.put("completion", CompletionCommand.class);
    return commands;
  }
}
