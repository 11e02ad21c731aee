package org.marey.diagram.traffic;

import java.util.function.Function;
import org.marey.diagram.draw.Colour;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * A path is one train of a schedule, seen from a route. Its calls count from 0 in running order,
 * whether they are on the route or not; positions count along the route.
 */
public final class TrainPath {
  /** Tells a train from all others of its plan. */
  public record Id(String line, String name) {}

  private final Schedule schedule;
  private final int index;
  private final NetworkTrain train;
  private final RoutePlacement placement;
  private final Id id;
  private final Colour colour;
  private int start = Integer.MAX_VALUE;
  private int end = Integer.MIN_VALUE;
  private double top = 1;
  private double bottom;
  private int firstShown = -1;
  private int lastShown = -1;
  private Direction direction;
  private boolean reverses;

  TrainPath(Schedule schedule, int index, RoutePlacement placement, Function<Id, Colour> colours) {
    this.schedule = schedule;
    this.index = index;
    this.placement = placement;
    train = schedule.network().train(index);
    id = new Id(train.line(), train.name());
    colour = colours.apply(id);
    for (int call = 0; call < calls(); call++) {
      if (position(call) >= 0) {
        // An invalid timetable may run backwards in time.
        start = Math.min(start, Math.min(arrival(call), departure(call)));
        end = Math.max(end, Math.max(arrival(call), departure(call)));
        firstShown = firstShown < 0 ? call : firstShown;
        lastShown = call;
        top = Math.min(top, place(call));
        bottom = Math.max(bottom, place(call));
      }
      if (runsOnRoute(call)) {
        Direction way =
            position(call) > position(call - 1) ? Direction.FORWARD : Direction.BACKWARD;
        direction = direction == null ? way : direction;
        reverses |= way != direction;
      }
    }
  }

  /** Another train of the same schedule, in this one's colour. */
  public TrainPath sibling(int otherIndex) {
    return new TrainPath(schedule, otherIndex, placement, any -> colour);
  }

  /** Where its times come from. */
  public Schedule schedule() {
    return schedule;
  }

  /** Its index in the schedule. */
  public int index() {
    return index;
  }

  /** Its line and its name. */
  public Id id() {
    return id;
  }

  /** Unique within its line. */
  public String name() {
    return train.name();
  }

  /** That of its pattern. */
  public Colour colour() {
    return colour;
  }

  /** Which way it first runs along the route; null if it only touches it. */
  public Direction direction() {
    return direction;
  }

  /** Whether it ever runs that way along the route. */
  public boolean runs(Direction way) {
    return reverses || direction == way;
  }

  /** Whether it starts by running down the chart. */
  public boolean falls() {
    return firstShown < lastShown && place(firstShown + 1) > place(firstShown);
  }

  /** Its earliest time on the route. */
  public int start() {
    return start;
  }

  /** Its latest time on the route. */
  public int end() {
    return end;
  }

  /** The least of its places on the route. */
  public double top() {
    return top;
  }

  /** The greatest of its places on the route. */
  public double bottom() {
    return bottom;
  }

  /** How many stations it stops at or passes, on the route or off it. */
  public int calls() {
    return train.calls().size();
  }

  /** Its first call on the route, or -1 if it has none. */
  public int firstShown() {
    return firstShown;
  }

  /** Its last call on the route, or -1 if it has none. */
  public int lastShown() {
    return lastShown;
  }

  /** Where it makes a call. */
  public NetworkStation station(int call) {
    return schedule.network().station(train.call(call).station());
  }

  /** The index of a call's station along the route, or -1. */
  public int position(int call) {
    return placement.position(train.call(call).station());
  }

  /** Where a call lies on the distance axis; NaN off the route. */
  public double place(int call) {
    return placement.place(train.call(call).station());
  }

  /** Whether it comes to the call over a section of the route. False past its last call. */
  public boolean runsOnRoute(int call) {
    return call < calls() && placement.has(train.call(call).section());
  }

  /** Its first call at a position, or -1 if it does not come there. */
  public int callAt(int position) {
    for (int call = Math.max(0, firstShown); position >= 0 && call <= lastShown; call++) {
      if (position(call) == position) {
        return call;
      }
    }
    return -1;
  }

  /** The direction whose tracks it stands on at a call on the route. */
  public Direction side(int call) {
    return placement.side(index, call);
  }

  /** What the plan allows at a call. */
  public Call limits(int call) {
    return train.call(call).limits();
  }

  /** In seconds from midnight. */
  public int arrival(int call) {
    return schedule.arrivalOfCall(index, call);
  }

  /** In seconds from midnight. */
  public int departure(int call) {
    return schedule.departureOfCall(index, call);
  }

  /** From 1, or {@link Schedule#NO_TRACK}. */
  public int track(int call) {
    return schedule.trackOfCall(index, call);
  }

  /** Whether it stands at the call, as it does at both ends of its run. */
  public boolean stops(int call) {
    return call == 0 || call == calls() - 1 || departure(call) > arrival(call);
  }

  /** Whether another train takes over its vehicles at this call. */
  public boolean turnsAt(int call) {
    return call == calls() - 1 && schedule.network().turnsInto(index) != Network.NO_TRAIN;
  }

  /** Whether another train turns into it. */
  public boolean takesOver() {
    return schedule.network().turnsFrom(index) != Network.NO_TRAIN;
  }

  /** Whether the plan leaves it only one departure time there. */
  public boolean isPinned(int call) {
    return limits(call).earliestDeparture() == limits(call).latestDeparture();
  }
}
