package org.marey.engine.search.tree;

import org.marey.solver.events.Ints;
import org.marey.solver.events.TimeGraph;

/**
 * Where the search stands: the trains {@code first} to {@code end - 1} at their earliest times
 * under the choices made. Later trains join one at a time; until then, their bound stands in for
 * them.
 *
 * <p>A lesson refutes the node if the delay of the trains that it does not count, plus its own
 * delay, reaches the ceiling.
 */
final class Node {
  /** In place of a choice: the next train joins. */
  static final int JOIN = -1;

  /** In seconds. It keeps the tightest cut from being the only one that counts in the pressure. */
  private static final double SOFTNESS = 100;

  final SearchModel model;
  final SearchState state;
  final TimeGraph graph;
  final Choices choices;
  final Lessons lessons;
  final Inference inference;
  int first;
  int end;

  /** Only timetables with less delay than this are sought. */
  long ceiling;

  private final Ints steps = new Ints();
  private final Ints lessonMarks = new Ints();
  private long[] bound;
  private boolean proving;
  private double pressure;
  private long work;

  Node(SearchModel model) {
    this.model = model;
    state = model.newState();
    graph = state.graph();
    choices = state.choices();
    lessons = new Lessons(model, graph);
    inference = new Inference(this);
  }

  void reset(Goal goal) {
    first = goal.first();
    end = first;
    ceiling = goal.ceiling();
    bound = goal.suffixes().bound;
    proving = goal.neighbourhood() == null;
  }

  long work() {
    return work + graph.work() + lessons.watches.work() + inference.work();
  }

  /** Whether all timetables are searched, and not those of a neighbourhood. */
  boolean isProving() {
    return proving;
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
    return push(step, false);
  }

  /** As {@link #push}, and works out the {@link #pressure}, which takes a division for each cut. */
  Lesson probe(int choice) {
    return push(choice, true);
  }

  private Lesson push(int step, boolean weighing) {
    open(step);
    if (step == JOIN) {
      state.join(first, end++, proving);
    } else {
      lessons.watches.setMade(step, true);
      choices.make(step);
    }
    return settle(weighing);
  }

  /** As {@link #push}, for a step in which all trains join under the orders that are kept. */
  Lesson pushAll(Neighbourhood neighbourhood) {
    open(JOIN);
    while (end < model.trains()) {
      state.join(first, end++, proving);
    }
    state.keep(neighbourhood);
    work += 8L * model.size();
    return settle(false);
  }

  void pop() {
    int step = steps.pop();
    lessons.undo(lessonMarks.pop());
    graph.undo();
    if (step != JOIN) {
      lessons.watches.setMade(step, false);
    } else {
      end = depth() == 0 ? first : end - 1;
    }
  }

  /** Cuts the trains in two at each place: the first part as it stands, the rest by its bound. */
  Lesson refutation(boolean weighing) {
    if (ceiling >= Suffixes.IMPOSSIBLE) {
      // Without a ceiling only an impossibility refutes, and the delay itself is the pressure.
      pressure = graph.totalCost();
      work += 10;
      return bound[end] >= ceiling ? Lesson.of(Lesson.NONE, end, bound[end], first) : null;
    }
    long before = 0;
    double sum = 0;
    StoredLesson[] inForce = lessons.inForce;
    work += end - first + 10;
    for (int cut = first; ; cut++) {
      long learned = inForce[cut] == null ? 0 : inForce[cut].lesson.addedDelay(graph);
      if (before + Math.max(bound[cut], learned) >= ceiling) {
        return strongest(cut, before);
      }
      if (weighing && cut > first) {
        double slack = ceiling - before - Math.max(bound[cut], learned) + SOFTNESS;
        sum += 1 / (slack * slack);
      }
      if (cut == end) {
        pressure = weighing ? -Math.sqrt((end - first) / sum) : 0;
        return null;
      }
      before += graph.cost(cut);
    }
  }

  /** Of the cuts from one that refutes on, that with the most to spare needs the fewest reasons. */
  private Lesson strongest(int from, long delayBefore) {
    int best = from;
    long most = -1;
    long before = delayBefore;
    for (int cut = from; cut <= end; cut++) {
      long delay = before + Math.max(bound[cut], learned(cut));
      if (delay > most) {
        best = cut;
        most = delay;
      }
      before += cut < end ? graph.cost(cut) : 0;
    }
    return bound[best] >= learned(best)
        ? Lesson.of(Lesson.NONE, best, bound[best], first)
        : lessons.use(best);
  }

  private long learned(int cut) {
    StoredLesson stored = lessons.inForce[cut];
    return stored == null ? 0 : stored.lesson.addedDelay(graph);
  }

  /** The lesson that these choices, all made, leave no timetable. */
  Lesson impossible(int[] made) {
    return Lesson.of(made, end, Suffixes.IMPOSSIBLE, first);
  }

  private void open(int step) {
    steps.add(step);
    lessonMarks.add(lessons.mark());
    graph.mark();
  }

  private Lesson settle(boolean weighing) {
    if (!graph.propagate(ceiling - bound[end])) {
      return inference.ofDeadEnd();
    }
    if (graph.totalCost() + bound[end] < ceiling) {
      lessons.enforceAfter(steps.get(depth() - 1), first);
    }
    return lessons.impossibility() != null ? lessons.impossibility() : refutation(weighing);
  }
}
