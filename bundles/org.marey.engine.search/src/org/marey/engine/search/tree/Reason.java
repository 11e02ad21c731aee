package org.marey.engine.search.tree;

import java.util.Arrays;
import org.marey.solver.events.Grounds;
import org.marey.solver.events.Ints;
import org.marey.solver.events.LeastTimes;

/** Collects the conditions of a new lesson: each choice once, and no time that another implies. */
final class Reason implements Grounds {
  private final LeastTimes leastTimes;
  private final Ints choices = new Ints();
  private final Ints kept = new Ints();
  private long[] seenIn = new long[0];
  private long round;

  /** Each an event and a time, in rising order. */
  private long[] times = new long[64];

  private int timeCount;

  Reason(LeastTimes leastTimes) {
    this.leastTimes = leastTimes;
  }

  void clear() {
    round++;
    choices.truncate(0);
    timeCount = 0;
  }

  /** Keeps both answers to this question out. */
  void exclude(int choice) {
    isNew(choice);
    isNew(Choices.opposite(choice));
  }

  void addAll(Lesson lesson) {
    addChoices(lesson);
    int[] pairs = lesson.times();
    for (int index = 0; index < pairs.length; index += 2) {
      notBefore(pairs[index], pairs[index + 1]);
    }
  }

  void addChoices(Lesson lesson) {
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

  @Override
  public void notBefore(int event, int time) {
    if (timeCount == times.length) {
      times = Arrays.copyOf(times, 2 * timeCount);
    }
    long pair = (long) event << Integer.SIZE | Integer.toUnsignedLong(time ^ Integer.MIN_VALUE);
    int place = timeCount++;
    for (; place > 0 && times[place - 1] > pair; place--) {
      times[place] = times[place - 1];
    }
    times[place] = pair;
  }

  Lesson conclude(int[] trains, int from, long delay, int suffix) {
    return new Lesson(choices.toArray(), neededTimes(), trains, from, delay, suffix);
  }

  private int[] neededTimes() {
    kept.truncate(0);
    for (int index = 0; index < timeCount; index++) {
      int event = (int) (times[index] >> Integer.SIZE);
      int time = (int) times[index] ^ Integer.MIN_VALUE;
      int size = kept.size();
      if (size == 0 || !leastTimes.implies(kept.get(size - 2), kept.get(size - 1), event, time)) {
        while (size > 0
            && leastTimes.implies(event, time, kept.get(size - 2), kept.get(size - 1))) {
          size -= 2;
        }
        kept.truncate(size);
        kept.add(event);
        kept.add(time);
      }
    }
    return kept.size() == 0 ? Lesson.NONE : kept.toArray();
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
