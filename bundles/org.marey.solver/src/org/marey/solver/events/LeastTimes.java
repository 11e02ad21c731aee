package org.marey.solver.events;

/**
 * Statements that an event is no earlier than some time. As a reason, one says less than the
 * decisions that led to it, and so holds wherever other decisions have the same effect.
 */
public final class LeastTimes {
  private final EventGraph graph;
  private final Events events;
  private final int[] time;

  /** The sums of the least and of the most gaps before each event. */
  private final long[] leastGaps;

  private final long[] mostGaps;

  LeastTimes(EventGraph graph, Events events) {
    this.graph = graph;
    this.events = events;
    time = graph.times();
    leastGaps = new long[time.length];
    mostGaps = new long[time.length];
    for (int event = 1; event < time.length; event++) {
      leastGaps[event] = leastGaps[event - 1] + events.minGap[event - 1];
      mostGaps[event] = mostGaps[event - 1] + events.maxGap[event - 1];
    }
  }

  /** The live times, by event. The caller must not write. */
  public int[] now() {
    return time;
  }

  public int trainOf(int event) {
    return events.trainOf[event];
  }

  /** The event's time when the graph was last marked. */
  public int atMark(int event) {
    return graph.timeAtMark(event);
  }

  /** Whether the one statement leads to the other by a train's own limits. */
  public boolean implies(int event, int least, int other, int otherLeast) {
    if (events.trainOf[event] != events.trainOf[other]) {
      return false;
    }
    long[] gaps = event < other ? leastGaps : mostGaps;
    return least + gaps[other] - gaps[event] >= otherLeast;
  }

  /** Names times of the train that make it cost what it does, less at most {@code spare}. */
  public void ofCost(int train, long spare, Grounds grounds) {
    long left = spare;
    for (int index = events.weightedStart[train];
        index < events.weightedStart[train + 1];
        index++) {
      int event = events.weighted[index];
      int lateness = time[event] - events.floor[event];
      int spared = (int) Math.min(left / events.weight[event], lateness);
      left -= (long) spared * events.weight[event];
      if (spared < lateness) {
        grounds.notBefore(event, time[event] - spared);
      }
    }
  }

  /** For a statement that holds now, names one that held at the mark and the labels between. */
  public void traceToMark(int event, int least, Grounds grounds) {
    graph.traceToMark(event, least, grounds);
  }
}
