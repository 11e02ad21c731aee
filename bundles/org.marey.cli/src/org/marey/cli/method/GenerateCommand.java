package org.marey.cli.method;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.study.generate.BranchGenerator;
import org.marey.study.generate.PlanGenerator;
import org.marey.study.generate.PlanKind;
import org.marey.study.generate.Recipe;
import org.marey.study.generate.SingleTrackGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes a seeded corridor or network as a plan. */
@Command(
    name = "generate",
    description = "Write a seeded corridor, as in the published experiments, or a network.",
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
      description =
          "A corridor: paper (the default), peak, burst, jam, day or mixed. A network:"
              + " single, branch or clock. Sets the defaults below.")
  private PlanKind kind = PlanKind.PAPER;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  private long seed;

  @Option(
      names = "--trains",
      paramLabel = "N",
      description = "Of a corridor, where every third is an express, or of single.")
  private Integer trains;

  @Option(names = "--hours", paramLabel = "N", description = "Of branch or clock. Default: 2.")
  private Integer hours;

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
    PlanFiles.write(plan(), output);
    command.commandLine().getOut().println("Wrote " + output);
    return ExitCode.OK;
  }

  private Plan plan() throws InputException {
    switch (kind) {
      case SINGLE:
        refuseOptions(name -> !name.equals("--trains"));
        return SingleTrackGenerator.generate(
            requireNonNullElse(trains, SingleTrackGenerator.USUAL_TRAINS), seed);
      case BRANCH, CLOCK:
        refuseOptions(name -> !name.equals("--hours"));
        return BranchGenerator.generate(
            requireNonNullElse(hours, BranchGenerator.USUAL_HOURS), kind == PlanKind.CLOCK, seed);
      default:
        refuseOptions(name -> name.equals("--hours"));
        return corridor();
    }
  }

  /** An option that the kind would pass over is a mistake worth telling. */
  private void refuseOptions(Predicate<String> foreign) throws InputException {
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (!List.of("--output", "--kind", "--seed").contains(name) && foreign.test(name)) {
        throw new InputException(name + " does not apply to a plan of the kind " + kind + ".");
      }
    }
  }

  private Plan corridor() throws InputException {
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
    return PlanGenerator.generate(recipe, seed);
  }
}
