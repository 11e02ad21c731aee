package org.marey.engine.search;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.marey.engine.search.proof.Allowance;
import org.marey.engine.search.tree.Crew;
import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.Layout;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.Suffixes;
import org.marey.engine.search.tree.Tail;

/**
 * Improves a timetable by freeing a few neighbouring trains and searching their places anew. Each
 * method offers what it finds to the suffixes.
 */
final class Improver {
  private static final int FEWEST = 2;
  private static final int MOST = 12;
  private static final long WORK_PER_TRY = 300_000;
  private static final long WORK_PER_EVENT = 100;
  private static final long DIVE_WORK_PER_EVENT = 2_000;

  private final Layout layout;
  private final Suffixes suffixes;
  private final BooleanSupplier stop;
  private final SplittableRandom random;
  private Crew crew;
  private double size = 3;

  Improver(Layout layout, Suffixes suffixes, long seed, BooleanSupplier stop) {
    this.layout = layout;
    this.suffixes = suffixes;
    this.stop = stop;
    random = new SplittableRandom(seed);
  }

  long nodes() {
    return crew == null ? 0 : crew.nodes();
  }

  /** Goes through the trains from first to last, taking the milder answer to each conflict. */
  long dive(long leastBudget, BooleanSupplier end) {
    long budget = Math.max(leastBudget, DIVE_WORK_PER_EVENT * layout.events().count());
    Goal goal = pursue(Goal.toProve(suffixes, 0, Suffixes.IMPOSSIBLE, new Allowance(budget, end)));
    suffixes.raise(0, goal.proven());
    return goal.spent();
  }

  /** Fits one more train in front of the best timetable of the later ones. */
  long insert(int first) {
    BitSet free = new BitSet();
    free.set(first);
    return search(first, suffixes.best(first + 1), free, suffixes.delay(first)).spent();
  }

  /** Frees trains among the first {@code span} of a suffix that has a timetable. */
  long improve(int first, int span) {
    return refine(suffixes.best(first), Math.min(span, layout.trains() - first)).spent();
  }

  /** Frees trains anywhere in a timetable of all trains, to beat that timetable. */
  Goal refine(Tail model) {
    return refine(model, layout.trains());
  }

  private Goal refine(Tail model, int span) {
    BitSet free = pick(model.first(), span, (int) Math.round(size));
    Goal goal = search(model.first(), model, free, model.delay());
    // Aims at neighbourhoods that can just be searched to the end.
    size = Math.max(FEWEST, Math.min(MOST, size + (goal.isFinished() ? 0.1 : -0.3)));
    return goal;
  }

  /** Forces two trains to change places, for no more than that much extra delay. */
  Goal swap(Tail model, long leeway) {
    int train = random.nextInt(layout.trains());
    int gates = layout.gates().count();
    int gate =
        switch (random.nextInt(3)) {
          case 0 -> 0;
          case 1 -> gates - 1;
          default -> random.nextInt(gates);
        };
    BitSet free = new BitSet();
    free.set(train);
    free.set(Math.min(layout.trains() - 1, Math.max(0, train + random.nextInt(-2, 3))));
    Neighbourhood neighbourhood = new Neighbourhood(layout, model, free);
    neighbourhood.swap(train, gate, (random.nextBoolean() ? 1 : -1) * random.nextInt(1, 3));
    return pursue(
        Goal.toImprove(
            suffixes,
            0,
            neighbourhood,
            model.delay() + leeway + 1,
            new Allowance(workPerTry() / 10, stop)));
  }

  /** Searches where two timetables of all trains differ, to beat both. */
  Goal blend(Tail one, Tail other) {
    Neighbourhood both = new Neighbourhood(layout, one, new BitSet());
    both.blend(other);
    return pursue(
        Goal.toImprove(
            suffixes,
            0,
            both,
            Math.min(one.delay(), other.delay()),
            new Allowance(20 * workPerTry(), stop)));
  }

  private long workPerTry() {
    return WORK_PER_TRY + WORK_PER_EVENT * layout.events().count();
  }

  private BitSet pick(int first, int span, int count) {
    int width = Math.min(span, count + random.nextInt(count + 1));
    int from = first + Math.max(0, Math.min(span - width, random.nextInt(span) - width / 2));
    BitSet free = new BitSet();
    while (free.cardinality() < Math.min(count, width)) {
      free.set(from + random.nextInt(width));
    }
    return free;
  }

  private Goal search(int first, Tail model, BitSet free, long ceiling) {
    free.set(0, first);

    return pursue(
        Goal.toImprove(
            suffixes,
            first,
            new Neighbourhood(layout, model, free),
            ceiling,
            new Allowance(workPerTry(), stop)));
  }

  private Goal pursue(Goal goal) {
    if (crew == null) {
      crew = new Crew(layout);
    }
    crew.pursue(goal);
    return goal;
  }
}
