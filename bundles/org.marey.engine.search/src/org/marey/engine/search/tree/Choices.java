package org.marey.engine.search.tree;

import java.util.Arrays;
import org.marey.solver.events.Ints;

/**
 * Numbers the yes-or-no questions of the search as they come up, so that no table holds all pairs
 * of trains. A question has an even key that all threads understand. Its two answers, the choices,
 * are 2q for yes and 2q + 1 for no; every timetable makes at least one of them.
 */
public abstract class Choices {
  private long[] keys = new long[64];
  private int[] table = new int[256];
  private int questions;

  /** Per question, its two trains. */
  private final Ints trains = new Ints();

  /** The other answer to the same question. */
  public static int opposite(int choice) {
    return choice ^ 1;
  }

  /** Whether the choice is the answer yes. */
  public static boolean isYes(int choice) {
    return (choice & 1) == 0;
  }

  /** Adds to the graph what the choice means, with the choice as its label. */
  public abstract void make(int choice);

  /** About when the conflict of a question arises, at the present times. */
  public abstract long second(int question);

  /** The two trains that a question is about, by {@code which} being 0 or 1. They may be one. */
  protected abstract int trainOf(long key, int which);

  public final int count() {
    return 2 * questions;
  }

  /** The name of a choice that other threads understand too. */
  public final long key(int choice) {
    return keys[choice >> 1] | choice & 1;
  }

  public final int byKey(long key) {
    long question = key & ~1L;
    int slot = slotOf(question);
    if (table[slot] == 0) {
      add(question);
      slot = slotOf(question);
    }
    return 2 * (table[slot] - 1) + (int) (key & 1);
  }

  /** Of the trains that the choice is about, that of the lower number. */
  public final int firstTrain(int choice) {
    return trains.get(choice & ~1);
  }

  public final int secondTrain(int choice) {
    return trains.get(choice | 1);
  }

  private int slotOf(long key) {
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 33) & table.length - 1;
    while (table[slot] != 0 && keys[table[slot] - 1] != key) {
      slot = slot + 1 & table.length - 1;
    }
    return slot;
  }

  private void add(long key) {
    if (questions == keys.length) {
      keys = Arrays.copyOf(keys, 2 * questions);
      table = new int[8 * questions];
      for (int question = 0; question < questions; question++) {
        table[slotOf(keys[question])] = question + 1;
      }
    }
    keys[questions] = key;
    table[slotOf(key)] = ++questions;
    trains.add(Math.min(trainOf(key, 0), trainOf(key, 1)));
    trains.add(Math.max(trainOf(key, 0), trainOf(key, 1)));
  }
}
