package org.marey.engine.search.corridor;

import org.marey.solver.events.Events;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;

/**
 * The events of a corridor, found by their place on the line. Point 2s is the arrival at station s
 * and point 2s + 1 the departure.
 */
public final class CorridorEvents extends Events {
  private final Corridor corridor;
  private final int[] origin;

  /** Trains keep the numbers that they have in the corridor. */
  public CorridorEvents(Corridor corridor) {
    super(Network.of(corridor));
    this.corridor = corridor;
    origin = new int[trains()];
    for (int train = 0; train < origin.length; train++) {
      origin[train] = first(train) - 2 * corridor.train(train).firstStation();
    }
  }

  public Corridor corridor() {
    return corridor;
  }

  public int at(int train, int point) {
    return origin[train] + point;
  }

  public int arrival(int train, int station) {
    return origin[train] + 2 * station;
  }

  public int departure(int train, int station) {
    return origin[train] + 2 * station + 1;
  }

  public int firstPoint(int train) {
    return first(train) - origin[train];
  }

  public int lastPoint(int train) {
    return last(train) - origin[train];
  }
}
