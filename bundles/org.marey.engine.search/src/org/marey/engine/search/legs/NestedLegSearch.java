package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.proof.NestedProblems;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.Suffixes;

/**
 * The search that builds timetables leg by leg. Problem k + 1 is the trains from k on, free to
 * stand in sidings for any time; problem 0 is all trains under every limit. What it proves and
 * finds goes to the suffixes.
 */
public final class NestedLegSearch implements NestedProblems {
  /** Beyond these sizes, its tables and situations grow too large to be of use. */
  private static final int MOST_SLOTS = 400;

  private static final int MOST_EVENTS = 200_000;

  /** The searches recurse once for each leg. */
  private static final long STACK_BYTES = 256L << 20;

  private static final int SITUATIONS_IN_WORK = 1 << 12;

  private record Worker(RelaxedLegSearch relaxedSearch, ExactLegSearch exactSearch) {}

  private final Suffixes suffixes;
  private final TrainLimits relaxed;
  private final TrainLimits exact;
  private final KnownBounds relaxedBounds;
  private final KnownBounds exactBounds;
  private final long[] suffixBound;
  private final long[] suffixDelay;
  private final AtomicIntegerArray taken = new AtomicIntegerArray(SITUATIONS_IN_WORK);
  private final List<Worker> workers = new ArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool(NestedLegSearch::thread);

  /** The model must {@link #suits suit}. */
  public NestedLegSearch(NetworkModel model, Suffixes suffixes) {
    this.suffixes = suffixes;
    relaxed = new TrainLimits(model, true);
    exact = new TrainLimits(model, false);
    relaxedBounds = new KnownBounds(relaxed);
    exactBounds = new KnownBounds(exact);
    suffixBound = new long[model.trains() + 1];
    suffixDelay = new long[model.trains() + 1];
    Arrays.fill(suffixDelay, 0, model.trains(), RemainingDelay.HOPELESS);
    grow(1);
  }

  /** The model as the corridor that it is, if this search can take it. */
  public static Optional<NetworkModel> suiting(SearchModel model) {
    return model instanceof NetworkModel network && suits(network)
        ? Optional.of(network)
        : Optional.empty();
  }

  public static boolean suits(NetworkModel model) {
    return model.isCorridor()
        && !model.hasBans()
        && model.trains() > 0
        && model.shortcuts().events().horizon() < TrainLimits.NEVER / 2
        && new StationSlots(model).slots() <= MOST_SLOTS
        && 2L * model.trains() * model.shortcuts().events().corridor().stations().size()
            <= MOST_EVENTS;
  }

  @Override
  public int count() {
    return suffixBound.length + 1;
  }

  @Override
  public long bound(int problem) {
    return problem == 0
        ? suffixes.bound(0)
        : Math.max(suffixBound[problem - 1], suffixBound[Math.min(problem, relaxed.trains)]);
  }

  @Override
  public long delay(int problem) {
    return problem == 0
        ? Math.min(RemainingDelay.HOPELESS, suffixes.delay(0))
        : Math.min(suffixDelay[problem - 1], suffixes.delay(problem - 1));
  }

  @Override
  public void inherit(int problem) {
    raise(problem, bound(problem));
  }

  @Override
  public boolean pass(int problem, long ceiling, WorkBudget budget) {
    long sought = Math.min(ceiling, delay(problem));
    List<CompletableFuture<Long>> results = new ArrayList<>();
    for (Worker worker : workers) {
      results.add(
          CompletableFuture.supplyAsync(() -> search(worker, problem, sought, budget), threads));
    }
    long proven = -1;
    for (CompletableFuture<Long> result : results) {
      proven = Math.max(proven, result.join());
    }
    raise(problem, proven);
    if (problem > 0 && proven >= 0 && proven < sought) {
      suffixDelay[problem - 1] = proven;
    }
    return proven >= 0;
  }

  @Override
  public void grow(int count) {
    while (workers.size() < count) {
      RelaxedLegSearch relaxedSearch =
          new RelaxedLegSearch(relaxed, suffixBound, relaxedBounds, taken);
      workers.add(
          new Worker(
              relaxedSearch,
              new ExactLegSearch(exact, suffixBound, suffixes, relaxedSearch, exactBounds)));
    }
  }

  @Override
  public long nodes() {
    return workers.stream().mapToLong(worker -> worker.relaxedSearch().situations()).sum();
  }

  @Override
  public void close() {
    threads.shutdown();
  }

  /** Returns a bound, or -1 if it was cut short. */
  private long search(Worker worker, int problem, long sought, WorkBudget budget) {
    try {
      long bound;
      if (problem == 0) {
        bound = worker.exactSearch().search(sought, budget);
      } else {
        Situation empty = new Situation(relaxed, problem - 1);
        worker.relaxedSearch().remaining.assess(empty, false);
        worker.relaxedSearch().raise(empty, sought, budget);
        bound = empty.bound;
      }
      return budget.isOver() ? -1 : bound;
    } finally {
      budget.end();
    }
  }

  private void raise(int problem, long proven) {
    int first = Math.max(0, problem - 1);
    suffixes.raise(first, proven);
    if (problem > 0) {
      suffixBound[first] = Math.max(suffixBound[first], proven);
    }
  }

  private static Thread thread(Runnable job) {
    Thread thread = new Thread(null, job, "Marey legs", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
