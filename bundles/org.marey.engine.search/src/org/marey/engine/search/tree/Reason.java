package org.marey.engine.search.tree;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.marey.solver.events.Ints;

/** Collects the choices that a new lesson rests on, each once. */
final class Reason implements IntConsumer {
  private final Ints choices = new Ints();
  private long[] seenIn = new long[0];
  private long round;

  void clear() {
    round++;
    choices.truncate(0);
  }

  /** Keeps both answers to this question out. */
  void exclude(int choice) {
    isNew(choice);
    isNew(Choices.opposite(choice));
  }

  void addAll(Lesson lesson) {
    for (int choice : lesson.choices()) {
      accept(choice);
    }
  }

  @Override
  public void accept(int choice) {
    if (isNew(choice)) {
      choices.add(choice);
    }
  }

  Lesson conclude(int from, long delay, int suffix) {
    return new Lesson(choices.toArray(), from, delay, suffix);
  }

  private boolean isNew(int choice) {
    if (choice >= seenIn.length) {
      seenIn = Arrays.copyOf(seenIn, 2 * choice + 64);
    }
    boolean unseen = seenIn[choice] != round;
    seenIn[choice] = round;
    return unseen;
  }
}
