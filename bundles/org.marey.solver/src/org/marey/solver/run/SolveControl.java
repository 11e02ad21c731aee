package org.marey.solver.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.marey.solver.engine.Budget;

/**
 * Keeps the time of one solve, runs its workers, and paces its reports. Any thread may stop it.
 * Instants are nanoseconds of the clock that it is given.
 */
public final class SolveControl {
  private static final long POLL_MILLIS = 50;
  private static final long REPORT_INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);

  /** How long an engine may ignore a stop before the solve returns without it. */
  private static final long GRACE = TimeUnit.SECONDS.toNanos(2);

  private final LongSupplier clock;
  private final long started;
  private final long deadline;
  private final BooleanSupplier cancelled;
  private final Runnable reporter;
  private volatile boolean stopped;
  private volatile Throwable failure;
  private long lastReport;
  private boolean over;

  /** Starts the clock. Calls of the reporter never overlap, and none follows {@link #finish}. */
  public SolveControl(
      LongSupplier clock, Duration limit, BooleanSupplier cancelled, Runnable reporter) {
    this.clock = clock;
    started = now();
    lastReport = started;
    this.deadline = started + limit.toNanos();
    this.cancelled = cancelled;
    this.reporter = reporter;
  }

  public long deadline() {
    return deadline;
  }

  public long now() {
    return clock.getAsLong();
  }

  /** A budget that ends at the instant, or when the solve is stopped. */
  public Budget until(long end, IntSupplier threads) {
    return new Deadline(clock, end, this::isStopped, threads);
  }

  /** Since the start. */
  public double seconds() {
    return (now() - started) / 1e9;
  }

  /** Whether it was stopped or cancelled, or has failed. The deadline plays no part. */
  public boolean isStopped() {
    return stopped || cancelled.getAsBoolean();
  }

  public void stop() {
    stopped = true;
  }

  public boolean hasFailed() {
    return failure != null;
  }

  /** Ends the solve. A plug-in's fault may come on any of the engine's threads. */
  public synchronized void fail(Throwable fault) {
    if (failure == null) {
      failure = fault;
    }
    stopped = true;
  }

  /** Reports at once what is important, and the rest at intervals. */
  public synchronized void report(boolean important) {
    long now = now();
    if (!over && (important || now - lastReport >= REPORT_INTERVAL)) {
      lastReport = now;
      reporter.run();
    }
  }

  /** Throws the first failure, or else gives the result. */
  public synchronized <R> R finish(Supplier<R> result) {
    over = true;
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
    return result.get();
  }

  /**
   * Runs the work on so many threads, and waits until they end or have ignored a stop for too long.
   *
   * @param turnsTaken rises whenever a worker takes up something new, which excuses it for a while
   */
  public void runWorkers(int workers, Runnable work, IntSupplier turnsTaken) {
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (RuntimeException | Error fault) {
            fail(fault);
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (int worker = 0; worker < workers; worker++) {
      Thread thread = new Thread(guarded, "Marey solver " + (worker + 1));
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    await(threads, turnsTaken);
  }

  private void await(List<Thread> threads, IntSupplier turnsTaken) {
    boolean interrupted = false;
    boolean overdue = false;
    long overdueSince = 0;
    int turnsSeen = 0;
    for (Thread thread : threads) {
      while (thread.isAlive() && !(overdue && now() - overdueSince >= GRACE)) {
        try {
          thread.join(POLL_MILLIS);
        } catch (InterruptedException stop) {
          interrupted = true;
          stopped = true;
        }
        // After a stop, parts that have had no turn still get their quick first timetable.
        if (!overdue || turnsTaken.getAsInt() != turnsSeen) {
          overdue = isStopped() || now() - deadline >= 0;
          overdueSince = now();
          turnsSeen = turnsTaken.getAsInt();
        }
        report(false);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
