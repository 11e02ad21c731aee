package org.marey.engine.search.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.marey.solver.events.Ints;
import org.marey.solver.events.TimeGraph;

/** The conflicts of each node on the way down. A step changes only those of the trains it moved. */
final class OpenConflicts {
  private static final int TRAINS_BETWEEN_LOOKS = 128;

  private final Node node;
  private final Conflicts conflicts;
  private final Ints questions = new Ints();

  /** Where the list of each depth ends. */
  private final Ints ends = new Ints();

  /** The trains that have moved, and per depth the range of those whose tracks are unchecked. */
  private final Ints moved = new Ints();

  private final Ints movedEnds = new Ints();
  private final Ints uncheckedFrom = new Ints();

  /** Per depth, how far behind its floor any train finishes. */
  private long[] mostLateness = new long[64];

  private final BitSet pools = new BitSet();
  private final TrainSpans spans;

  /** The trains that the last step has moved. */
  private final boolean[] hasMoved;

  private int from;

  OpenConflicts(Node node, Conflicts conflicts) {
    this.node = node;
    this.conflicts = conflicts;
    hasMoved = new boolean[node.model.trains()];
    spans = node.model.spans();
    ends.add(0);
    movedEnds.add(0);
    uncheckedFrom.add(0);
  }

  int count() {
    return questions.size() - from;
  }

  int get(int index) {
    return questions.get(from + index);
  }

  /** How many moves of trains there have been since the tracks were last found to suffice. */
  int unchecked() {
    return moved.size() - uncheckedFrom.get(node.depth());
  }

  int earliestTrain() {
    int earliest = node.end;
    for (int index = 0; index < count(); index++) {
      earliest = Math.min(earliest, node.choices.firstTrain(get(index)));
    }
    return earliest;
  }

  /**
   * After each step that the search stays with. The trains from {@code joined} on are new. Once it
   * has been stopped, the list lacks conflicts.
   */
  boolean update(int joined, BooleanSupplier stop) {
    int depth = node.depth();
    ends.truncate(depth);
    from = ends.get(depth - 1);
    questions.truncate(from);
    int firstMoved = listMoved(depth, joined);
    for (int index = depth == 1 ? 0 : ends.get(depth - 2); index < from; index++) {
      int question = questions.get(index);
      if (!hasMoved[node.choices.firstTrain(question)]
          && !hasMoved[node.choices.secondTrain(question)]) {
        questions.add(question);
      }
    }
    boolean stopped = false;
    for (int train = firstMoved, count = 0; train < node.end && !stopped; train++) {
      if (hasMoved[train]) {
        stopped = ++count % TRAINS_BETWEEN_LOOKS == 0 && stop.getAsBoolean();
        int present = firstPresentAt(conflicts.start(train));
        conflicts.find(train, present, node.end, hasMoved, questions);
      }
    }
    for (int index = movedEnds.get(depth - 1); index < moved.size(); index++) {
      hasMoved[moved.get(index)] = false;
    }
    ends.add(questions.size());
    return !stopped;
  }

  /**
   * Looks at the tracks where trains have moved since the last look that found nothing. Dealing one
   * track can decide another hours later, so with all trains joined it looks at the whole day.
   *
   * @return null if they suffice
   */
  Conflicts.TrackShortage ofTracks() {
    int depth = node.depth();
    long earliest = Long.MAX_VALUE;
    pools.clear();
    for (int index = uncheckedFrom.get(depth); index < moved.size(); index++) {
      conflicts.addPools(moved.get(index), pools);
      earliest = Math.min(earliest, conflicts.start(moved.get(index)));
    }
    Conflicts.TrackShortage shortage =
        conflicts.ofTracks(Math.min(node.end, firstPresentAt(earliest)), node.end, pools);
    if (shortage == null && node.end == node.model.trains()) {
      shortage = conflicts.ofTracks(node.first, node.end, conflicts.uncountablePools());
    }
    if (shortage == null) {
      uncheckedFrom.set(depth, moved.size());
    }
    return shortage;
  }

  /** No train before the one returned still binds another at that time. */
  int firstPresentAt(long time) {
    return Math.max(node.first, spans.firstPresentAt(time, mostLateness[node.depth()]));
  }

  /** Returns the lowest of their numbers. */
  private int listMoved(int depth, int joined) {
    movedEnds.truncate(depth);
    uncheckedFrom.truncate(depth);
    moved.truncate(movedEnds.get(depth - 1));
    TimeGraph graph = node.graph;
    long lateness = mostLateness[depth - 1];
    int lowest = node.end;
    for (int index = joined - node.end; index < graph.movedCount(); index++) {
      int train = index < 0 ? node.end + index : graph.movedTrain(index);
      if (!hasMoved[train]) {
        hasMoved[train] = true;
        moved.add(train);
        lateness = Math.max(lateness, conflicts.finish(train) - spans.finish(train));
        lowest = Math.min(lowest, train);
      }
    }
    for (int index = movedEnds.get(depth - 1); index < moved.size(); index++) {
      conflicts.follow(moved.get(index));
    }
    movedEnds.add(moved.size());
    uncheckedFrom.add(uncheckedFrom.get(depth - 1));
    if (depth == mostLateness.length) {
      mostLateness = Arrays.copyOf(mostLateness, 2 * depth);
    }
    mostLateness[depth] = lateness;
    return lowest;
  }
}
