package org.marey.engine.search.tree;

/**
 * What a finished part of the tree has proven: wherever all these choices are made, the trains from
 * number {@code from} on have at least this much delay between them. It holds in the suffix where
 * it was learned and in every longer one, since more trains only add rules.
 */
record Lesson(int[] choices, int from, long delay, int suffix) {
  boolean restsOn(int choice) {
    for (int made : choices) {
      if (made == choice) {
        return true;
      }
    }
    return false;
  }
}
