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
      values = Arrays.copyOf(values, 2 * size);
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
    return Arrays.copyOf(values, size);
  }
}
