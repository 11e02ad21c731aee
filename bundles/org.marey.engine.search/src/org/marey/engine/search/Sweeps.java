package org.marey.engine.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.legs.Beam;
import org.marey.engine.search.legs.LegLadder;
import org.marey.engine.search.proof.Allowance;
import org.marey.engine.search.tree.Layout;
import org.marey.engine.search.tree.Suffixes;
import org.marey.engine.search.tree.Tail;

/** Gives a walk fresh timetables to start from, built by ever wider beams. */
final class Sweeps {
  private static final int FIRST_WIDTH = 30;

  /** Keeps memory flat. */
  private static final int MOST_WIDTH = 2_000;

  private static final double WIDENING = 1.5;

  /** Of a walk's work. */
  private static final double SHARE = 0.5;

  /** The best charge for a train that is passed over differs from plan to plan. */
  private static final double LEAST_HARM = 0.7;

  private static final double MOST_HARM = 1.7;

  private final Layout layout;
  private final Suffixes suffixes;
  private final SplittableRandom random;
  private Beam beam;
  private double width = FIRST_WIDTH;
  private long work;

  Sweeps(Layout layout, Suffixes suffixes, SplittableRandom random) {
    this.layout = layout;
    this.suffixes = suffixes;
    this.random = random;
  }

  long work() {
    return work;
  }

  /** Sweeps if that is due in a walk of that much work, and offers the result to the suffixes. */
  Optional<Tail> next(long walkWork, BooleanSupplier stop) {
    if (work >= SHARE * walkWork || !LegLadder.suits(layout)) {
      return Optional.empty();
    }
    beam = beam == null ? new Beam(layout, suffixes) : beam;
    Allowance allowance = new Allowance(Long.MAX_VALUE, stop);
    Optional<Tail> found =
        beam.sweep((int) width, random.nextDouble(LEAST_HARM, MOST_HARM), allowance);
    found.ifPresent(suffixes::offer);
    work += allowance.spent();
    width = Math.min(MOST_WIDTH, width * WIDENING);
    return found;
  }
}
