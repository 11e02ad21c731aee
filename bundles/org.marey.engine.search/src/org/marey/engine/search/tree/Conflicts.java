package org.marey.engine.search.tree;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.marey.solver.events.Ints;

/** Finds where the trains' present times break a rule that takes a choice to keep. */
public abstract class Conflicts {
  /** Seconds beyond the least distance within which a little delay would make two trains meet. */
  public static final int CLOSE = 200;

  /**
   * Tracks that do not suffice: any timetable that makes the premises makes one of the choices.
   *
   * @param choices the mildest first; none if the dealer gave up, as the time is over
   */
  public record TrackShortage(int[] choices, int[] premises) {
    /** Whether the dealer gave up. */
    boolean isUndecided() {
      return choices.length == 0;
    }
  }

  /** Steps so far, which stand in for time. */
  public abstract long work();

  /** Lets a hard case of dealing tracks end with the search. */
  public abstract void stopWhen(BooleanSupplier stop);

  /** Is told of each train that has moved or joined, before anything is asked about it. */
  public void follow(int train) {}

  /** In seconds, when the train begins to bind others. */
  public abstract long start(int train);

  /** In seconds, the time of its last event. */
  public abstract long finish(int train);

  /**
   * Adds the questions of one train's conflicts: its own, and those with the trains {@code from} to
   * {@code end - 1}. It leaves out the trains before it that have moved too.
   */
  public abstract void find(int train, int from, int end, boolean[] moved, Ints questions);

  /** Whether a train from {@code later} on is close behind that one, or ahead of it. */
  public abstract boolean isCaught(int train, int later);

  /** Adds the pools of tracks among which the train has a choice. */
  public abstract void addPools(int train, BitSet pools);

  /** The pools in which dealing one track can decide another hours later. Do not write. */
  public abstract BitSet uncountablePools();

  /** The first of those pools whose tracks do not suffice for the trains in a range, or null. */
  public abstract TrackShortage ofTracks(int from, int end, BitSet pools);

  /** Sorts choices by their waits, which are compared in their order where they are equal. */
  protected static int[] mildestFirst(int[] choices, long[] waits) {
    for (int index = 1; index < choices.length; index++) {
      int choice = choices[index];
      long wait = waits[index];
      int place = index;
      for (; place > 0 && waits[place - 1] > wait; place--) {
        choices[place] = choices[place - 1];
        waits[place] = waits[place - 1];
      }
      choices[place] = choice;
      waits[place] = wait;
    }
    return choices;
  }
}
