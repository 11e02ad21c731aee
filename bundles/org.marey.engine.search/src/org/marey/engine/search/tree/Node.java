package org.marey.engine.search.tree;

import org.marey.solver.events.Ints;
import org.marey.solver.events.TimeGraph;

/**
 * Where the search stands: the trains {@code first} to {@code end - 1} at their earliest times
 * under the choices made. Later trains join one at a time; until then, their bound stands in for
 * them.
 *
 * <p>A lesson refutes the node if the delay of the trains before its {@code from}, plus its own
 * delay, reaches the ceiling.
 */
final class Node {
  /** In place of a choice: the next train joins. */
  static final int JOIN = -1;

  private static final int[] NO_CHOICES = {};

  /** In seconds. It keeps the tightest cut from being the only one that counts in the pressure. */
  private static final double SOFTNESS = 100;

  final SearchModel model;
  final SearchState state;
  final TimeGraph graph;
  final Choices choices;
  final Lessons lessons;
  int first;
  int end;

  /** Only timetables with less delay than this are sought. */
  long ceiling;

  /** Whether anyone will ask for the {@link #pressure}, which takes a division for each cut. */
  boolean weighing;

  private final Reason reason = new Reason();
  private final Ints steps = new Ints();
  private final Ints lessonMarks = new Ints();
  private final long[] rise;
  private long[] bound;
  private boolean proving;
  private double pressure;
  private long work;

  Node(SearchModel model) {
    this.model = model;
    state = model.newState();
    graph = state.graph();
    choices = state.choices();
    lessons = new Lessons(model.trains());
    rise = new long[model.trains()];
  }

  void reset(Goal goal) {
    first = goal.first();
    end = first;
    ceiling = goal.ceiling();
    bound = goal.suffixes().bound;
    proving = goal.neighbourhood() == null;
  }

  long work() {
    return work + graph.work() + lessons.work();
  }

  int depth() {
    return steps.size();
  }

  int step(int level) {
    return steps.get(level);
  }

  /**
   * How near the last {@link #refutation} came to finding one: minus a soft minimum of the slacks.
   */
  double pressure() {
    return pressure;
  }

  /** Takes a step. Returns what refutes the new node, or null. */
  Lesson push(int step) {
    open(step);
    if (step == JOIN) {
      state.join(first, end++, proving);
    } else {
      lessons.make(step, first);
      choices.make(step);
    }
    return settle();
  }

  /** As {@link #push}, for a step in which all trains join under the orders that are kept. */
  Lesson pushAll(Neighbourhood neighbourhood) {
    open(JOIN);
    while (end < model.trains()) {
      state.join(first, end++, proving);
    }
    state.keep(neighbourhood);
    work += 8L * model.size();
    return settle();
  }

  void pop() {
    int step = steps.pop();
    lessons.undo(lessonMarks.pop());
    graph.undo();
    if (step != JOIN) {
      lessons.unmake(step);
    } else {
      end = depth() == 0 ? first : end - 1;
    }
  }

  /** Cuts the trains in two at each place: the first part as it stands, the rest by its bound. */
  Lesson refutation() {
    if (ceiling >= Suffixes.IMPOSSIBLE) {
      // Without a ceiling only an impossibility refutes, and the delay itself is the pressure.
      pressure = graph.totalCost();
      work += 10;
      return bound[end] >= ceiling
          ? new Lesson(NO_CHOICES, end, bound[end], first)
          : lessons.impossibility();
    }
    long before = 0;
    double sum = 0;
    long[] learned = lessons.delayFrom;
    work += end - first + 10;
    for (int cut = first; ; cut++) {
      if (before + bound[cut] >= ceiling) {
        return new Lesson(NO_CHOICES, cut, bound[cut], first);
      }
      if (before + learned[cut] >= ceiling) {
        return lessons.inForce(cut);
      }
      if (weighing && cut > first) {
        double slack = ceiling - before - Math.max(bound[cut], learned[cut]) + SOFTNESS;
        sum += 1 / (slack * slack);
      }
      if (cut == end) {
        pressure = weighing ? -Math.sqrt((end - first) / sum) : 0;
        return null;
      }
      before += graph.cost(cut);
    }
  }

  /** The lesson that these choices, all made, leave no timetable. */
  Lesson impossible(int[] made) {
    return new Lesson(made, end, Suffixes.IMPOSSIBLE, first);
  }

  /**
   * Widens a lesson that refutes this node so that it needs none of the delay that the last step
   * added to earlier trains: it takes in those trains, with the reasons for their delay.
   */
  Lesson lift(Lesson lesson) {
    int from = Math.min(lesson.from(), end);
    long missing = ceiling - lesson.delay();
    for (int train = first; train < from; train++) {
      missing -= graph.cost(train);
    }
    int moved = graph.movedCount();
    for (int index = 0; index < moved; index++) {
      int train = graph.movedTrain(index);
      rise[train] = graph.cost(train) - graph.costBefore(index);
      missing += train < from ? rise[train] : 0;
    }
    work += end - first + 10;
    Lesson lifted = lesson;
    if (missing > 0) {
      reason.clear();
      reason.addAll(lesson);
      long delay = lesson.delay();
      while (missing > 0) {
        missing -= rise[--from];
        delay += takeIn(from);
      }
      lifted = conclude(from, delay);
    }
    for (int index = 0; index < moved; index++) {
      rise[graph.movedTrain(index)] = 0;
    }
    return lifted;
  }

  /** From the lifted lessons of both answers to a question, one that rests on neither. */
  Lesson merge(Lesson one, Lesson other, int choice) {
    Lesson wide = one.from() <= other.from() ? one : other;
    Lesson narrow = wide == one ? other : one;
    reason.clear();
    reason.exclude(choice);
    reason.addAll(one);
    reason.addAll(other);
    if (wide.delay() >= Suffixes.IMPOSSIBLE) {
      return conclude(narrow.from(), narrow.delay());
    }
    long delay = narrow.delay();
    for (int train = narrow.from() - 1; train >= wide.from() && delay < wide.delay(); train--) {
      delay += takeIn(train);
    }
    return conclude(wide.from(), Math.min(delay, wide.delay()));
  }

  private long takeIn(int train) {
    graph.explainCost(train, reason);
    return graph.cost(train);
  }

  private Lesson conclude(int from, long delay) {
    Lesson lesson = reason.conclude(from, delay, first);
    work += 4L * lesson.choices().length;
    return lesson;
  }

  private void open(int step) {
    steps.add(step);
    lessonMarks.add(lessons.mark());
    graph.mark();
  }

  private Lesson settle() {
    if (graph.propagate(ceiling - bound[end])) {
      return refutation();
    }
    reason.clear();
    graph.explainDeadEnd(reason);
    return conclude(end, Suffixes.IMPOSSIBLE);
  }
}
