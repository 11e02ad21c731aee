package org.marey.engine.search.tree;

import org.marey.solver.events.EventGraph;
import org.marey.solver.events.Ints;

/** The conflicts of each node on the way down. A step changes only those of the trains it moved. */
final class OpenConflicts {
  private final Node node;
  private final Conflicts conflicts;
  private final Ints questions = new Ints();

  /** Where the list of each depth ends. */
  private final Ints ends = new Ints();

  private final long[] movedIn;
  private long round;
  private int from;

  OpenConflicts(Node node, Conflicts conflicts) {
    this.node = node;
    this.conflicts = conflicts;
    movedIn = new long[node.model.trains()];
    ends.add(0);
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
    round++;
    EventGraph graph = node.graph;
    for (int index = 0; index < graph.movedCount(); index++) {
      movedIn[graph.movedTrain(index)] = round;
    }
    for (int train = joined; train < node.end; train++) {
      movedIn[train] = round;
    }
    for (int index = depth == 1 ? 0 : ends.get(depth - 2); index < from; index++) {
      int question = questions.get(index);
      if (movedIn[node.choices.firstTrain(question)] != round
          && movedIn[node.choices.secondTrain(question)] != round) {
        questions.add(question);
      }
    }
    for (int train = node.first; train < node.end; train++) {
      if (movedIn[train] == round) {
        rescan(train);
      }
    }
    ends.add(questions.size());
  }

  private void rescan(int train) {
    conflicts.ofStops(train, questions);
    for (int other = node.first; other < train; other++) {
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
