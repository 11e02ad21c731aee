package org.marey.engine.search.tree;

import java.util.List;

/** The way from the root to a part of the tree that one thread gives to another. */
record Branch(Goal goal, List<Step> steps) {
  /**
   * One step on that way.
   *
   * @param key of the choice, or {@link Node#JOIN}
   * @param other the lesson of the other answer, if that is refuted
   * @param fork if another thread has the other answer
   */
  record Step(long key, SharedLesson other, Fork fork) {}
}
