package org.marey.cli.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.marey.analysis.Journey;
import org.marey.analysis.disruption.Aftermath;
import org.marey.analysis.disruption.Incident;
import org.marey.analysis.disruption.RandomDelays;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.solver.SolveOptions;
import org.marey.solver.snapshot.Corridor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What if a train is late? */
@Command(
    name = "simulate",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Propagate one train's delay, or seeded random delays, through a timetable.")
public final class SimulateCommand extends QuestionCommand {
  @Parameters(paramLabel = "PLAN", description = PLAN)
  private Path planFile;

  @Option(
      names = "--train",
      paramLabel = "TRAIN",
      description = "The late train. Without it, delays are random.")
  private String train;

  @Option(
      names = "--delay",
      paramLabel = "SECONDS",
      converter = WholeSeconds.class,
      description = "How late it leaves; for random delays their mean (default: 180).")
  private Integer delay;

  @Option(
      names = "--at",
      paramLabel = "STATION",
      description = "Where. Default: its first station.")
  private String station;

  @Option(names = "--line", paramLabel = "NAME", description = LINE)
  private String line;

  @Option(names = "--runs", paramLabel = "N", description = "Of random delays. Default: 1000.")
  private Integer runs;

  @Option(
      names = "--share",
      paramLabel = "PERCENT",
      description = "Of the trains that get a random delay. Default: 20.")
  private Integer share;

  @Option(names = "--timetable", paramLabel = "TIMETABLE", description = TIMETABLE)
  private Path source;

  @Override
  Outcome ask(Asking asking, SolveOptions options) throws InputException, Asking.NoTimetable {
    return train == null ? random(asking, options.seed()) : given(asking);
  }

  private Outcome given(Asking asking) throws InputException, Asking.NoTimetable {
    if (delay == null) {
      throw new InputException("Say how late " + train + " is, for example with --delay 5min.");
    }
    if (runs != null || share != null) {
      throw new InputException("--runs and --share are for random delays, so leave out --train.");
    }
    Incident.requireDelay(delay);
    Plan plan = read(planFile);
    List<Corridor> corridors = Snapshots.of(plan);
    Journey requested = Journey.requested(corridors, line, train);
    int place = station == null ? requested.train().firstStation() : requested.station(station);
    Basis basis = asking.basis(plan, corridors, source);
    Incident incident = new Incident(Journey.find(basis.schedules(), line, train), place, delay);
    return Outcome.of(Aftermath.of(incident, asking.inquiry()).answer(), ExitCode.OK, basis);
  }

  private Outcome random(Asking asking, long seed) throws InputException, Asking.NoTimetable {
    if (station != null || line != null) {
      throw new InputException(
          "--at and --line are about the late train, so name it with --train.");
    }
    RandomDelays usual = RandomDelays.DEFAULT;
    RandomDelays delays =
        new RandomDelays(
            Objects.requireNonNullElse(runs, usual.runs()),
            Objects.requireNonNullElse(share, usual.percent()),
            Objects.requireNonNullElse(delay, usual.mean()),
            seed);
    delays.requireSense();
    Plan plan = read(planFile);
    Basis basis = asking.basis(plan, Snapshots.of(plan), source);
    return Outcome.of(delays.through(basis.schedules(), asking.inquiry()), ExitCode.OK, basis);
  }
}
