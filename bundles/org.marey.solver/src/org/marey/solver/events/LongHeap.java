package org.marey.solver.events;

import java.util.Arrays;

/** A priority queue of longs, the least first, that does not box. */
public final class LongHeap {
  private long[] values = new long[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    int place = size++;
    for (; place > 0 && values[place - 1 >> 1] > value; place = place - 1 >> 1) {
      values[place] = values[place - 1 >> 1];
    }
    values[place] = value;
  }

  /** Removes the least. */
  public long poll() {
    long least = values[0];
    long value = values[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && values[child + 1] < values[child] ? 1 : 0;
      if (values[child] >= value) {
        break;
      }
      values[place] = values[child];
      place = child;
    }
    values[place] = value;
    return least;
  }
}
