package org.marey.base.sets;

/** The numbers from 0 up, in sets that can be joined. Each set is known by its lowest number. */
public final class DisjointSets {
  private final int[] parents;

  /** Each number starts in a set of its own. */
  public DisjointSets(int size) {
    parents = new int[size];
    for (int member = 0; member < size; member++) {
      parents[member] = member;
    }
  }

  /** The lowest number in the set of this one. */
  public int lowest(int member) {
    int found = member;
    while (parents[found] != found) {
      parents[found] = parents[parents[found]];
      found = parents[found];
    }
    return found;
  }

  /** Makes one set of those of the two numbers. */
  public void join(int one, int other) {
    int first = lowest(one);
    int second = lowest(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }
}
