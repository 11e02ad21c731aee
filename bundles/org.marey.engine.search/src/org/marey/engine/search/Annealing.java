package org.marey.engine.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.legs.NestedLegSearch;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;

/**
 * One thread's annealing through the timetables of all trains, in rounds that end cold. A round
 * starts hot from the thread's best, or warm from a fresh or a spliced timetable. It tends to gain
 * in some hours of the day and lose in others, so its end is blended with that best, and spliced
 * with the ends of other rounds. After some rounds without a gain it starts anew.
 */
final class Annealing {
  private static final int PATIENCE = 3;
  private static final int FIRST_ROUND = 100;
  private static final double ROUND_GROWTH = 1.3;
  private static final int LONGEST_ROUND = 5_000;
  private static final int MOVES_PER_SPLICE = 10;

  /** Splicing, which is dear on a large problem, takes no more than this of all work. */
  private static final double SPLICE_SHARE = 0.12;

  private static final int TRIES_PER_TRAIN = 15;

  /**
   * The heat is the worsening that a round typically accepts at first, in mean delays of one train.
   * The best differs from problem to problem.
   */
  private static final double LEAST_HEAT = 0.7;

  private static final double MOST_HEAT = 3;

  /** The heat for a fresh timetable, which needs only polishing. */
  private static final double WARM = 0.3;

  private final Improver improver;
  private final Suffixes suffixes;
  private final Population population;
  private final int trains;
  private final SplittableRandom random;
  private final Optional<BeamRestarts> restarts;
  private final RegionMoves moves;
  private final boolean followsBest;

  private SuffixTimetable origin;
  private SuffixTimetable home;
  private SuffixTimetable current;

  /** The best new timetable from the last splices, or null. */
  private SuffixTimetable spliced;

  private long homeBefore;

  /** The first round is cold: on a long day it may be the only one. */
  private double heat;

  private int nextSuffix = -1;
  private int made;
  private int rounds;
  private int idleRounds;
  private long work;
  private long spliceWork;

  /**
   * A timetable takes long to become good, so one thread {@code followsBest} and never starts anew.
   */
  Annealing(Improver improver, Population population, long seed, boolean followsBest) {
    this.improver = improver;
    this.population = population;
    this.followsBest = followsBest;
    SearchModel model = improver.model();
    suffixes = improver.suffixes();
    trains = model.trains();
    random = new SplittableRandom(seed);
    restarts =
        NestedLegSearch.suiting(model)
            .map(corridor -> new BeamRestarts(corridor, suffixes, random.split()));
    moves = new RegionMoves(improver, model, random.split());
  }

  /**
   * Needs a timetable of all trains, and offers what it finds to the suffixes. Returns its work.
   */
  long move(BooleanSupplier stop) {
    if (origin == null) {
      origin = suffixes.best(0);
      startOver();
    }
    if (nextSuffix >= 0) {
      return growSuffix();
    }
    double cooled = (double) made++ / roundLength();
    long spent = cooled < 1 ? step(cooled) : endRound(stop) + startRound(stop);
    work += spent;
    return spent;
  }

  /** Its next moves add one train after another in front of the suffix after this one. */
  void growFrom(int suffix) {
    nextSuffix = suffix;
  }

  private long growSuffix() {
    int first = nextSuffix--;
    long spent = suffixes.best(first + 1) == null ? 0 : improver.insert(first);
    for (int left = TRIES_PER_TRAIN; left > 0 && suffixes.best(first) != null; left--) {
      spent += improver.improve(first);
    }
    if (first == 0) {
      population.offer(home);
      home = suffixes.best(0);
      current = home;
      heat = WARM;
      made = 0;
    }
    return spent;
  }

  private int roundLength() {
    return (int) Math.min(LONGEST_ROUND, FIRST_ROUND * Math.pow(ROUND_GROWTH, rounds));
  }

  private long step(double cooled) {
    double leeway = (1 - cooled) * heat * suffixes.delay(0) / trains * random.nextExponential();
    return follow(moves.make(current, (long) leeway));
  }

  private long endRound(BooleanSupplier stop) {
    population.offer(current);
    long spent = follow(improver.blend(home, current));
    population.offer(home);
    spent += splice(stop);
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

  private long splice(BooleanSupplier stop) {
    long spent = 0;
    spliced = null;
    for (int left = roundLength() / MOVES_PER_SPLICE;
        left > 0 && spliceWork + spent < SPLICE_SHARE * work && !stop.getAsBoolean();
        left--) {
      Optional<Neighbourhood> splice = population.splice(random);
      if (splice.isPresent()) {
        Goal goal =
            improver.search(splice.get(), population.mostDelay(), 2 * improver.workPerTry());
        spent += goal.spent();
        if (goal.found() != null
            && population.offer(goal.found())
            && (spliced == null || goal.found().delay() < spliced.delay())) {
          spliced = goal.found();
        }
      }
    }
    spliceWork += spent;
    return spent;
  }

  private long startRound(BooleanSupplier stop) {
    long before = restarts.map(BeamRestarts::work).orElse(0L);
    Optional<SuffixTimetable> fresh =
        spliced != null && (!followsBest || restarts.isPresent()) && random.nextBoolean()
            ? Optional.of(spliced)
            : restarts.flatMap(beams -> beams.next(work, stop));
    current = fresh.orElse(home);
    home = current.delay() < home.delay() ? current : home;
    heat =
        fresh.isPresent()
            ? WARM
            : LEAST_HEAT * Math.pow(MOST_HEAT / LEAST_HEAT, random.nextDouble());
    made = 0;
    return restarts.map(BeamRestarts::work).orElse(0L) - before;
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
