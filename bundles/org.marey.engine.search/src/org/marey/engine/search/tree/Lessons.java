package org.marey.engine.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.marey.solver.events.Ints;

/**
 * The choices made, and the stored lessons that they bring into force. Each lesson watches one of
 * its choices that is not made, and is looked at only when that one is. Memory is capped: when it
 * is full, the half that has lain unused the longest is forgotten.
 */
final class Lessons {
  private static final int MOST = 20_000;

  /** Per train, what the strongest lesson in force says of the trains from it on. */
  final long[] delayFrom;

  private final Lesson[] inForce;
  private final List<Lesson> replaced = new ArrayList<>();
  private final Ints replacedAt = new Ints();
  private boolean[] made = new boolean[0];
  private Ints[] watchers = new Ints[0];
  private final List<Lesson> stored = new ArrayList<>();

  /** The choices of each stored lesson, one step nearer to hand. */
  private int[][] conditions = new int[64][];

  private long[] lastUse = new long[64];
  private Lesson impossibility;
  private long work;

  Lessons(int trains) {
    inForce = new Lesson[trains + 1];
    delayFrom = new long[trains + 1];
  }

  long work() {
    return work;
  }

  boolean isMade(int choice) {
    return choice < made.length && made[choice];
  }

  Lesson inForce(int from) {
    return inForce[from];
  }

  /** A lesson that the last choice has brought into force and that leaves no timetable, or null. */
  Lesson impossibility() {
    return impossibility;
  }

  int mark() {
    return replacedAt.size();
  }

  void make(int choice, int suffix) {
    reserve(choice);
    made[choice] = true;
    Ints watching = watchers[choice];
    if (watching == null) {
      return;
    }
    work += 8L * watching.size();
    int kept = 0;
    for (int index = 0; index < watching.size(); index++) {
      int number = watching.get(index);
      int open = openChoice(conditions[number]);
      if (open >= 0) {
        watch(open, number);
      } else {
        watching.set(kept++, number);
        enforce(number, suffix);
      }
    }
    watching.truncate(kept);
  }

  void unmake(int choice) {
    made[choice] = false;
  }

  void undo(int mark) {
    impossibility = null;
    while (replacedAt.size() > mark) {
      int from = replacedAt.pop();
      inForce[from] = replaced.remove(replaced.size() - 1);
      delayFrom[from] = inForce[from] == null ? 0 : inForce[from].delay();
    }
  }

  void store(Lesson lesson) {
    if (stored.size() == MOST) {
      forget();
    }
    int number = stored.size();
    if (number == lastUse.length) {
      lastUse = Arrays.copyOf(lastUse, 2 * number);
      conditions = Arrays.copyOf(conditions, 2 * number);
    }
    for (int choice : lesson.choices()) {
      reserve(choice);
    }
    stored.add(lesson);
    conditions[number] = lesson.choices();
    lastUse[number] = ++work;
    int open = openChoice(lesson.choices());
    watch(open >= 0 ? open : lesson.choices()[0], number);
  }

  private void enforce(int number, int suffix) {
    Lesson lesson = stored.get(number);
    int from = lesson.from();
    if (lesson.suffix() >= suffix && lesson.delay() > delayFrom[from]) {
      replacedAt.add(from);
      replaced.add(inForce[from]);
      inForce[from] = lesson;
      delayFrom[from] = lesson.delay();
      lastUse[number] = work;
      impossibility = lesson.delay() >= Suffixes.IMPOSSIBLE ? lesson : impossibility;
    }
  }

  /** One whose opposite is made will stay open the longest. */
  private int openChoice(int[] choices) {
    for (int choice : choices) {
      if (made[Choices.opposite(choice)]) {
        return choice;
      }
    }
    for (int index = choices.length - 1; index >= 0; index--) {
      if (!made[choices[index]]) {
        return choices[index];
      }
    }
    return -1;
  }

  private void watch(int choice, int number) {
    if (watchers[choice] == null) {
      watchers[choice] = new Ints();
    }
    watchers[choice].add(number);
  }

  private void forget() {
    long[] uses = Arrays.copyOf(lastUse, stored.size());
    Arrays.sort(uses);
    long median = uses[uses.length / 2];
    int[] renumbered = new int[uses.length];
    int kept = 0;
    for (int number = 0; number < uses.length; number++) {
      renumbered[number] = lastUse[number] > median ? kept : -1;
      if (renumbered[number] >= 0) {
        stored.set(kept, stored.get(number));
        conditions[kept] = conditions[number];
        lastUse[kept++] = lastUse[number];
      }
    }
    stored.subList(kept, stored.size()).clear();
    Ints[] old = watchers;
    watchers = new Ints[old.length];
    for (int choice = 0; choice < old.length; choice++) {
      for (int index = 0; old[choice] != null && index < old[choice].size(); index++) {
        if (renumbered[old[choice].get(index)] >= 0) {
          watch(choice, renumbered[old[choice].get(index)]);
        }
      }
    }
  }

  private void reserve(int choice) {
    if (choice >= made.length) {
      made = Arrays.copyOf(made, 2 * choice + 64);
      watchers = Arrays.copyOf(watchers, made.length);
    }
  }
}
