package org.marey.engine.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.legs.BeamSearch;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;

/** Gives the annealing fresh timetables to start from, built by ever wider beams. */
final class BeamRestarts {
  private static final int FIRST_WIDTH = 5;

  /** Keeps memory flat. */
  private static final int MOST_WIDTH = 2_000;

  private static final double WIDENING = 1.2;

  /** Of the annealing's work. */
  private static final double SHARE = 0.5;

  /** The best charge for a train that is passed over differs from plan to plan. */
  private static final double LEAST_HARM = 0.7;

  private static final double MOST_HARM = 1.7;

  private final NetworkModel model;
  private final Suffixes suffixes;
  private final SplittableRandom random;
  private BeamSearch beam;
  private double width = FIRST_WIDTH;
  private long work;

  /** The model must be a corridor that suits the search by legs. */
  BeamRestarts(NetworkModel model, Suffixes suffixes, SplittableRandom random) {
    this.model = model;
    this.suffixes = suffixes;
    this.random = random;
  }

  long work() {
    return work;
  }

  /** Builds one if that is due after so much annealing, and offers the result to the suffixes. */
  Optional<SuffixTimetable> next(long annealingWork, BooleanSupplier stop) {
    if (work >= SHARE * annealingWork) {
      return Optional.empty();
    }
    beam = beam == null ? new BeamSearch(model, suffixes) : beam;
    WorkBudget budget = new WorkBudget(Long.MAX_VALUE, stop);
    Optional<SuffixTimetable> found =
        beam.sweep((int) width, random.nextDouble(LEAST_HARM, MOST_HARM), budget);
    found.ifPresent(suffixes::offer);
    work += budget.spent();
    width = Math.min(MOST_WIDTH, width * WIDENING);
    return found;
  }
}
