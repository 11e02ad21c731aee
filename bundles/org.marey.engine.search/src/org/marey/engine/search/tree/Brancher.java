package org.marey.engine.search.tree;

import java.util.Arrays;
import org.marey.solver.events.Ints;

/** Picks the choice to try next, by probing both answers to the most promising conflicts. */
final class Brancher {
  /** Conflicts are probed in the order of their last scores: first the unknown, then the fatal. */
  private static final float UNKNOWN = 1e9f;

  private static final float FATAL = 1e8f;

  private static final int PROBES = 8;
  private static final int PROBES_IN_PROOF = 14;

  /** Where a good timetable is sought rather than a proof, the earliest conflicts come first. */
  private static final int PROBES_BY_TIME = 3;

  /** In seconds. It keeps a free answer from hiding what the other one costs. */
  private static final double LEAST_GAIN = 10;

  private final Node node;
  private float[] lastScore = new float[0];
  private long[] ranked = new long[64];
  private Lesson refutation;

  Brancher(Node node) {
    this.node = node;
  }

  /** What refutes the node after the step that was taken last, or null. */
  Lesson refutation() {
    return refutation;
  }

  /**
   * Takes one step: an answer that is refuted at once, or else the milder of the strongest pair.
   */
  void branch(OpenConflicts open, Goal goal) {
    boolean byTime = !goal.isProof() && !node.model.isCorridor();
    int count = rank(open, byTime);
    int probes =
        Math.min(count, goal.isProof() ? PROBES_IN_PROOF : byTime ? PROBES_BY_TIME : PROBES);
    node.refutation(true);
    double base = node.pressure();
    double bestScore = -1;
    int best = -1;
    for (int place = 0; place < probes; place++) {
      int question = (int) ranked[place];
      lastScore[question] = FATAL;
      if (!survives(question)) {
        return;
      }
      double yes = node.pressure() - base;
      refutation = node.probe(Choices.opposite(question));
      if (refutation != null) {
        return;
      }
      double no = node.pressure() - base;
      double score = (yes + LEAST_GAIN) * (no + LEAST_GAIN);
      lastScore[question] = (float) score;

      if (score > bestScore) {
        bestScore = score;
        best = yes <= no ? question : Choices.opposite(question);
      }
      if (place + 1 == probes && best == Choices.opposite(question)) {
        return;
      }
      node.pop();
    }
    refutation = node.push(best);
  }

  /**
   * Where the tracks do not suffice, one of some trains must have left when another comes. Takes
   * the step with the shortest wait that is still open.
   */
  void separate(Conflicts.TrackShortage shortage) {
    Ints made = new Ints();
    for (int choice : shortage.choices()) {
      if (!node.lessons.watches.isMade(Choices.opposite(choice))) {
        refutation = node.push(choice);
        return;
      }
      made.add(Choices.opposite(choice));
    }
    for (int premise : shortage.premises()) {
      made.add(premise);
    }
    refutation = node.impossible(made.toArray());
  }

  private boolean survives(int choice) {
    refutation = node.probe(choice);
    if (refutation == null) {
      node.pop();
    }
    return refutation == null;
  }

  private int rank(OpenConflicts open, boolean byTime) {
    int known = lastScore.length;
    if (known < node.choices.count()) {
      lastScore = Arrays.copyOf(lastScore, 2 * node.choices.count());
      Arrays.fill(lastScore, known, lastScore.length, UNKNOWN);
    }
    int count = open.count();
    if (ranked.length < count) {
      ranked = new long[2 * count];
    }
    for (int index = 0; index < count; index++) {
      int question = open.get(index);
      long key =
          byTime
              ? Math.min(Integer.MAX_VALUE, node.choices.second(question))
              : -Float.floatToIntBits(lastScore[question]);
      ranked[index] = key << Integer.SIZE | question;
    }
    Arrays.sort(ranked, 0, count);
    return count;
  }
}
