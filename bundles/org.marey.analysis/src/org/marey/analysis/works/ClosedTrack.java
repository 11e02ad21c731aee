package org.marey.analysis.works;

import java.util.List;
import java.util.stream.IntStream;
import org.marey.analysis.Period;
import org.marey.analysis.disruption.Restrictions;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** Keeps all trains off one track of a station during a period. A diversion is to another track. */
final class ClosedTrack implements ClosureRule<TrackStay> {
  private final Network network;
  private final Closure closure;
  private final Period period;
  private final List<TrackStay> stays;

  ClosedTrack(Works works, Period period) {
    network = works.timetable().network();
    closure = works.closure();
    this.period = period;
    stays =
        TrackStay.at(network, closure.station()).stream()
            .filter(stay -> stay.begins(works.timetable()) > works.knownAt())
            .filter(stay -> mayUse(stay, closure.track()))
            .toList();
  }

  @Override
  public List<TrackStay> occupations() {
    return stays;
  }

  @Override
  public List<TrackStay> inTheWay(Schedule times) {
    return stays.stream()
        .filter(stay -> times.trackOfCall(stay.train(), stay.call()) == closure.track())
        .filter(stay -> stay.fallsInto(period, times))
        .toList();
  }

  @Override
  public boolean canDivert(TrackStay stay) {
    return !otherTracks(stay).isEmpty();
  }

  @Override
  public void divert(TrackStay stay, Restrictions restrictions) {
    restrictions.useTracks(stay.train(), stay.call(), otherTracks(stay));
    restrictions.useTracks(stay.leaver(), stay.leaverCall(), otherTracks(stay));
  }

  private List<Integer> otherTracks(TrackStay stay) {
    return IntStream.rangeClosed(1, network.station(closure.station()).lastTrack())
        .filter(track -> track != closure.track() && mayUse(stay, track))
        .boxed()
        .toList();
  }

  private boolean mayUse(TrackStay stay, int track) {
    return network.train(stay.train()).call(stay.call()).mayUse(track)
        && network.train(stay.leaver()).call(stay.leaverCall()).mayUse(track);
  }
}
