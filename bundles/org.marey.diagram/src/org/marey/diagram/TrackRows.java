package org.marey.diagram;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.solver.events.Events;
import org.marey.solver.events.TrackDealer;
import org.marey.solver.events.TrackPool;
import org.marey.solver.events.TrackPools;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

/** The rows of an occupancy chart: for each station a heading, then its tracks by direction. */
final class TrackRows {
  private final Traffic traffic;
  private final int[] headings;
  private final int size;
  private final List<Direction> directions;
  private final Map<Direction, Schedule> withTracks = new EnumMap<>(Direction.class);

  TrackRows(Traffic traffic, List<Integer> posts) {
    this.traffic = traffic;
    directions =
        traffic.directions().isEmpty() ? List.of(Direction.values()) : traffic.directions();
    headings = new int[traffic.posts().size()];
    Arrays.fill(headings, -1);
    int rows = 0;
    for (int post : posts) {
      headings[post] = rows;
      rows += 1 + directions.size() * tracks(post);
    }
    size = Math.max(1, rows);
  }

  int size() {
    return size;
  }

  List<Direction> directions() {
    return directions;
  }

  int tracks(int post) {
    return traffic.posts().get(post).tracks();
  }

  /** Negative for a station that is not shown. */
  int heading(int post) {
    return headings[post];
  }

  int row(int post, Direction direction, int track) {
    return headings[post] + Math.max(0, directions.indexOf(direction)) * tracks(post) + track;
  }

  /** The train's own track; if it has none that exists, the first that is free. */
  int track(TrainPath path, int call) {
    if (path.track(call) >= 1 && path.track(call) <= tracks(path.post(call))) {
      return path.track(call);
    }
    return withTracks
        .computeIfAbsent(path.direction(), this::fillInTracks)
        .trackOfCall(path.index(), call);
  }

  private Schedule fillInTracks(Direction direction) {
    Schedule schedule = traffic.only(direction).paths().get(0).schedule();
    Events events = Events.of(schedule);
    int[] times = events.times(schedule);
    TrackPools pools = new TrackPools(events);
    TrackDealer dealer = new TrackDealer(pools);
    Schedule.Builder filled = schedule.toBuilder();
    for (TrackPool pool : pools.all()) {
      dealer.fillIn(pool, times, schedule);
      dealer.writeTracks(filled);
    }
    return filled.build();
  }
}
