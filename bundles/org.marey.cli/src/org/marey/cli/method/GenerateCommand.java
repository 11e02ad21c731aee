package org.marey.cli.method;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.io.PlanFiles;
import org.marey.study.generate.PlanGenerator;
import org.marey.study.generate.PlanKind;
import org.marey.study.generate.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code marey generate}. */
@Command(
    name = "generate",
    description = "Write a seeded plan after the recipe of the published experiments.",
    sortOptions = false)
public final class GenerateCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PLAN",
      description = "A folder of tables, a .marey file or an .xlsx workbook.")
  private Path output;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "paper (the default), peak, burst, jam, day or mixed. Sets the defaults below.")
  private PlanKind kind = PlanKind.PAPER;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  private long seed;

  @Option(names = "--trains", paramLabel = "N", description = "Every third one is an express.")
  private Integer trains;

  @Option(names = "--stations", paramLabel = "N", description = "Default: 12.")
  private Integer stations;

  @Option(
      names = "--interval",
      paramLabel = "SECONDS",
      description = "Between requested departures.")
  private Integer interval;

  @Option(names = "--tracks", paramLabel = "N", description = "The most at a station. Default: 3.")
  private Integer tracks;

  @Option(
      names = "--slowed",
      paramLabel = "PERCENT",
      description = "Trains that take up to twice their running times. Default: 50.")
  private Integer slowed;

  @Option(
      names = "--short-workings",
      paramLabel = "PERCENT",
      description = "Trains that leave out the first or last quarter of the line.")
  private Integer shortWorkings;

  @Option(
      names = "--weights",
      negatable = true,
      description = "Expresses weigh 3, and locals 1 or 2.")
  private Boolean weights;

  @Override
  public Integer call() throws InputException {
    Recipe usual = kind.recipe();
    Recipe recipe =
        new Recipe(
            requireNonNullElse(trains, usual.trains()),
            requireNonNullElse(stations, usual.stations()),
            requireNonNullElse(interval, usual.interval()),
            requireNonNullElse(tracks, usual.tracks()),
            requireNonNullElse(slowed, usual.slowedPercent()),
            requireNonNullElse(shortWorkings, usual.shortPercent()),
            requireNonNullElse(weights, usual.weighted()));
    PlanFiles.write(PlanGenerator.generate(recipe, seed), output);
    command.commandLine().getOut().println("Wrote " + output);
    return ExitCode.OK;
  }
}
