package org.marey.analysis;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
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
  /** The time that a question about a network has unless the user gives it more. */
  public static final Duration QUICK = Duration.ofSeconds(8);

  /** How many times its true share a solve that seeks a proof is told that it has. */
  private static final int PROOF_STRETCH = 10;

  private final SolveOptions options;
  private final InquiryListener follower;
  private final long started;

  /** Shared with the inquiries that are parts of this one. */
  private final AtomicBoolean cutShort;

  /** The time limit runs from now. Rules are left out, since a heuristic would spoil each proof. */
  public Inquiry(SolveOptions options, InquiryListener follower) {
    this(
        options.withRules(List.of()).withPrintedCapacity(false).withMemory(new Memory()),
        follower,
        options.clock().getAsLong(),
        new AtomicBoolean());
  }

  private Inquiry(
      SolveOptions options, InquiryListener follower, long started, AtomicBoolean cutShort) {
    this.cutShort = cutShort;
    this.options = options;
    this.follower = follower;
    this.started = started;
  }

  /** The same inquiry, ending no later than so long after it began. */
  public Inquiry within(Duration limit) {
    return limit.compareTo(options.timeLimit()) < 0
        ? new Inquiry(options.withTimeLimit(limit), follower, started, cutShort)
        : this;
  }

  /** For work of many solves that is to take one of so many equal shares of the time left. */
  public Inquiry share(int shares) {
    return new Inquiry(
        options.withTimeLimit(timeLeft().dividedBy(shares)),
        follower,
        options.clock().getAsLong(),
        cutShort);
  }

  /** Whether it has been stopped or its time is up. */
  public boolean isOver() {
    boolean over = hasEnded();
    cutShort.compareAndSet(false, over);
    return over;
  }

  /** Whether a stop or the time limit has ended any of its work. */
  public boolean wasCutShort() {
    return cutShort.get();
  }

  /** Since it began. */
  public double seconds() {
    return (options.clock().getAsLong() - started) / 1e9;
  }

  /**
   * See {@link InquiryListener#progressed}. The share is at least that of the time that has gone.
   */
  public void report(String step, double share) {
    double limit = Math.max(1, options.timeLimit().toMillis()) / 1000.0;
    follower.progressed(step, Math.min(1, Math.max(share, seconds() / limit)));
  }

  /**
   * Solves in one of so many equal shares of the time that is left.
   *
   * @param start times to improve on, for trains of the same names; may be empty
   */
  public Solution solve(Network network, List<Schedule> start, int shares) {
    return whole(network, solveParts(network, start, shares));
  }

  /**
   * As {@link #solve}, where a proof is likely and little else would help. An engine that sees its
   * limit near turns from the proof to better timetables, so it is told a longer one and stopped.
   */
  public Solution prove(Network network, List<Schedule> start, int shares) {
    Inquiry share = share(shares);
    return whole(
        network,
        run(network, start, share.timeLeft().multipliedBy(PROOF_STRETCH), share::hasEnded));
  }

  /** The same, with a result for each of the network's parts. */
  public Result solveParts(Network network, List<Schedule> start, int shares) {
    return run(network, start, timeLeft().dividedBy(shares), follower::isCancelled);
  }

  private boolean hasEnded() {
    return follower.isCancelled() || timeLeft().isZero();
  }

  private static Solution whole(Network network, Result result) {
    return new Solution(
        result.status(),
        result.status().hasTimetable() ? TimeTransfer.onto(network, result.schedules()) : null,
        result.bound());
  }

  private Result run(Network network, List<Schedule> start, Duration limit, BooleanSupplier stop) {
    List<Schedule> starts = start.isEmpty() ? start : TimeTransfer.ontoParts(network, start);
    Result result =
        Solver.solve(
            network,
            options.withStarts(starts).withTimeLimit(limit),
            new SolveListener() {
              @Override
              public boolean isCancelled() {
                return stop.getAsBoolean();
              }
            });
    cutShort.compareAndSet(
        false, result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN);
    return result;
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
            return found.get() || follower.isCancelled();
          }
        };
    SolveOptions brief = options.withTimeLimit(timeLeft().dividedBy(2));
    Status status = Solver.solve(network, brief, listener).status();
    cutShort.compareAndSet(false, status == Status.UNKNOWN);
    return status;
  }

  /** Never negative. */
  public Duration timeLeft() {
    Duration left = options.timeLimit().minusNanos(options.clock().getAsLong() - started);
    return left.isNegative() ? Duration.ZERO : left;
  }
}
