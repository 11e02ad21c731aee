package org.marey.engine.search.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.marey.solver.events.Ints;
import org.marey.solver.events.TimeGraph;

/** The stored lessons whose conditions hold at the present node. */
final class Lessons implements Consumer<StoredLesson> {
  /** Per train, the strongest lesson in force that counts all trains from it on; or null. */
  final StoredLesson[] inForce;

  final Watches watches;

  private final TimeGraph graph;
  private final List<StoredLesson> replaced = new ArrayList<>();
  private final Ints replacedAt = new Ints();
  private long clock;
  private int suffix;
  private Lesson impossibility;

  Lessons(SearchModel model, TimeGraph graph) {
    this.graph = graph;
    inForce = new StoredLesson[model.trains() + 1];
    watches = new Watches(model, graph);
  }

  /** A lesson that the last step has brought into force and that leaves no timetable, or null. */
  Lesson impossibility() {
    return impossibility;
  }

  int mark() {
    return replacedAt.size();
  }

  void undo(int mark) {
    impossibility = null;
    while (replacedAt.size() > mark) {
      inForce[replacedAt.pop()] = replaced.remove(replaced.size() - 1);
    }
  }

  void store(Lesson lesson) {
    watches.add(new StoredLesson(lesson, ++clock));
  }

  /** The lesson in force from that train on, which has refuted a node. */
  Lesson use(int from) {
    inForce[from].use(++clock);
    return inForce[from].lesson;
  }

  /** Brings the lessons into force that the last step has completed, in a search of that suffix. */
  void enforceAfter(int step, int first) {
    suffix = first;
    watches.follow(step, this);
  }

  /** Must follow {@link #enforceAfter} before any further step is taken. */
  void stayAfter(int step) {
    watches.follow(step, null);
  }

  /** Takes a lesson whose conditions have come to hold. */
  @Override
  public void accept(StoredLesson stored) {
    Lesson lesson = stored.lesson;
    StoredLesson rival = inForce[lesson.from()];
    if (lesson.suffix() < suffix) {
      return;
    }
    if (lesson.leavesNoTimetable()) {
      stored.use(++clock);
      impossibility = lesson;
    } else if (rival == null || lesson.addedDelay(graph) > rival.lesson.addedDelay(graph)) {
      replacedAt.add(lesson.from());
      replaced.add(rival);
      inForce[lesson.from()] = stored;
    }
  }
}
