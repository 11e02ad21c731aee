package org.marey.solver.check;

import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.Schedule;

/** One call of a train, with its times and track in the schedule. */
final class TimedCall {
  final int train;
  final NetworkCall call;
  final int station;
  final int arrival;
  final int departure;
  final int track;
  final boolean arrivesForward;
  final boolean leavesForward;

  /** Whether it is the first call of a train that takes over another's vehicles. */
  final boolean afterTurn;

  /** Whether it is the last call of a train that hands its vehicles over. */
  final boolean beforeTurn;

  /** The same train's call before this one; null at its first station. */
  final TimedCall before;

  TimedCall(Schedule schedule, Network network, int train, int index, TimedCall before) {
    this.train = train;
    this.before = before;
    call = network.train(train).call(index);
    station = call.station();
    arrival = schedule.arrivalOfCall(train, index);
    departure = schedule.departureOfCall(train, index);
    track = schedule.trackOfCall(train, index);
    arrivesForward = network.arrivesForward(train, index);
    leavesForward = network.leavesForward(train, index);
    afterTurn = index == 0 && network.turnsFrom(train) != Network.NO_TRAIN;
    beforeTurn =
        network.turnsInto(train) != Network.NO_TRAIN && index == network.train(train).lastCall();
  }

  boolean turns() {
    return afterTurn || beforeTurn;
  }

  boolean hasTrack() {
    return track != Schedule.NO_TRACK;
  }

  /** Whether a timetable has to name the track, since a count of trains would not tell enough. */
  boolean needsTrack(Network network) {
    return turns() || !call.tracks().isEmpty() || network.station(station).sharedTracks() > 0;
  }
}
