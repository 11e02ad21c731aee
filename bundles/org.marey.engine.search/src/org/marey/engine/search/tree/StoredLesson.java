package org.marey.engine.search.tree;

/** A lesson in one thread's store, with what decides how long it stays. */
final class StoredLesson {
  /** How often a lesson's conditions are gone through at first, and for each node it refutes. */
  private static final int FIRST_CHECKS = 10;

  private static final int CHECKS_PER_USE = 30;
  private static final int MOST_CHECKS = 1 << 30;

  final Lesson lesson;

  /** Pairs of a subject and its least value: first the choices, inverted, and then the events. */
  final int[] conditions;

  int checksLeft = FIRST_CHECKS;
  long lastUse;

  StoredLesson(Lesson lesson, long now) {
    this.lesson = lesson;
    lastUse = now;
    int[] choices = lesson.choices();
    conditions = new int[2 * choices.length + lesson.times().length];
    for (int index = 0; index < choices.length; index++) {
      conditions[2 * index] = ~choices[index];
    }
    System.arraycopy(lesson.times(), 0, conditions, 2 * choices.length, lesson.times().length);
  }

  /** Whether it has cost more than it is worth, and is no longer watched. */
  boolean isDropped() {
    return checksLeft < 0;
  }

  void use(long now) {
    lastUse = now;
    checksLeft = isDropped() ? checksLeft : Math.min(MOST_CHECKS, checksLeft + CHECKS_PER_USE);
  }
}
