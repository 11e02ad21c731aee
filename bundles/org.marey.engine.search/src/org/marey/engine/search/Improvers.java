package org.marey.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.Suffixes;

/** Improves the timetable of all trains, with one {@link Annealing} on each thread. */
final class Improvers {
  private static final int MOST_ADDED = 64;
  private static final double POOR_GAP = 0.2;

  private final SearchModel model;
  private final Suffixes suffixes;
  private final long seed;
  private final Progress monitor;
  private final List<Improver> improvers = new ArrayList<>();
  private final List<Annealing> annealings = new ArrayList<>();
  private final AtomicLong work = new AtomicLong();
  private final Population population;
  private boolean dived;

  Improvers(SearchModel model, Suffixes suffixes, long seed, Progress monitor) {
    this.model = model;
    this.suffixes = suffixes;
    this.seed = seed;
    this.monitor = monitor;
    population = new Population(model);
    improvers.add(new Improver(model, suffixes, seed, monitor::shouldStop));
  }

  /** That of the calling thread. */
  Improver first() {
    return improvers.get(0);
  }

  long work() {
    return work.get();
  }

  long nodes() {
    return improvers.stream().mapToLong(Improver::nodes).sum();
  }

  /** Off a corridor the dive is the better by far, but it can lose its way among deadlocks. */
  void findFirst() {
    if (!model.isCorridor() && suffixes.best(0) == null && suffixes.isOpen()) {
      first().dive(true, 0, monitor::shouldStop);
    }
    if (suffixes.best(0) == null && suffixes.isOpen()) {
      model.quickTimetable(monitor::shouldStop).ifPresent(suffixes::offer);
    }
  }

  /**
   * Lets the next run begin from the best timetable of the suffixes that are solved, unless so many
   * trains come before them that adding each would take all of its time.
   */
  void startFromSuffixes() {
    int unsolved = model.trains() - 1;
    while (unsolved >= 0 && suffixes.isSettled(unsolved)) {
      unsolved--;
    }
    grow(1);
    annealings.get(0).growFrom(unsolved < MOST_ADDED ? unsolved : -1);
  }

  /** Calls {@code afterEach} on the calling thread. */
  void run(long budget, BooleanSupplier stop, Runnable afterEach) {
    if (!suffixes.isOpen()) {
      return;
    }
    long before = work();
    // A dive is long on a large problem, and gains little on a timetable that is near the bound.
    boolean poor = suffixes.boundOfAll() < (1 - POOR_GAP) * suffixes.delay(0);
    boolean due = !dived && (poor || budget >= first().diveBudget());
    if (due || suffixes.best(0) == null) {
      dived = true;
      work.addAndGet(first().dive(false, suffixes.best(0) == null ? budget : 0, stop));
      afterEach.run();
    }
    BooleanSupplier enough =
        () ->
            work() - before >= budget
                || stop.getAsBoolean()
                || suffixes.best(0) == null
                || !suffixes.isOpen();
    grow(monitor.threads());
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (Annealing annealing : annealings.subList(1, annealings.size())) {
      others.add(
          CompletableFuture.runAsync(
              () -> improve(annealing, enough, stop, () -> {}), Improvers::onOwnThread));
    }
    improve(annealings.get(0), enough, stop, afterEach);
    others.forEach(CompletableFuture::join);
  }

  private void improve(
      Annealing annealing, BooleanSupplier enough, BooleanSupplier stop, Runnable afterEach) {
    while (!enough.getAsBoolean()) {
      work.addAndGet(annealing.move(stop));
      afterEach.run();
    }
  }

  private void grow(int threads) {
    for (int thread = annealings.size(); thread < threads; thread++) {
      if (thread == improvers.size()) {
        improvers.add(new Improver(model, suffixes, seed + thread, monitor::shouldStop));
      }
      annealings.add(
          new Annealing(improvers.get(thread), population, ~(seed + thread), thread == 0));
    }
  }

  private static void onOwnThread(Runnable job) {
    Thread thread = new Thread(job, "Marey improver");
    thread.setDaemon(true);
    thread.start();
  }
}
