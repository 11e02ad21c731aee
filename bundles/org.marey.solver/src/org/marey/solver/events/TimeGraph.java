package org.marey.solver.events;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The trains' earliest times under a stack of decisions, and what they cost. Each decision carries
 * a label, and each time can name the labels that it rests on. Use: {@link #mark}, add decisions,
 * {@link #propagate}, and later {@link #undo}.
 */
public abstract class TimeGraph {
  /** The label of what holds in any case, and so is never part of a reason. */
  public static final int GIVEN = -1;

  /** A count of steps that stands in for time, and is the same on every run. */
  protected long work;

  private final long[] cost;
  private final long[] movedIn;
  private final Ints moved = new Ints();
  private final Ints marks = new Ints();
  private long[] costsBefore = new long[64];
  private long totalCost;
  private long epoch = 1;

  protected TimeGraph(int trains) {
    cost = new long[trains];
    movedIn = new long[trains];
  }

  /** How much more the train costs than at its floors. */
  public final long cost(int train) {
    return cost[train];
  }

  public final long totalCost() {
    return totalCost;
  }

  public final long work() {
    return work;
  }

  /** How many trains have moved since the last mark. One may be listed twice. */
  public final int movedCount() {
    return moved.size() - marks.get(marks.size() - 1);
  }

  /** One of those trains, the last to move first. */
  public final int movedTrain(int index) {
    return moved.get(moved.size() - 1 - index);
  }

  /** The cost that this train had before it moved. */
  public final long costBefore(int index) {
    return costsBefore[moved.size() - 1 - index];
  }

  /** Opens a level that {@link #undo} takes back. */
  public void mark() {
    marks.add(moved.size());
    epoch++;
  }

  /** Goes back to the last mark. */
  public void undo() {
    for (int kept = marks.pop(); moved.size() > kept; ) {
      int train = moved.pop();
      setCost(train, costsBefore[moved.size()]);
    }
    epoch++;
  }

  /**
   * Raises the times to fit the new decisions. Once the total cost reaches {@code enough} it stops
   * early: the times are then still lower bounds, but the level must be undone.
   *
   * @return false at a dead end: a cycle that gains time, or a passed latest time
   */
  public abstract boolean propagate(long enough);

  /** Names the labels that the train's cost rests on. */
  public abstract void explainCost(int train, IntConsumer labels);

  /** The times as reasons, or null if only labels can be. */
  public LeastTimes leastTimes() {
    return null;
  }

  /** Names the labels that led to the last dead end. */
  public abstract void explainDeadEnd(IntConsumer labels);

  /** Whether the train is listed as moved since the last mark or undo. */
  protected final boolean hasMoved(int train) {
    return movedIn[train] == epoch;
  }

  /** Lists the train as moved. This must come before its cost changes. */
  protected final void noteMove(int train) {
    if (moved.size() == costsBefore.length) {
      costsBefore = Arrays.copyOf(costsBefore, 2 * moved.size());
    }
    movedIn[train] = epoch;
    costsBefore[moved.size()] = cost[train];
    moved.add(train);
  }

  protected final void setCost(int train, long now) {
    totalCost += now - cost[train];
    cost[train] = now;
  }
}
