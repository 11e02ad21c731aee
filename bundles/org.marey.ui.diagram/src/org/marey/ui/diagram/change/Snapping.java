package org.marey.ui.diagram.change;

import java.util.List;
import org.marey.diagram.TimeAxis;
import org.marey.diagram.View;
import org.marey.diagram.traffic.TrainPath;
import org.marey.solver.snapshot.NetworkStation;

/** Rounds a drag: to the closest that a train can follow or lead another, or to a round time. */
public final class Snapping {
  private static final double GRID_PIXELS = 2;
  private static final double MAGNET_PIXELS = 3;
  private static final int COARSEST = 60;

  /**
   * How far to move.
   *
   * @param reason what it has snapped to; null for a round time
   */
  public record Snap(int seconds, String reason) {}

  private Snapping() {}

  /** The nearest time that is round at this zoom. */
  public static int round(View view, double seconds) {
    long step = Math.min(COARSEST, TimeAxis.step(view, GRID_PIXELS));
    return (int) (Math.round(seconds / step) * step);
  }

  /** Snaps a move of the path among the trains that stay where they are. */
  public static Snap snap(
      View view, TrainPath path, Grip grip, double seconds, List<TrainPath> others) {
    double reach = MAGNET_PIXELS / view.time().unit();
    if (Math.abs(seconds) * view.time().unit() < 1) {
      return new Snap(0, null);
    }
    int value = grip.value(path);
    Snap best = new Snap(grip.sign() * (round(view, value + grip.sign() * seconds) - value), null);
    for (TrainPath other : grip.kind() == Grip.Kind.TRAIN ? others : List.<TrainPath>of()) {
      if (other.direction() != path.direction() || other.schedule() != path.schedule()) {
        continue;
      }
      long behind = shiftToFollow(path, other);
      long ahead = -shiftToFollow(other, path);
      if (Math.abs(behind - seconds) <= reach) {
        reach = Math.abs(behind - seconds);
        best = new Snap((int) behind, "As close behind " + other.name() + " as it can run");
      }
      if (Math.abs(ahead - seconds) <= reach) {
        reach = Math.abs(ahead - seconds);
        best = new Snap((int) ahead, "As close ahead of " + other.name() + " as it can run");
      }
    }
    return best;
  }

  /** The least shift with which the follower is behind the leader at every station they share. */
  private static long shiftToFollow(TrainPath follower, TrainPath leader) {
    long shift = Integer.MIN_VALUE;
    for (int call = 0; call < follower.calls(); call++) {
      int leading = leader.callAt(follower.position(call));
      if (leading >= 0) {
        NetworkStation station = follower.station(call);
        boolean oneTrack =
            station.lastTrack() == 1
                || follower.track(call) > 0 && follower.track(call) == leader.track(leading);
        int cleared = oneTrack ? leader.departure(leading) : leader.arrival(leading);
        int lag =
            Math.max(
                cleared - follower.arrival(call),
                leader.departure(leading) - follower.departure(call));
        shift = Math.max(shift, (long) lag + station.headway());
      }
    }
    return shift;
  }
}
