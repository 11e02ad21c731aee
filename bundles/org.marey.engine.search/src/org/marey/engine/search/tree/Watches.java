package org.marey.engine.search.tree;

import java.util.Arrays;
import java.util.function.Consumer;
import org.marey.solver.events.LeastTimes;
import org.marey.solver.events.TimeGraph;

/**
 * Stores lessons, and finds those whose conditions a step has completed. Each lesson watches one
 * condition that does not hold, and is looked at only when that one does. Most steps are only tried
 * and taken back, so a watch also remembers a second condition, and is not moved until the search
 * stays.
 */
final class Watches {
  /** Keeps memory flat. At this many, the half that has lain unused the longest is forgotten. */
  private static final int MOST_LESSONS = 20_000;

  /** The fields of a watch. Its own subject is that of its list. */
  private static final int LEAST = 0;

  private static final int LESSON = 1;
  private static final int OTHER_SUBJECT = 2;
  private static final int OTHER_LEAST = 3;
  private static final int WATCH = 4;

  private final SearchModel model;
  private final TimeGraph graph;
  private final LeastTimes leastTimes;
  private final int[] time;
  private boolean[] made = new boolean[0];

  /** Lists of watches, each after its length in ints. */
  private int[][] byChoice = new int[0][];

  private int[][] byEvent;
  private final boolean[] isWatched;

  private StoredLesson[] stored = new StoredLesson[64];
  private int count;
  private long work;

  Watches(SearchModel model, TimeGraph graph) {
    this.model = model;
    this.graph = graph;
    leastTimes = graph.leastTimes();
    time = leastTimes == null ? null : leastTimes.now();
    isWatched = new boolean[model.trains()];
  }

  long work() {
    return work;
  }

  boolean isMade(int choice) {
    return choice < made.length && made[choice];
  }

  void setMade(int choice, boolean isMade) {
    reserve(choice);
    made[choice] = isMade;
  }

  void add(StoredLesson lesson) {
    int[] pairs = lesson.conditions;
    if (pairs.length == 0) {
      return;
    }
    if (count == MOST_LESSONS) {
      forget();
    }
    if (count == stored.length) {
      stored = Arrays.copyOf(stored, 2 * count);
    }
    for (int choice : lesson.lesson.choices()) {
      reserve(choice);
    }
    stored[count] = lesson;
    int open = Math.max(0, farthest(pairs));
    watch(count++, pairs[open], pairs[open + 1]);
  }

  /**
   * Goes through the watches that the last step has met.
   *
   * @param complete takes the lessons whose conditions all hold; null to move the watches instead
   */
  void follow(int step, Consumer<StoredLesson> complete) {
    if (step != Node.JOIN && byChoice[step] != null) {
      follow(byChoice[step], -1, 0, complete);
    }
    for (int index = byEvent == null ? 0 : graph.movedCount(); index > 0; index--) {
      int train = graph.movedTrain(index - 1);
      int end = isWatched[train] ? model.firstSlot(train + 1) : 0;
      for (int event = model.firstSlot(train); event < end; event++) {
        int[] list = byEvent[event];
        if (list != null && list[0] > 0) {
          int before = leastTimes.atMark(event);
          if (before < time[event]) {
            follow(list, before, time[event], complete);
          }
        }
      }
    }
  }

  private void follow(int[] list, int before, int now, Consumer<StoredLesson> complete) {
    work += 2 + (list[0] >> 3);
    for (int at = list[0] + 1 - WATCH; at > 0; at -= WATCH) {
      if (list[at + LEAST] <= now && list[at + LEAST] > before) {
        if (complete == null) {
          move(list, at);
        } else if (holds(list[at + OTHER_SUBJECT], list[at + OTHER_LEAST])) {
          check(list, at, complete);
        }
      }
    }
  }

  private void check(int[] list, int at, Consumer<StoredLesson> complete) {
    StoredLesson lesson = stored[list[at + LESSON]];
    if (--lesson.checksLeft < 0) {
      remove(list, at);
      return;
    }
    int[] pairs = lesson.conditions;
    int open = farthest(pairs);
    if (open < 0) {
      complete.accept(lesson);
    } else {
      list[at + OTHER_SUBJECT] = pairs[open];
      list[at + OTHER_LEAST] = pairs[open + 1];
    }
  }

