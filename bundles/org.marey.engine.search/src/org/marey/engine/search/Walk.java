package org.marey.engine.search;

import java.util.SplittableRandom;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.Suffixes;
import org.marey.engine.search.tree.Tail;

/**
 * Annealing through the timetables of all trains, in rounds that start hot and end cold. A round
 * tends to gain in some hours of the day and lose in others, so its end is blended with the walk's
 * best. A walk that stalls gives what it has to the best of all, and starts anew.
 */
final class Walk {
  private static final int MOVES_PER_TRAIN = 15;
  private static final double SWAP_SHARE = 0.9;
  private static final int PATIENCE = 3;

  /** The worsening that a swap typically accepts when hot, in mean delays of one train. */
  private static final double HEAT = 3;

  private final Improver improver;
  private final Suffixes suffixes;
  private final int trains;
  private final SplittableRandom random;
  private Tail origin;
  private Tail home;
  private Tail current;
  private long homeBefore;

  /** The first round is cold: on a long day it may be the only one. */
  private double heat;

  private int moves;
  private int idleRounds;

  Walk(Improver improver, Suffixes suffixes, int trains, long seed) {
    this.improver = improver;
    this.suffixes = suffixes;
    this.trains = trains;
    random = new SplittableRandom(seed);
  }

  /** Needs a timetable of all trains. Returns its work. */
  long move() {
    if (origin == null) {
      origin = suffixes.best(0);
      startOver();
    }
    double cooled = (double) moves++ / (MOVES_PER_TRAIN * trains);
    if (cooled >= 1) {
      return endRound();
    }
    double leeway = (1 - cooled) * heat * suffixes.delay(0) / trains * random.nextExponential();
    return follow(
        random.nextDouble() < SWAP_SHARE
            ? improver.swap(current, (long) leeway)
            : improver.refine(current));
  }

  private long endRound() {
    long work = follow(improver.blend(home, current));
    idleRounds = home.delay() < homeBefore ? 0 : idleRounds + 1;
    homeBefore = home.delay();
    current = home;
    moves = 0;
    heat = HEAT;
    work += improver.blend(suffixes.best(0), home).spent();
    if (idleRounds == PATIENCE) {
      startOver();
    }
    return work;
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
