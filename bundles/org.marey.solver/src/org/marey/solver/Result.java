package org.marey.solver;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.marey.solver.snapshot.Schedule;

/** The outcome of a solve over all its parts, or its state so far. */
public final class Result {
  private static final List<Status> WEAKEST_FIRST =
      List.of(
          Status.INFEASIBLE,
          Status.UNKNOWN,
          Status.FEASIBLE,
          Status.OPTIMAL_UNDER_RULES,
          Status.OPTIMAL);

  private final List<PartResult> parts;
  private final SolveOptions options;
  private final double seconds;

  Result(List<PartResult> parts, SolveOptions options, double seconds) {
    this.parts = List.copyOf(parts);
    this.options = options;
    this.seconds = seconds;
  }

  /** In the order of the corridors given to the solver, or of the network's parts. */
  public List<PartResult> parts() {
    return parts;
  }

  /** Those of the {@link #parts} that are corridors. */
  public List<CorridorResult> corridors() {
    return parts.stream()
        .filter(CorridorResult.class::isInstance)
        .map(CorridorResult.class::cast)
        .toList();
  }

  /** How it was solved. */
  public SolveOptions options() {
    return options;
  }

  /** The weakest of the parts' statuses. */
  public Status status() {
    return parts.stream()
        .map(PartResult::status)
        .min(Comparator.comparingInt(WEAKEST_FIRST::indexOf))
        .orElse(Status.OPTIMAL);
  }

  /** One checked schedule for each part, or none at all if any part lacks one. */
  public List<Schedule> schedules() {
    return status().hasTimetable()
        ? parts.stream().map(part -> part.schedule().orElseThrow()).toList()
        : List.of();
  }

  /** Weighted, in seconds; empty without a timetable. */
  public OptionalLong delay() {
    return status().hasTimetable()
        ? OptionalLong.of(schedules().stream().mapToLong(Schedule::delay).sum())
        : OptionalLong.empty();
  }

  /** The weighted sum of departures; empty without a timetable. */
  public OptionalLong objective() {
    return status().hasTimetable()
        ? OptionalLong.of(schedules().stream().mapToLong(Schedule::objective).sum())
        : OptionalLong.empty();
  }

  /** No valid timetable has less delay, whatever rules were chosen. */
  public long bound() {
    return parts.stream().mapToLong(PartResult::bound).sum();
  }

  /** No timetable that the chosen rules allow has less delay. */
  public long boundUnderRules() {
    return parts.stream().mapToLong(PartResult::boundUnderRules).sum();
  }

  /** The share of the delay that the bound does not prove, from 0 to 1; 1 without a timetable. */
  public double gap() {
    long delay = delay().orElse(-1);
    return delay < 0 ? 1 : delay == 0 ? 0 : (double) (delay - bound()) / delay;
  }

  /** Of all search trees. */
  public long nodes() {
    return parts.stream().mapToLong(PartResult::nodes).sum();
  }

  /** Wall-clock time in the solver. */
  public double seconds() {
    return seconds;
  }
}
