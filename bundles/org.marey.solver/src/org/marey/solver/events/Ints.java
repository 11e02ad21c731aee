package org.marey.solver.events;

import java.util.Arrays;

/** A growing list of ints, so that the search neither boxes nor allocates in its loop. */
public final class Ints {
  private int[] values = new int[8];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public void add(int value) {
    if (size == values.length) {
      grow();
    }
    values[size++] = value;
  }

  public int pop() {
    return values[--size];
  }

  public void truncate(int length) {
    size = length;
  }

  public int[] toArray() {
    // Most lists are short, and for those a loop is quicker than a call of arraycopy.
    int[] copy = new int[size];
    for (int index = 0; index < copy.length; index++) {
      copy[index] = values[index];
    }
    return copy;
  }

  private void grow() {
    values = Arrays.copyOf(values, 2 * size);
  }
}
