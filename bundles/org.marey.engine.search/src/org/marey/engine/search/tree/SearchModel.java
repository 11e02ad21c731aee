package org.marey.engine.search.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A problem as the tree search sees it: trains numbered so that those that meet are close in
 * number, each with a cost that can only rise as choices are made. Leaving trains out must only
 * take rules away. Immutable, and shared by all threads.
 */
public abstract class SearchModel {
  /** How many there are. */
  public abstract int trains();

  /** Where a train's values begin in a {@link SuffixTimetable}; after the last train, their end. */
  public abstract int firstSlot(int train);

  /** The number of events, by which budgets of work are scaled. */
  public abstract int size();

  /** The cost of the trains at their floors. All other costs and bounds leave it out. */
  public abstract long forcedDelay();

  /** The train's cost in a timetable's slots, which begin with slot {@code offset}. */
  public abstract long cost(int train, int[] slots, int offset);

  /** When the trains run at their floors. */
  public abstract TrainSpans spans();

  /** For one thread, with no train joined. */
  public abstract SearchState newState();

  /** The smallest groups that {@link #part} can take; each train is in one. */
  public abstract List<List<Integer>> inseparableTrains();

  /** Some whole groups alone, by their rising numbers. They keep their order, slots and costs. */
  public abstract SearchModel part(int[] trains);

  /**
   * Where two trains are in each other's way at the given times, each with a negative slack. It may
   * miss some, such as those over a choice of tracks.
   */
  public abstract List<Contact> clashes(SuffixTimetable all);

  /** Whether all trains run one way along one line, so that their numbers say who meets whom. */
  public boolean isCorridor() {
    return false;
  }

  /** A timetable of all trains that takes next to no search, if there is such a way to one. */
  public abstract Optional<SuffixTimetable> quickTimetable(BooleanSupplier stop);

  /** A lower bound that takes no search. */
  public long quickBound() {
    return 0;
  }
}
