package org.marey.engine.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;

/**
 * One thread's annealing through the timetables of all trains, in rounds that end cold. A round
 * starts from a fresh timetable, or hot from the thread's best. It tends to gain in some hours of
 * the day and lose in others, so its end is blended with that best. After some rounds without a
 * gain it starts anew.
 */
final class Annealing {
  private static final int PATIENCE = 3;

  /** The heat for a fresh timetable, which needs only polishing. */
  private static final double WARM = 0.3;

  private final Improver improver;
  private final Suffixes suffixes;
  private final int trains;
  private final SplittableRandom random;
  private final BeamRestarts restarts;
  private final Moves moves;
  private final boolean followsBest;
  private SuffixTimetable origin;
  private SuffixTimetable home;
  private SuffixTimetable current;
  private long homeBefore;

  /** The first round is cold: on a long day it may be the only one. */
  private double heat;

  private int made;
  private int rounds;
  private int idleRounds;
  private long work;

  /**
   * Off a corridor a timetable takes long to become good, so the first thread always works on the
   * best one, and only the others start anew.
   */
  Annealing(
      Improver improver, SearchModel model, Suffixes suffixes, long seed, boolean firstThread) {
    this.improver = improver;
    this.suffixes = suffixes;
    trains = model.trains();
    random = new SplittableRandom(seed);
    restarts = new BeamRestarts(model, suffixes, random.split());
    moves =
        model.isCorridor()
            ? new CorridorMoves(improver, trains, random.split())
            : new RegionMoves(improver, model, random.split());
    followsBest = firstThread && !model.isCorridor();
  }

  /**
   * Needs a timetable of all trains, and offers what it finds to the suffixes. Returns its work.
   */
  long move(BooleanSupplier stop) {
    if (origin == null) {
      origin = suffixes.best(0);
      startOver();
    }
    double cooled = (double) made++ / moves.roundLength(rounds);
    long spent = cooled < 1 ? step(cooled) : endRound() + startRound(stop);
    work += spent;
    return spent;
  }

  private long step(double cooled) {
    double leeway = (1 - cooled) * heat * suffixes.delay(0) / trains * random.nextExponential();
    return follow(moves.make(current, (long) leeway));
  }

  private long endRound() {
    long spent = follow(improver.blend(home, current));
    idleRounds = home.delay() < homeBefore ? 0 : idleRounds + 1;
    homeBefore = home.delay();
    rounds++;
    spent += improver.blend(suffixes.best(0), home).spent();
    if (followsBest) {
      home = suffixes.best(0);
    } else if (idleRounds == PATIENCE) {
      startOver();
    }
    return spent;
  }

  private long startRound(BooleanSupplier stop) {
    long before = restarts.work();
    Optional<SuffixTimetable> fresh = restarts.next(work, stop);
    current = fresh.orElse(home);
    home = current.delay() < home.delay() ? current : home;
    heat = fresh.isPresent() ? WARM : moves.heat();
    made = 0;
    return restarts.work() - before;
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
    rounds /= 2;
  }
}