  /** After {@link #check}, the other condition holds only if all do. */
  private void move(int[] list, int at) {
    int subject = list[at + OTHER_SUBJECT];
    int least = list[at + OTHER_LEAST];
    if (!isExcluded(subject) && !holds(subject, least)) {
      watch(list[at + LESSON], subject, least);
      remove(list, at);
    }
  }

  private static void remove(int[] list, int at) {
    list[0] -= WATCH;
    for (int field = 0; field < WATCH; field++) {
      list[at + field] = list[list[0] + 1 + field];
    }
  }

  private boolean holds(int subject, int least) {
    return subject < 0 ? made[~subject] : time[subject] >= least;
  }

  private boolean isExcluded(int subject) {
    return subject < 0 && made[Choices.opposite(~subject)];
  }

  /** The place of the condition that is likely to stay open the longest, or -1 if all hold. */
  private int farthest(int[] pairs) {
    boolean[] isMade = made;
    int open = -1;
    int index = 0;
    work += 6 + (pairs.length >> 3);
    for (; index < pairs.length && pairs[index] < 0; index += 2) {
      if (!isMade[~pairs[index]]) {
        if (isMade[~pairs[index] ^ 1]) {
          return index;
        }
        open = index;
      }
    }
    if (open >= 0) {
      return open;
    }
    for (int most = 0; index < pairs.length; index += 2) {
      int missing = pairs[index + 1] - time[pairs[index]];
      if (missing > most) {
        most = missing;
        open = index;
      }
    }
    return open;
  }

  private void watch(int number, int subject, int least) {
    if (subject >= 0) {
      byEvent = byEvent == null ? new int[time.length][] : byEvent;
      isWatched[leastTimes.trainOf(subject)] = true;
    }
    int[][] lists = subject < 0 ? byChoice : byEvent;
    int key = subject < 0 ? ~subject : subject;
    int[] list = lists[key] == null ? new int[1 + 2 * WATCH] : lists[key];
    if (list[0] + 1 == list.length) {
      list = Arrays.copyOf(list, 2 * list[0] + 1);
    }
    lists[key] = list;
    int at = list[0] + 1;
    list[at + LEAST] = least;
    list[at + LESSON] = number;
    list[at + OTHER_SUBJECT] = subject;
    list[at + OTHER_LEAST] = least;
    list[0] += WATCH;
    work += 4;
  }

  private void forget() {
    long[] uses = new long[count];
    Arrays.setAll(uses, number -> stored[number].isDropped() ? 0 : stored[number].lastUse);
    long[] sorted = uses.clone();
    Arrays.sort(sorted);
    int[] numbers = new int[count];
    count = 0;
    for (int number = 0; number < numbers.length; number++) {
      numbers[number] = uses[number] > sorted[sorted.length / 2] ? count : -1;
      if (numbers[number] >= 0) {
        stored[count++] = stored[number];
      }
    }
    Arrays.fill(stored, count, numbers.length, null);
    renumber(byChoice, numbers);
    if (byEvent != null) {
      renumber(byEvent, numbers);
    }
  }

  private static void renumber(int[][] lists, int[] numbers) {
    for (int key = 0; key < lists.length; key++) {
      int[] list = lists[key];
      int size = 0;
      for (int at = 1; list != null && at <= list[0]; at += WATCH) {
        if (numbers[list[at + LESSON]] >= 0) {
          list[at + LESSON] = numbers[list[at + LESSON]];
          System.arraycopy(list, at, list, size + 1, WATCH);
          size += WATCH;
        }
      }
      // Watches wander, so a list that kept its room would in time grow for all lessons.
      lists[key] = size == 0 ? null : Arrays.copyOf(list, size + 1);
      if (size > 0) {
        lists[key][0] = size;
      }
    }
  }

  private void reserve(int choice) {
    if (choice >= made.length) {
      made = Arrays.copyOf(made, 2 * choice + 64);
      byChoice = Arrays.copyOf(byChoice, made.length);
    }
  }
}
