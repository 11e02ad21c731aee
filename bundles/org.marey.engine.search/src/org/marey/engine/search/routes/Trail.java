package org.marey.engine.search.routes;

import java.util.Arrays;

/** Writes to int arrays so that the writes can be taken back. */
final class Trail {
  private int[][] arrays = new int[256][];
  private int[] places = new int[256];
  private int[] values = new int[256];
  private int size;

  int size() {
    return size;
  }

  void set(int[] array, int place, int value) {
    if (array[place] == value) {
      return;
    }
    if (size == places.length) {
      arrays = Arrays.copyOf(arrays, 2 * size);
      places = Arrays.copyOf(places, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    arrays[size] = array;
    places[size] = place;
    values[size++] = array[place];
    array[place] = value;
  }

  /** Takes back all writes since it had that size. */
  void undo(int kept) {
    while (size > kept) {
      size--;
      arrays[size][places[size]] = values[size];
    }
  }
}
