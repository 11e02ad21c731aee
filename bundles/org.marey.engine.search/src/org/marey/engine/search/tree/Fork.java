package org.marey.engine.search.tree;

/**
 * A question whose two answers are searched by different threads. The later one goes on upwards.
 */
final class Fork {
  private final SharedLesson[] lessons = new SharedLesson[2];
  private volatile int closedSides;

  /** Whether work under this answer has become pointless. */
  boolean isClosed(int choice) {
    return (closedSides >> (choice & 1) & 1) != 0;
  }

  /** Hands in the lesson of one answer. Returns the other's if it is there and this was news. */
  synchronized SharedLesson handIn(int choice, SharedLesson lesson) {
    if (isClosed(choice)) {
      return null;
    }
    lessons[choice & 1] = lesson;
    closedSides |= 1 << (choice & 1);
    return lessons[Choices.opposite(choice) & 1];
  }

  /** Ends both sides, as the question did not matter. Returns false if they had ended already. */
  synchronized boolean close() {
    boolean open = closedSides != 3;
    closedSides = 3;
    return open;
  }
}
