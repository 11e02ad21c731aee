package org.marey.engine.search.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * One thread's depth-first search. Each refuted node yields a lesson. On the way back, a step that
 * the lesson does not rest on is skipped, and a lesson that took long to learn is stored.
 */
final class TreeSearch {
  private static final long WORK_BETWEEN_LOOKS = 10_000;
  private static final int INBOX = 4096;

  /** A dive that looks further ahead finds a lack of tracks too late to mend it. */
  private static final int MOST_UNCHECKED = 30;

  private final SearchThreads threads;
  private final Node node;
  private final Conflicts conflicts;
  private final OpenConflicts open;
  private final Brancher brancher;
  private final Queue<SharedLesson> inbox = new ArrayBlockingQueue<>(INBOX);
  private final List<Level> levels = new ArrayList<>();
  private final List<SuffixTimetable> rests = new ArrayList<>();
  private Goal goal;
  private boolean abandoned;
  private long workAccounted;
  private long nodes;

  /** What belongs to one step on the way down. */
  private static final class Level {
    private Lesson other;
    private Fork fork;
    private long workBefore;
  }

  TreeSearch(SearchModel model, SearchThreads threads) {
    this.threads = threads;
    node = new Node(model);
    conflicts = node.state.conflicts();
    open = new OpenConflicts(node, conflicts);
    brancher = new Brancher(node);
  }

  SearchState state() {
    return node.state;
  }

  long nodes() {
    return nodes;
  }

  private long work() {
    return node.work() + conflicts.work();
  }

  /** From any thread. A lesson for which there is no room is dropped. */
  void hear(SharedLesson lesson) {
    inbox.offer(lesson);
  }

  void explore(Branch branch) {
    goal = branch.goal();
    node.reset(goal);
    conflicts.stopWhen(goal.budget().stop());
    abandoned = false;
    Lesson lesson = descend(branch.steps());
    while (!abandoned) {
      if (lesson != null) {
        backtrack(lesson);
      }
      lesson = abandoned ? null : expand();
      if (lesson == null && work() - workAccounted > WORK_BETWEEN_LOOKS) {
        lookAround();
      }
    }
    goal.spend(work() - workAccounted);
    workAccounted = work();
    while (node.depth() > 0) {
      node.pop();
    }
  }

  private Lesson descend(List<Branch.Step> steps) {
    Lesson lesson =
        entered(
            goal.neighbourhood() == null
                ? node.push(Node.JOIN)
                : node.pushAll(goal.neighbourhood()));
    for (int index = 0; index < steps.size() && lesson == null; index++) {
      Branch.Step step = steps.get(index);
      updateConflicts();
      lesson =
          entered(node.push(step.key() == Node.JOIN ? Node.JOIN : node.choices.byKey(step.key())));
      top().other = step.other() == null ? null : step.other().in(node.choices);
      top().fork = step.fork();
    }
    return lesson;
  }

  private Lesson expand() {
    nodes++;
    updateConflicts();
    if (abandoned) {
      return null;
    }
    if (open.count() > 0) {
      // The earliest conflicts cannot be weighed without the trains that will run into them.
      if ((goal.isProof() || open.unchecked() < MOST_UNCHECKED)
          && conflicts.isCaught(open.earliestTrain(), node.end)) {
        return entered(node.push(Node.JOIN));
      }
      brancher.branch(open, goal);
      return entered(brancher.refutation());
    }
    Conflicts.TrackShortage shortage = open.ofTracks();
    if (shortage != null && shortage.isUndecided()) {
      // The dealer has given up, as the time is over.
      abandoned = true;
      return null;
    }
    if (shortage != null) {
      int depth = node.depth();
      brancher.separate(shortage);
      return node.depth() > depth ? entered(brancher.refutation()) : brancher.refutation();
    }
    Lesson lesson = complete();
    return lesson != null ? lesson : entered(node.push(Node.JOIN));
  }

  /**
   * The trains so far have no conflict. If a timetable of the rest fits on, that is a whole one.
   * Where trains are dense, the rest's own best never does, as it makes no room for earlier ones.
   */
  private Lesson complete() {
    fit(goal.suffixes().best(node.end));
    if (node.isProving() && node.end > node.first + 1 && node.end < node.model.trains()) {
      fit(restOfShorterSuffix());
    }
    return node.refutation(false);
  }

  private void fit(SuffixTimetable rest) {
    long delay = rest == null ? Suffixes.IMPOSSIBLE : node.graph.totalCost() + rest.delay();
    if (delay < node.ceiling) {
      int present = open.firstPresentAt(node.model.spans().earliestFrom(node.end));
      SuffixTimetable whole = node.state.fit(node.first, present, rest, delay);
      if (whole != null) {
        goal.offer(whole);
        node.ceiling = goal.ceiling();
      }
    }
  }

