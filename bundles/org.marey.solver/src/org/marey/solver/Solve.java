package org.marey.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.marey.solver.engine.Memory;
import org.marey.solver.snapshot.Network;

/**
 * One solve: shares the threads and the time among the parts. Each gets a fair share of what is
 * left when its turn comes, and those that it did not suffice for get another turn.
 */
final class Solve {
  private static final long REPORT_INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long SHORTEST_ROUND = TimeUnit.MILLISECONDS.toNanos(20);
  private static final long TRUE_BOUND_TIME = TimeUnit.MILLISECONDS.toNanos(200);

  /** How long an engine may ignore a stop before the solve returns without it. */
  private static final long GRACE = TimeUnit.SECONDS.toNanos(2);

  private final SolveOptions options;
  private final SolveListener listener;
  private final List<PartRun> runs = new ArrayList<>();
  private final long started = System.nanoTime();
  private final long deadline;
  private final AtomicInteger busyWorkers = new AtomicInteger();
  private volatile boolean stopped;
  private volatile Throwable failure;
  private long lastReport = started;
  private boolean over;

  Solve(List<Network> parts, SolveOptions options, SolveListener listener) {
    this.options = options;
    this.listener = listener;
    deadline = started + options.timeLimit().toNanos();
    Memory memory = options.memoryOrNew();
    parts.forEach(part -> runs.add(new PartRun(part, options, memory, this)));
  }

  Result run() {
    boolean heuristic = runs.stream().anyMatch(PartRun::isHeuristic);
    // A bound under heuristic rules is no true bound, so a little time goes to one without them.
    long reserve = heuristic ? Math.min(TRUE_BOUND_TIME, (deadline - started) / 10) : 0;
    round(PartRun::isOpen, deadline - reserve, false);
    while (!isStopped()
        && deadline - reserve - System.nanoTime() > SHORTEST_ROUND
        && runs.stream().anyMatch(PartRun::wantsMoreTime)) {
      round(PartRun::wantsMoreTime, deadline - reserve, false);
    }
    if (heuristic && !isStopped()) {
      round(PartRun::lacksTrueBound, Math.min(deadline, System.nanoTime() + reserve), true);
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
    return finish();
  }

  boolean isStopped() {
    return stopped || listener.isCancelled();
  }

  /** Ends the solve. A plug-in's fault may come on any of the engine's threads. */
  synchronized void fail(Throwable fault) {
    if (failure == null) {
      failure = fault;
    }
    stopped = true;
  }

  int threadsForOnePart() {
    return Math.max(1, options.threads() / Math.max(1, busyWorkers.get()));
  }

  synchronized void report(boolean important) {
    long now = System.nanoTime();
    if (listener != SolveListener.NONE
        && !over
        && (important || now - lastReport >= REPORT_INTERVAL)) {
      lastReport = now;
      listener.progressed(result());
    }
  }

  private synchronized Result finish() {
    over = true;
    return result();
  }

  private Result result() {
    return new Result(
        runs.stream().map(PartRun::result).toList(), options, (System.nanoTime() - started) / 1e9);
  }

  private void round(Predicate<PartRun> due, long end, boolean withoutHeuristics) {
    // Small parts first: the time that they leave goes to the large ones.
    List<PartRun> queue =
        runs.stream().filter(due).sorted(Comparator.comparingInt(PartRun::size)).toList();
    int workers = Math.min(options.threads(), queue.size());
    AtomicInteger next = new AtomicInteger();
    busyWorkers.set(workers);
    Runnable work =
        () -> {
          try {
            for (int turn = next.getAndIncrement();
                turn < queue.size() && failure == null;
                turn = next.getAndIncrement()) {
              long now = System.nanoTime();
              int turnsLeft = (queue.size() - turn + workers - 1) / workers;
              PartRun run = queue.get(turn);
              run.attempt(now + (end - now) / turnsLeft, withoutHeuristics);
              if (run.result().status() == Status.INFEASIBLE) {
                stopped = true;
              }
            }
          } catch (RuntimeException | Error fault) {
            fail(fault);
          } finally {
            busyWorkers.decrementAndGet();
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (int worker = 0; worker < workers; worker++) {
      Thread thread = new Thread(work, "Marey solver " + (worker + 1));
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    await(threads, next);
  }

  private void await(List<Thread> threads, AtomicInteger turnsTaken) {
    boolean interrupted = false;
    long lastExcused = System.nanoTime();
    int turnsSeen = 0;
    for (Thread thread : threads) {
      while (thread.isAlive() && System.nanoTime() - lastExcused < GRACE) {
        try {
          thread.join(50);
        } catch (InterruptedException stop) {
          interrupted = true;
          stopped = true;
        }
        // After a stop, parts that have had no turn still get their quick first timetable.
        if (!isStopped() && System.nanoTime() - deadline < 0 || turnsTaken.get() != turnsSeen) {
          lastExcused = System.nanoTime();
          turnsSeen = turnsTaken.get();
        }
        report(false);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
