package org.marey.analysis;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.engine.Memory;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/** The solves of one question, which share its time limit and can be stopped together. */
public final class Inquiry {
  private final SolveOptions options;
  private final Watcher watcher;
  private final long started = System.nanoTime();

  /** The time limit runs from now. Rules are left out, since a heuristic would spoil each proof. */
  public Inquiry(SolveOptions options, Watcher watcher) {
    this.options = options.withRules(List.of()).withPrintedCapacity(false).withMemory(new Memory());
    this.watcher = watcher;
  }

  /** Whether it has been stopped or its time is up. */
  public boolean isOver() {
    return watcher.isCancelled() || timeLeft().isZero();
  }

  /** Since it began. */
  public double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** See {@link Watcher#progressed}. */
  public void report(String step, double share) {
    watcher.progressed(step, share);
  }

  /** Solves in one of so many equal parts of the time that is left. */
  public Result solve(List<Corridor> corridors, List<Schedule> starts, int parts) {
    return Solver.solve(
        corridors,
        options.withStarts(starts).withTimeLimit(timeLeft().dividedBy(parts)),
        new SolveListener() {
          @Override
          public boolean isCancelled() {
            return watcher.isCancelled();
          }
        });
  }

  /** Whether there is any timetable: the solve ends with the first that it finds. */
  public Status feasibility(Corridor corridor) {
    if (isOver()) {
      return Status.UNKNOWN;
    }
    AtomicBoolean found = new AtomicBoolean();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void progressed(Result soFar) {
            found.set(soFar.status().hasTimetable());
          }

          @Override
          public boolean isCancelled() {
            return found.get() || watcher.isCancelled();
          }
        };
    SolveOptions brief = options.withTimeLimit(timeLeft().dividedBy(2));
    return Solver.solve(List.of(corridor), brief, listener).status();
  }

  private Duration timeLeft() {
    Duration left = options.timeLimit().minusNanos(System.nanoTime() - started);
    return left.isNegative() ? Duration.ZERO : left;
  }
}
