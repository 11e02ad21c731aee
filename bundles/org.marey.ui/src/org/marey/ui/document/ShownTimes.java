package org.marey.ui.document;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.marey.model.Line;
import org.marey.model.Timetable;
import org.marey.planning.TimetableFit;
import org.marey.planning.Timetables;
import org.marey.planning.times.Requested;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Holds the times that all editors and views show: as requested, stored, or the solver's best so
 * far. It does not follow later changes.
 */
public final class ShownTimes {
  /** Where the times come from. */
  public enum Source {
    /** Each train as if it ran alone. */
    REQUESTED,
    /** A named timetable of the plan. */
    STORED,
    /** The best so far of a running solve. */
    SOLVING
  }

  /** A train, as an index into its schedule's network. */
  public record Placed(Schedule schedule, int train) {}

  private final Source source;
  private final TimetableFit fit;
  private final boolean outdated;
  private final Map<Schedule, List<Violation>> violations = new IdentityHashMap<>();
  private final Map<TrainRef, Placed> trains = new HashMap<>();

  private ShownTimes(Source source, TimetableFit fit, boolean outdated) {
    this.source = source;
    this.fit = fit;
    this.outdated = outdated;
    for (Schedule schedule : fit.schedules()) {
      for (int train = 0; train < schedule.network().trains().size(); train++) {
        trains.put(TrainRef.of(schedule.network(), train), new Placed(schedule, train));
      }
    }
  }

  static ShownTimes requested(Network network) {
    List<Schedule> alone = network.parts().stream().map(Requested::schedule).toList();
    return new ShownTimes(Source.REQUESTED, new TimetableFit(alone, List.of()), false);
  }

  static ShownTimes stored(Timetable timetable, Network network) {
    return new ShownTimes(
        Source.STORED,
        TimetableFit.of(timetable, network),
        Timetables.isOutdated(timetable, network));
  }

  static ShownTimes solving(List<Schedule> schedules) {
    return new ShownTimes(Source.SOLVING, new TimetableFit(schedules, List.of()), false);
  }

  /** Where the times come from. */
  public Source source() {
    return source;
  }

  /** One for each part of the network: on plain lines, each line and direction with trains. */
  public List<Schedule> schedules() {
    return fit.schedules();
  }

  /** Those that are for a direction of the line alone, forward first. */
  public List<Schedule> schedules(Line line) {
    return schedules().stream()
        .filter(
            schedule ->
                schedule
                    .network()
                    .corridor()
                    .filter(corridor -> corridor.line().equals(line.getName()))
                    .isPresent())
        .toList();
  }

  /** The rules that one of these schedules breaks. */
  public List<Violation> violations(Schedule schedule) {
    // Nobody has dealt tracks to the trains as requested.
    return violations.computeIfAbsent(
        schedule,
        times ->
            source == Source.REQUESTED
                ? Checker.checkTimes(times, Checker.MOST_VIOLATIONS)
                : Checker.check(times));
  }

  /** Over all lines. */
  public int violationCount() {
    return schedules().stream().mapToInt(schedule -> violations(schedule).size()).sum();
  }

  /** The weighted delay over all lines, in seconds. */
  public long delay() {
    return schedules().stream().mapToLong(Schedule::delay).sum();
  }

  /** The trains on which a stored timetable and the plan disagree. */
  public List<TimetableFit.Mismatch> mismatches() {
    return fit.mismatches();
  }

  /** Whether the plan has changed since the stored timetable was made. */
  public boolean isOutdated() {
    return outdated;
  }

  /** Empty if no such train runs. */
  public Optional<Placed> find(TrainRef train) {
    return Optional.ofNullable(trains.get(train));
  }
}
