package org.marey.analysis.works;

import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.disruption.Restrictions;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * A train's stay in a station. After a turn it lasts until the next train has left.
 *
 * @param leaver the train that leaves the track, from its call {@code leaverCall}
 * @param headway how long the track is still held after that
 */
record TrackStay(int train, int call, int leaver, int leaverCall, int headway)
    implements Occupation {
  /** All at one station. */
  static List<TrackStay> at(Network network, int station) {
    List<TrackStay> stays = new ArrayList<>();
    int headway = network.station(station).headway();
    for (int train = 0; train < network.trains().size(); train++) {
      int last = network.train(train).lastCall();
      int next = network.turnsInto(train);
      for (int call = network.turnsFrom(train) == Network.NO_TRAIN ? 0 : 1; call <= last; call++) {
        if (network.train(train).call(call).station() == station) {
          stays.add(
              call == last && next != Network.NO_TRAIN
                  ? new TrackStay(train, call, next, 0, headway)
                  : new TrackStay(train, call, train, call, headway));
        }
      }
    }
    return stays;
  }

  @Override
  public int firstEvent(TimetableGraph events) {
    return events.departure(train, call) - 1;
  }

  @Override
  public int begins(Schedule times) {
    return times.arrivalOfCall(train, call);
  }

  @Override
  public int ends(Schedule times) {
    return times.departureOfCall(leaver, leaverCall) + headway;
  }

  @Override
  public long costOfWaiting(int time, Schedule timetable) {
    Journey journey = new Journey(timetable, train);
    return Occupation.costOfLeaving(
        journey, call, (long) time + journey.train().call(call).limits().minDwell());
  }

  @Override
  public void beginNoSooner(int time, Restrictions restrictions) {
    restrictions.arriveNoSooner(train, call, time);
  }

  @Override
  public void endNoLater(int time, Restrictions restrictions) {
    restrictions.leaveNoLater(leaver, leaverCall, time - headway);
  }
}
