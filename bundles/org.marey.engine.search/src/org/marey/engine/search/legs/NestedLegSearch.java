package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.marey.engine.search.proof.NestedProblems;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.Suffixes;

/**
 * The search that builds timetables leg by leg. Rung k + 1 is the trains from k on, free to stand
 * in sidings for any time; rung 0 is all trains under every limit. What it proves and finds goes to
 * the suffixes.
 */
public final class NestedLegSearch implements NestedProblems {
  /** Beyond these sizes, its tables and situations grow too large to be of use. */
  private static final int MOST_SLOTS = 400;

  private static final int MOST_EVENTS = 200_000;

  /** The searches recurse once for each leg. */
  private static final long STACK_BYTES = 256L << 20;

  private static final int PLACES_IN_WORK = 1 << 12;

  private record Hand(Descent descent, Realisation realisation) {}

  private final Suffixes suffixes;
  private final Runs relaxed;
  private final Runs exact;
  private final Ledger relaxedLedger;
  private final Ledger exactLedger;
  private final long[] suffixBound;
  private final long[] suffixDelay;
  private final AtomicIntegerArray taken = new AtomicIntegerArray(PLACES_IN_WORK);
  private final List<Hand> hands = new ArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool(NestedLegSearch::thread);

  /** The model must {@link #suits suit}. */
  public NestedLegSearch(SearchModel model, Suffixes suffixes) {
    this.suffixes = suffixes;
    relaxed = new Runs(model, true);
    exact = new Runs(model, false);
    relaxedLedger = new Ledger(relaxed);
    exactLedger = new Ledger(exact);
    suffixBound = new long[model.trains() + 1];
    suffixDelay = new long[model.trains() + 1];
    Arrays.fill(suffixDelay, 0, model.trains(), RemainingDelay.HOPELESS);
    grow(1);
  }

  public static boolean suits(SearchModel model) {
    return model.isCorridor()
        && !model.hasBans()
        && model.trains() > 0
        && model.shortcuts().events().horizon() < Runs.NEVER / 2
        && new Sidings(model).slots() <= MOST_SLOTS
        && 2L * model.trains() * model.shortcuts().events().corridor().stations().size()
            <= MOST_EVENTS;
  }

  @Override
  public int rungs() {
    return suffixBound.length + 1;
  }

  @Override
  public long bound(int rung) {
    return rung == 0
        ? suffixes.bound(0)
        : Math.max(suffixBound[rung - 1], suffixBound[Math.min(rung, relaxed.trains)]);
  }

  @Override
  public long delay(int rung) {
    return rung == 0
        ? Math.min(RemainingDelay.HOPELESS, suffixes.delay(0))
        : Math.min(suffixDelay[rung - 1], suffixes.delay(rung - 1));
  }

  @Override
  public void inherit(int rung) {
    raise(rung, bound(rung));
  }

  @Override
  public boolean pass(int rung, long ceiling, WorkBudget allowance) {
    long sought = Math.min(ceiling, delay(rung));
    List<CompletableFuture<Long>> results = new ArrayList<>();
    for (Hand hand : hands) {
      results.add(
          CompletableFuture.supplyAsync(() -> search(hand, rung, sought, allowance), threads));
    }
    long proven = -1;
    for (CompletableFuture<Long> result : results) {
      proven = Math.max(proven, result.join());
    }
    raise(rung, proven);
    if (rung > 0 && proven >= 0 && proven < sought) {
      suffixDelay[rung - 1] = proven;
    }
    return proven >= 0;
  }

  @Override
  public void grow(int count) {
    while (hands.size() < count) {
      Descent descent = new Descent(relaxed, suffixBound, relaxedLedger, taken);
      hands.add(
          new Hand(descent, new Realisation(exact, suffixBound, suffixes, descent, exactLedger)));
    }
  }

  @Override
  public long nodes() {
    return hands.stream().mapToLong(hand -> hand.descent().situations()).sum();
  }

  @Override
  public void close() {
    threads.shutdown();
  }

  /** Returns a bound, or -1 if it was cut short. */
  private long search(Hand hand, int rung, long sought, WorkBudget allowance) {
    try {
      long bound;
      if (rung == 0) {
        bound = hand.realisation().search(sought, allowance);
      } else {
        Situation empty = new Situation(relaxed, rung - 1);
        hand.descent().outlook.assess(empty, false);
        hand.descent().raise(empty, sought, allowance);
        bound = empty.bound;
      }
      return allowance.isOver() ? -1 : bound;
    } finally {
      allowance.end();
    }
  }

  private void raise(int rung, long proven) {
    int first = Math.max(0, rung - 1);
    suffixes.raise(first, proven);
    if (rung > 0) {
      suffixBound[first] = Math.max(suffixBound[first], proven);
    }
  }

  private static Thread thread(Runnable job) {
    Thread thread = new Thread(null, job, "Marey legs", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
