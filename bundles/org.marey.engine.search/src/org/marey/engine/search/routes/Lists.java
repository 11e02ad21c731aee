package org.marey.engine.search.routes;

import org.marey.solver.events.Ints;

/** Collects a list of ints for each of many owners, without an object for each while it grows. */
final class Lists {
  private static final int[] EMPTY = {};

  private final Ints owners = new Ints();
  private final Ints values = new Ints();
  private final int[] sizes;
  private final int[] lastValues;

  Lists(int count) {
    sizes = new int[count];
    lastValues = new int[count];
  }

  void add(int owner, int value) {
    owners.add(owner);
    values.add(value);
    sizes[owner]++;
    lastValues[owner] = value;
  }

  /** The value that was added last for the owner, or -1. */
  int last(int owner) {
    return sizes[owner] == 0 ? -1 : lastValues[owner];
  }

  /** Each in the order in which it was filled. */
  int[][] toArrays() {
    int[][] lists = new int[sizes.length][];
    for (int owner = 0; owner < lists.length; owner++) {
      lists[owner] = sizes[owner] == 0 ? EMPTY : new int[sizes[owner]];
    }
    int[] filled = new int[sizes.length];
    for (int index = 0; index < owners.size(); index++) {
      lists[owners.get(index)][filled[owners.get(index)]++] = values.get(index);
    }
    return lists;
  }
}
