package org.marey.engine.search.tree;

/**
 * What a finished part of the tree has proven: wherever all these choices are made, the trains from
 * number {@code from} on have at least this much delay between them. It stays true when earlier
 * trains join the search, since more trains only add rules.
 */
record Lesson(int[] choices, int from, long delay) {
  boolean restsOn(int choice) {
    for (int made : choices) {
      if (made == choice) {
        return true;
      }
    }
    return false;
  }
}
