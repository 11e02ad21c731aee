package org.marey.engine.search.tree;

/** A lesson on its way to another thread, which numbers the choices in its own way. */
record SharedLesson(long[] keys, int from, long delay, int suffix) {
  static SharedLesson of(Lesson lesson, Choices choices) {
    long[] keys = new long[lesson.choices().length];
    for (int index = 0; index < keys.length; index++) {
      keys[index] = choices.key(lesson.choices()[index]);
    }
    return new SharedLesson(keys, lesson.from(), lesson.delay(), lesson.suffix());
  }

  Lesson in(Choices choices) {
    int[] numbers = new int[keys.length];
    for (int index = 0; index < keys.length; index++) {
      numbers[index] = choices.byKey(keys[index]);
    }
    return new Lesson(numbers, from, delay, suffix);
  }
}
