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
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** Runs the solves of one question. They share its time limit and one memory, and stop together. */
public final class Inquiry {
  private final SolveOptions options;
  private final InquiryListener watcher;
  private final long started = System.nanoTime();

  /** The time limit runs from now. Rules are left out, since a heuristic would spoil each proof. */
  public Inquiry(SolveOptions options, InquiryListener watcher) {
    this.options = options.withRules(List.of()).withPrintedCapacity(false).withMemory(new Memory());
    this.watcher = watcher;
  }

  private Inquiry(Inquiry whole, int shares) {
    options = whole.options.withTimeLimit(whole.timeLeft().dividedBy(shares));
    watcher = whole.watcher;
  }

  /** For work of many solves that is to take one of so many equal shares of the time left. */
  public Inquiry share(int shares) {
    return new Inquiry(this, shares);
  }

  /** Whether it has been stopped or its time is up. */
  public boolean isOver() {
    return watcher.isCancelled() || timeLeft().isZero();
  }

  /** Since it began. */
  public double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** See {@link InquiryListener#progressed}. */
  public void report(String step, double share) {
    watcher.progressed(step, share);
  }

  /**
   * Solves in one of so many equal shares of the time that is left.
   *
   * @param start times to improve on, for trains of the same names; may be empty
   */
  public Solution solve(Network network, List<Schedule> start, int shares) {
    Result result = solveParts(network, start, shares);
    return new Solution(
        result.status(),
        result.status().hasTimetable() ? TimeTransfer.onto(network, result.schedules()) : null,
        result.bound());
  }

  /** The same, with a result for each of the network's parts. */
  public Result solveParts(Network network, List<Schedule> start, int shares) {
    List<Schedule> starts = start.isEmpty() ? start : TimeTransfer.ontoParts(network, start);
    return Solver.solve(
        network,
        options.withStarts(starts).withTimeLimit(timeLeft().dividedBy(shares)),
        new SolveListener() {
          @Override
          public boolean isCancelled() {
            return watcher.isCancelled();
          }
        });
  }

  /** Whether there is any timetable: the solve ends with the first that it finds. */
  public Status feasibility(Network network) {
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
    return Solver.solve(network, brief, listener).status();
  }

  private Duration timeLeft() {
    Duration left = options.timeLimit().minusNanos(System.nanoTime() - started);
    return left.isNegative() ? Duration.ZERO : left;
  }
}
