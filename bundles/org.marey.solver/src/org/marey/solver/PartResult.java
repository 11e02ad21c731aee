package org.marey.solver;

import java.util.Optional;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** The outcome for one of the {@link Network#parts}. */
public sealed class PartResult permits CorridorResult {
  private final Network network;
  private final Status status;
  private final Schedule schedule;
  private final long bound;
  private final long boundUnderRules;
  private final long nodes;

  PartResult(
      Network network,
      Status status,
      Schedule schedule,
      long bound,
      long boundUnderRules,
      long nodes) {
    this.network = network;
    this.status = status;
    this.schedule = schedule;
    this.bound = bound;
    this.boundUnderRules = boundUnderRules;
    this.nodes = nodes;
  }

  /** What was solved. */
  public Network network() {
    return network;
  }

  /** What is proven. */
  public Status status() {
    return status;
  }

  /** The best schedule, with tracks. It has passed the checker. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  /** No valid schedule has less delay, whatever rules were chosen. */
  public long bound() {
    return bound;
  }

  /** No schedule that the chosen rules allow has less delay. */
  public long boundUnderRules() {
    return boundUnderRules;
  }

  /** Of the engine's search tree. */
  public long nodes() {
    return nodes;
  }
}
