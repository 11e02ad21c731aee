package org.marey.diagram.traffic;

import org.marey.diagram.draw.Colour;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

/** One train of a schedule. Its calls count from 0 in running order; posts count along the line. */
public final class TrainPath {
  private final Schedule schedule;
  private final int index;
  private final CorridorTrain train;
  private final Colour colour;
  private final int start;
  private final int end;

  /** The train with this index in the schedule. */
  public TrainPath(Schedule schedule, int index, Colour colour) {
    this.schedule = schedule;
    this.index = index;
    this.colour = colour;
    train = schedule.corridor().train(index);
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    // An invalid timetable may run backwards in time.
    for (int call = 0; call < calls(); call++) {
      least = Math.min(least, Math.min(arrival(call), departure(call)));
      most = Math.max(most, Math.max(arrival(call), departure(call)));
    }
    start = least;
    end = most;
  }

  /** Where its times come from. */
  public Schedule schedule() {
    return schedule;
  }

  /** Its index in the schedule. */
  public int index() {
    return index;
  }

  /** Unique within the line. */
  public String name() {
    return train.name();
  }

  /** That of its pattern. */
  public Colour colour() {
    return colour;
  }

  /** Which way it runs. */
  public Direction direction() {
    return schedule.corridor().direction();
  }

  /** Its earliest time. */
  public int start() {
    return start;
  }

  /** Its latest time. */
  public int end() {
    return end;
  }

  /** How many stations it stops at or passes. */
  public int calls() {
    return train.calls().size();
  }

  /** The index of a call's station in the corridor. */
  public int station(int call) {
    return train.firstStation() + call;
  }

  /** The index of a call's station along the line. */
  public int post(int call) {
    return mirrored(station(call));
  }

  /** Its call at a post, or -1 if it does not come there. */
  public int callAt(int post) {
    return train.visits(mirrored(post)) ? mirrored(post) - train.firstStation() : -1;
  }

  /** What the plan allows at a call. */
  public Call limits(int call) {
    return train.calls().get(call);
  }

  /** In seconds from midnight. */
  public int arrival(int call) {
    return schedule.arrival(index, station(call));
  }

  /** In seconds from midnight. */
  public int departure(int call) {
    return schedule.departure(index, station(call));
  }

  /** From 1, or {@link Schedule#NO_TRACK}. */
  public int track(int call) {
    return schedule.track(index, station(call));
  }

  /** Whether the plan leaves it only one departure time there. */
  public boolean isPinned(int call) {
    return limits(call).earliestDeparture() == limits(call).latestDeparture();
  }

  private int mirrored(int station) {
    return direction() == Direction.FORWARD
        ? station
        : schedule.corridor().stations().size() - 1 - station;
  }
}
