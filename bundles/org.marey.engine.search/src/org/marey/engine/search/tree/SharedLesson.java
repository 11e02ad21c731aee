package org.marey.engine.search.tree;

/** A lesson on its way to another thread, which numbers the choices in its own way. */
record SharedLesson(long[] keys, Lesson lesson) {
  static SharedLesson of(Lesson lesson, Choices choices) {
    long[] keys = new long[lesson.choices().length];
    for (int index = 0; index < keys.length; index++) {
      keys[index] = choices.key(lesson.choices()[index]);
    }
    return new SharedLesson(keys, lesson);
  }

  Lesson in(Choices choices) {
    int[] numbers = new int[keys.length];
    for (int index = 0; index < keys.length; index++) {
      numbers[index] = choices.byKey(keys[index]);
    }
    return lesson.withChoices(numbers);
  }
}
