package org.marey.engine.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;

/**
 * Annealing through the timetables of all trains, in rounds that end cold. A round starts from a
 * fresh sweep, or hot from the walk's best. It tends to gain in some hours of the day and lose in
 * others, so its end is blended with that best. A walk that stalls starts anew.
 */
final class Annealing {
  private static final int MOVES_PER_TRAIN = 15;
  private static final double SWAP_SHARE = 0.9;
  private static final int PATIENCE = 3;

  /** The worsening that a swap typically accepts at first, in mean delays of one train. */
  private static final double HOT = 3;

  private static final double WARM = 0.3;

  private final Improver improver;
  private final Suffixes suffixes;
  private final int trains;
  private final SplittableRandom random;
  private final BeamRestarts sweeps;
  private SuffixTimetable origin;
  private SuffixTimetable home;
  private SuffixTimetable current;
  private long homeBefore;

  /** The first round is cold: on a long day it may be the only one. */
  private double heat;

  private int moves;
  private int idleRounds;
  private long work;

  Annealing(Improver improver, SearchModel model, Suffixes suffixes, long seed) {
    this.improver = improver;
    this.suffixes = suffixes;
    trains = model.trains();
    random = new SplittableRandom(seed);
    sweeps = new BeamRestarts(model, suffixes, random.split());
  }

  /** Needs a timetable of all trains. Returns its work. */
  long move(BooleanSupplier stop) {
    if (origin == null) {
      origin = suffixes.best(0);
      startOver();
    }
    double cooled = (double) moves++ / (MOVES_PER_TRAIN * trains);
    long spent = cooled < 1 ? step(cooled) : endRound() + startRound(stop);
    work += spent;
    return spent;
  }

  private long step(double cooled) {
    double leeway = (1 - cooled) * heat * suffixes.delay(0) / trains * random.nextExponential();
    return follow(
        random.nextDouble() < SWAP_SHARE
            ? improver.swap(current, (long) leeway)
            : improver.refine(current));
  }

  private long endRound() {
    long spent = follow(improver.blend(home, current));
    idleRounds = home.delay() < homeBefore ? 0 : idleRounds + 1;
    homeBefore = home.delay();
    spent += improver.blend(suffixes.best(0), home).spent();
    if (idleRounds == PATIENCE) {
      startOver();
    }
    return spent;
  }

  private long startRound(BooleanSupplier stop) {
    long before = sweeps.work();
    Optional<SuffixTimetable> fresh = sweeps.next(work, stop);
    current = fresh.orElse(home);
    home = current.delay() < home.delay() ? current : home;
    heat = fresh.isPresent() ? WARM : HOT;
    moves = 0;
    return sweeps.work() - before;
  }

  private long follow(Goal goal) {
    if (goal.found() != null) {
      current = goal.found();
      home = current.delay() < home.delay() ? current : home;
    }
    return goal.spent();
  }

  private void startOver() {
    home = origin;
    current = origin;
    homeBefore = origin.delay();
    idleRounds = 0;
  }
}
