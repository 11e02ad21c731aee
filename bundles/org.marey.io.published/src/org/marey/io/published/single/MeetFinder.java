package org.marey.io.published.single;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.marey.model.Station;

/**
 * Tells at which station two opposing trains meet. Sources leave out arrivals and the times of
 * passes, so trains that cross at a station often seem to meet on the way to it.
 */
final class MeetFinder {
  /** Two trains at one place. */
  record Meet(PublishedCall one, PublishedCall other) {
    /** Whether the published times leave no doubt about the station. */
    boolean isCertain() {
      return one.departureGiven && other.departureGiven;
    }
  }

  /** In seconds of misfit: trains rather meet where others are known to. */
  private static final int NEW_CROSSING_STATION = 3600;

  /** In seconds of misfit: a train is seldom held where it has no published stop. */
  private static final int UNPUBLISHED_STOP = 300;

  private final Predicate<Station> isSingle;
  private final Set<Station> crossingStations;

  /** The predicate is for sections. The places are those at which trains are known to cross. */
  MeetFinder(Predicate<Station> isSingle, Set<Station> crossingStations) {
    this.isSingle = isSingle;
    this.crossingStations = crossingStations;
  }

  /**
   * For two calls that end opposite passages of one section at about the same time.
   *
   * @return empty where the given times allow only a meet on the open line
   */
  Optional<Meet> of(PublishedCall first, PublishedCall second) {
    List<Meet> possible = new ArrayList<>();
    collect(first, second.before, possible);
    collect(second, first.before, possible);
    return possible.stream().min(Comparator.comparingInt(this::misfit));
  }

  /** Whether the trains have to stand side by side, as each goes on where the other came from. */
  boolean needsTwoTracks(Meet meet) {
    return waits(meet.one, meet.other) && waits(meet.other, meet.one);
  }

  /** Whether the one train cannot leave before the other has arrived. */
  boolean waits(PublishedCall leaving, PublishedCall arriving) {
    return arriving.isAwaitedBy(leaving) && isSingle.test(arriving.section);
  }

  /** Tries the stations in the direction of the arriving train, as far as it can be in time. */
  private void collect(PublishedCall firstArriving, PublishedCall firstLeaving, List<Meet> found) {
    PublishedCall arriving = firstArriving;
    PublishedCall leaving = firstLeaving;
    while (arriving.earliestArrival <= leaving.latestDeparture) {
      if (!waits(arriving, leaving)) {
        found.add(new Meet(arriving, leaving));
        return;
      }
      Station place = arriving.place;
      boolean hasRoom = place.getTracks() > 0 || place.getSharedTracks() > 1;
      if (hasRoom && leaving.earliestArrival <= arriving.latestDeparture) {
        found.add(new Meet(arriving, leaving));
      }
      arriving = arriving.after;
      leaving = leaving.before;
    }
  }

  private int misfit(Meet meet) {
    boolean known = !needsTwoTracks(meet) || crossingStations.contains(meet.one.place);
    return Math.abs(meet.one.departure() - meet.other.departure())
        + (known ? 0 : NEW_CROSSING_STATION)
        + (meet.one.stops() || meet.other.stops() ? 0 : UNPUBLISHED_STOP);
  }
}
