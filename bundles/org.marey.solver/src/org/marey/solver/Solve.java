package org.marey.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.marey.solver.engine.Budget;
import org.marey.solver.engine.Memory;
import org.marey.solver.run.SolveControl;
import org.marey.solver.snapshot.Network;

/**
 * One solve: shares the threads and the time among the parts. Each gets a fair share of what is
 * left when its turn comes, and those that it did not suffice for get another turn.
 */
final class Solve {
  private static final long SHORTEST_ROUND = TimeUnit.MILLISECONDS.toNanos(20);
  private static final long TRUE_BOUND_TIME = TimeUnit.MILLISECONDS.toNanos(200);

  private final SolveOptions options;
  private final SolveListener listener;
  private final List<PartRun> runs = new ArrayList<>();
  private final SolveControl control;
  private final AtomicInteger busyWorkers = new AtomicInteger();

  Solve(List<Network> parts, SolveOptions options, SolveListener listener) {
    this.options = options;
    this.listener = listener;
    control =
        new SolveControl(
            options.clock(), options.timeLimit(), listener::isCancelled, this::tellListener);
    Memory memory = options.memoryOrNew();
    parts.forEach(part -> runs.add(new PartRun(part, options, memory, this)));
  }

  Result run() {
    long deadline = control.deadline();
    boolean heuristic = runs.stream().anyMatch(PartRun::isHeuristic);
    // A bound under heuristic rules is no true bound, so a little time goes to one without them.
    long reserve = heuristic ? Math.min(TRUE_BOUND_TIME, options.timeLimit().toNanos() / 10) : 0;
    round(PartRun::isOpen, deadline - reserve, false);
    Predicate<PartRun> wantsMoreTime = run -> run.wantsMoreTime(deadline - reserve - control.now());
    while (!control.isStopped()
        && deadline - reserve - control.now() > SHORTEST_ROUND
        && runs.stream().anyMatch(wantsMoreTime)) {
      round(wantsMoreTime, deadline - reserve, false);
    }
    if (heuristic && !control.isStopped()) {
      round(PartRun::lacksTrueBound, Math.min(deadline, control.now() + reserve), true);
    }
    if (!control.hasFailed()) {
      runs.forEach(PartRun::approachReference);
    }
    return control.finish(this::result);
  }

  SolveControl control() {
    return control;
  }

  private int threadsForOnePart() {
    return Math.max(1, options.threads() / Math.max(1, busyWorkers.get()));
  }

  private void tellListener() {
    if (listener != SolveListener.NONE) {
      listener.progressed(result());
    }
  }

  private Result result() {
    return new Result(runs.stream().map(PartRun::result).toList(), options, control.seconds());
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
                turn < queue.size() && !control.hasFailed();
                turn = next.getAndIncrement()) {
              long now = control.now();
              int turnsLeft = (queue.size() - turn + workers - 1) / workers;
              PartRun run = queue.get(turn);
              Budget share = control.until(now + (end - now) / turnsLeft, this::threadsForOnePart);
              run.attempt(share, withoutHeuristics);
              if (run.result().status() == Status.INFEASIBLE) {
                control.stop();
              }
            }
          } finally {
            busyWorkers.decrementAndGet();
          }
        };
    control.runWorkers(workers, work, next::get);
  }
}
