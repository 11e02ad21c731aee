package org.marey.engine.search.tree;

import java.util.BitSet;
import org.marey.solver.events.EventGraph;
import org.marey.solver.events.Events;
import org.marey.solver.events.Ints;
import org.marey.solver.events.TrackDealer;

/** The conflicts of each node on the way down. A step changes only those of the trains it moved. */
final class OpenConflicts {
  private final Node node;
  private final Conflicts conflicts;
  private final Ints questions = new Ints();

  /** Where the list of each depth ends. */
  private final Ints ends = new Ints();

  /** The trains that have moved, and per depth the range of those whose tracks are unchecked. */
  private final Ints moved = new Ints();

  private final Ints movedEnds = new Ints();
  private final Ints uncheckedFrom = new Ints();

  /** Per depth, how far behind its floor any train ends. */
  private final Ints mostLateness = new Ints();

  private final BitSet pools = new BitSet();
  private final Events events;
  private final long[] movedIn;
  private long round;
  private int from;

  OpenConflicts(Node node, Conflicts conflicts) {
    this.node = node;
    this.conflicts = conflicts;
    movedIn = new long[node.model.trains()];
    events = node.model.events();
    ends.add(0);
    movedEnds.add(0);
    uncheckedFrom.add(0);
    mostLateness.add(0);
  }

  int count() {
    return questions.size() - from;
  }

  int get(int index) {
    return questions.get(from + index);
  }

  int earliestTrain() {
    int earliest = node.end;
    for (int index = 0; index < count(); index++) {
      earliest = Math.min(earliest, node.choices.firstTrain(get(index)));
    }
    return earliest;
  }

  /** After each step that the search stays with. The trains from {@code joined} on are new. */
  void update(int joined) {
    int depth = node.depth();
    ends.truncate(depth);
    from = ends.get(depth - 1);
    questions.truncate(from);
    int firstMoved = listMoved(depth, joined);
    for (int index = depth == 1 ? 0 : ends.get(depth - 2); index < from; index++) {
      int question = questions.get(index);
      if (movedIn[node.choices.firstTrain(question)] != round
          && movedIn[node.choices.secondTrain(question)] != round) {
        questions.add(question);
      }
    }
    for (int train = firstMoved; train < node.end; train++) {
      if (movedIn[train] == round) {
        rescan(train);
      }
    }
    ends.add(questions.size());
  }

  /**
   * Looks at the tracks where trains have moved since the last look that found nothing. Dealing one
   * track can decide another hours later, so with all trains joined it looks at the whole day.
   *
   * @return the {@link TrackDealer#separations} of a station whose tracks do not suffice, or null
   */
  Ints ofTracks() {
    int depth = node.depth();
    int earliest = Integer.MAX_VALUE;
    pools.clear();
    for (int index = uncheckedFrom.get(depth); index < moved.size(); index++) {
      conflicts.addPools(moved.get(index), pools);
      earliest = Math.min(earliest, node.graph.times()[events.first(moved.get(index))]);
    }
    Ints separations =
        conflicts.ofTracks(Math.min(node.end, firstPresentAt(earliest)), node.end, pools);
    if (separations == null && node.end == node.model.trains()) {
      separations = conflicts.ofTracks(node.first, node.end, node.model.uncountablePools());
    }
    if (separations == null) {
      uncheckedFrom.set(depth, moved.size());
    }
    return separations;
  }

  /** No train before the one returned still binds another at that time. */
  int firstPresentAt(int time) {
    int floor = time - node.model.longestRelease() - mostLateness.get(node.depth());
    return Math.max(node.first, node.model.firstReaching(floor));
  }

  /** Returns the lowest of their numbers. */
  private int listMoved(int depth, int joined) {
    movedEnds.truncate(depth);
    uncheckedFrom.truncate(depth);
    mostLateness.truncate(depth);
    moved.truncate(movedEnds.get(depth - 1));
    EventGraph graph = node.graph;
    int lateness = mostLateness.get(depth - 1);
    int lowest = node.end;
    round++;
    for (int index = joined - node.end; index < graph.movedCount(); index++) {
      int train = index < 0 ? node.end + index : graph.movedTrain(index);
      if (movedIn[train] != round) {
        movedIn[train] = round;
        moved.add(train);
        int last = events.last(train);
        lateness = Math.max(lateness, graph.times()[last] - events.floor(last));
        lowest = Math.min(lowest, train);
      }
    }
    movedEnds.add(moved.size());
    uncheckedFrom.add(uncheckedFrom.get(depth - 1));
    mostLateness.add(lateness);
    return lowest;
  }

  private void rescan(int train) {
    conflicts.ofStops(train, questions);
    int present = firstPresentAt(node.graph.times()[events.first(train)]);
    for (int other = present; other < train; other++) {
      if (movedIn[other] != round) {
        conflicts.between(other, train, questions);
      }
    }
    int gone = conflicts.gone(train);
    for (int other = train + 1;
        other < node.end && node.model.earliestFrom(other) < gone;
        other++) {
      conflicts.between(train, other, questions);
    }
  }
}