  /** The trains that have not joined, as they run in the best timetable without the first. */
  private SuffixTimetable restOfShorterSuffix() {
    SuffixTimetable shorter = goal.suffixes().best(node.first + 1);
    if (shorter == null) {
      return null;
    }
    if (rests.isEmpty() || rests.get(0) != shorter) {
      rests.clear();
      rests.add(shorter);
    }
    while (shorter.first() + rests.size() <= node.end) {
      rests.add(rests.get(rests.size() - 1).withoutFirst(node.model));
    }
    return rests.get(node.end - shorter.first());
  }

  /** Goes up to the next node that is not refuted. */
  private void backtrack(Lesson refutation) {
    Lesson lesson = refutation;
    while (lesson != null && node.depth() > 0) {
      Lesson general = node.inference.widen(lesson);
      lesson = node.inference.traceBack(general);
      Level level = top();
      int step = node.step(node.depth() - 1);
      node.pop();
      if (step == Node.JOIN || !lesson.restsOn(step)) {
        if (level.fork != null && !level.fork.close()) {
          abandoned = true;
          return;
        }
        continue;
      }
      keep(general, level);
      lesson =
          level.fork != null
              ? meet(level.fork, step, lesson)
              : level.other != null
                  ? node.inference.merge(lesson, level.other, step)
                  : tryOpposite(step, lesson);
    }
    if (lesson != null) {
      goal.finish(lesson.delay());
      abandoned = true;
    }
  }

  private void keep(Lesson lesson, Level level) {
    if (goal.neighbourhood() == null && work() - level.workBefore > threads.worthStoring()) {
      node.lessons.store(lesson);
      threads.tell(this, lesson, node.choices);
    }
  }

  private Lesson tryOpposite(int choice, Lesson refuted) {
    Lesson lesson = entered(node.push(Choices.opposite(choice)));
    top().other = refuted;
    return lesson;
  }

  private Lesson meet(Fork fork, int choice, Lesson lesson) {
    SharedLesson other = fork.handIn(choice, SharedLesson.of(lesson, node.choices));
    if (other == null) {
      abandoned = true;
      return null;
    }
    // The other thread's lesson may refute only up to a ceiling that it has lowered.
    node.ceiling = goal.ceiling();
    return node.inference.merge(lesson, other.in(node.choices), choice);
  }

  private void lookAround() {
    goal.spend(work() - workAccounted);
    workAccounted = work();
    node.ceiling = goal.ceiling();
    abandoned |= goal.isOver() || threads.hasFailed();
    for (SharedLesson heard = inbox.poll(); heard != null; heard = inbox.poll()) {
      node.lessons.store(heard.in(node.choices));
    }
    if (threads.isAlone()) {
      return;
    }
    int untried = -1;
    for (int depth = node.depth() - 1; depth > 0; depth--) {
      Level level = levels.get(depth);
      if (level.fork != null) {
        abandoned |= level.fork.isClosed(node.step(depth));
      } else if (level.other == null && node.step(depth) != Node.JOIN) {
        untried = depth;
      }
    }
    if (!abandoned && untried >= 0 && threads.hasIdleHands()) {
      giveAway(untried);
    }
  }

  private void giveAway(int untried) {
    levels.get(untried).fork = new Fork();
    List<Branch.Step> steps = new ArrayList<>();
    for (int depth = 1; depth <= untried; depth++) {
      Level level = levels.get(depth);
      int step = depth == untried ? Choices.opposite(node.step(depth)) : node.step(depth);
      steps.add(
          new Branch.Step(
              step == Node.JOIN ? Node.JOIN : node.choices.key(step),
              level.other == null ? null : SharedLesson.of(level.other, node.choices),
              level.fork));
    }
    threads.give(new Branch(goal, steps));
  }

  private void updateConflicts() {
    node.lessons.stayAfter(node.step(node.depth() - 1));
    int joined =
        node.depth() == 1
            ? node.first
            : node.step(node.depth() - 1) == Node.JOIN ? node.end - 1 : node.end;
    abandoned |= !open.update(joined, goal.budget().stop());
  }

  /** Opens the level of the step just taken, and passes its lesson on. */
  private Lesson entered(Lesson lesson) {
    if (levels.size() < node.depth()) {
      levels.add(new Level());
    }
    Level level = top();
    level.other = null;
    level.fork = null;
    level.workBefore = work();
    return lesson;
  }

  private Level top() {
    return levels.get(node.depth() - 1);
  }
}
