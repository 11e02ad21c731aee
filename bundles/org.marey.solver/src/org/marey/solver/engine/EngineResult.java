package org.marey.solver.engine;

import java.util.Optional;
import org.marey.solver.snapshot.Schedule;

/** What an engine found and proved for its task, the task's bans included. */
public final class EngineResult {
  private final Schedule schedule;
  private final boolean infeasible;
  private final long bound;
  private final long nodes;

  private EngineResult(Schedule schedule, boolean infeasible, long bound, long nodes) {
    this.schedule = schedule;
    this.infeasible = infeasible;
    this.bound = bound;
    this.nodes = nodes;
  }

  /** A schedule and a proven lower bound on the delay. It is optimal when the two meet. */
  public static EngineResult found(Schedule schedule, long bound, long nodes) {
    return new EngineResult(schedule, false, bound, nodes);
  }

  /** No schedule, and no proof that there is none. */
  public static EngineResult unknown(long bound, long nodes) {
    return new EngineResult(null, false, bound, nodes);
  }

  /** A proof that there is no schedule. */
  public static EngineResult infeasible(long nodes) {
    return new EngineResult(null, true, 0, nodes);
  }

  /** The best one found. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  /** Whether it is proven that there is no schedule. */
  public boolean isInfeasible() {
    return infeasible;
  }

  /** No schedule of the task has less delay. */
  public long bound() {
    return bound;
  }

  /** Of the engine's search tree. */
  public long nodes() {
    return nodes;
  }
}
