package org.marey.cli.analysis;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.disruption.DelayPropagation;
import org.marey.analysis.disruption.Incident;
import org.marey.analysis.disruption.IncidentOutcome;
import org.marey.analysis.disruption.RandomDelays;
import org.marey.analysis.works.Closure;
import org.marey.analysis.works.Works;
import org.marey.analysis.works.WorksOutcome;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.solver.SolveOptions;
import org.marey.solver.snapshot.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Asks what happens if a train is late or a line is closed, at the command line. */
@Command(
    name = "simulate",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Propagate one train's delay or seeded random delays through a timetable, or plan around a closure.")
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

  @Option(
      names = "--line",
      paramLabel = "NAME",
      description = "The line of the train or of the closure, where the names leave a doubt.")
  private String line;

  @Option(names = "--runs", paramLabel = "N", description = "Of random delays. Default: 1000.")
  private Integer runs;

  @Option(
      names = "--share",
      paramLabel = "PERCENT",
      description = "Of the trains that get a random delay. Default: 20.")
  private Integer share;

  @Option(
      names = "--hold",
      paramLabel = "SECONDS",
      converter = SecondsOrNone.class,
      description = "How long a train waits for a connection. Default: 180.")
  private Integer hold;

  @Option(
      names = "--punctual",
      paramLabel = "SECONDS",
      converter = SecondsOrNone.class,
      description = "How late a train may arrive and count as punctual. Default: 300.")
  private Integer punctual;

  @Mixin private ClosureOptions closure;

  @Option(names = "--timetable", paramLabel = "TIMETABLE", description = TIMETABLE)
  private Path source;

  @Override
  Outcome ask(QuestionRun run, SolveOptions options)
      throws InputException, QuestionRun.NoTimetable {
    if (closure.isGiven()) {
      return works(run);
    }
    return train == null ? random(run, options.seed()) : given(run);
  }

  private Outcome works(QuestionRun run) throws InputException, QuestionRun.NoTimetable {
    if (Stream.of(train, delay, station, runs, share, hold, punctual).anyMatch(Objects::nonNull)) {
      throw new InputException("--close does not go with the options for late trains.");
    }
    Period period = closure.period();
    Plan plan = read(planFile);
    Network network = Snapshots.network(plan);
    Closure closed = closure.in(plan, network, line);
    SubjectTimetable subject = run.subject(plan, network, source);
    WorksOutcome outcome =
        Works.of(subject.whole(network), closed, period, closure.knownAt())
            .replan(closure.triesOtherTimes(), run.inquiry());
    closure.write(plan, outcome).ifPresent(this::wrote);
    return Outcome.of(outcome.answer(), ExitCode.OK, subject);
  }

  private int hold() {
    return Objects.requireNonNullElse(hold, DelayPropagation.USUAL_HOLD);
  }

  private Outcome given(QuestionRun run) throws InputException, QuestionRun.NoTimetable {
    if (delay == null) {
      throw new InputException("Say how late " + train + " is, for example with --delay 5min.");
    }
    if (runs != null || share != null || punctual != null) {
      throw new InputException(
          "--runs, --share and --punctual are for random delays, so leave out --train.");
    }
    Incident.requireDelay(delay);
    Plan plan = read(planFile);
    Network network = Snapshots.network(plan);
    Journey requested = Journey.requested(network, line, train);
    int place = station == null ? 0 : requested.call(station);
    SubjectTimetable subject = run.subject(plan, network, source);
    Incident incident =
        new Incident(Journey.find(subject.schedules(), line, train), place, delay, hold());
    return Outcome.of(IncidentOutcome.of(incident, run.inquiry()).answer(), ExitCode.OK, subject);
  }

  private Outcome random(QuestionRun run, long seed)
      throws InputException, QuestionRun.NoTimetable {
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
            seed,
            hold(),
            Objects.requireNonNullElse(punctual, usual.punctual()));
    delays.requireSense();
    Plan plan = read(planFile);
    SubjectTimetable subject = run.subject(plan, Snapshots.network(plan), source);
    return Outcome.of(delays.through(subject.schedules(), run.inquiry()), ExitCode.OK, subject);
  }
}
