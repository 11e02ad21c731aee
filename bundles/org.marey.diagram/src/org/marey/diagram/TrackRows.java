package org.marey.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.solver.snapshot.Direction;

/** The rows of an occupancy chart: for each station a heading, then its tracks by direction. */
final class TrackRows {
  private final Traffic traffic;
  private final int[] headings;
  private final int size;
  private final List<Direction> directions;
  private final Map<Integer, Map<String, Integer>> lent = new HashMap<>();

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
    int post = path.post(call);
    return hasTrack(path, call)
        ? path.track(call)
        : lent.computeIfAbsent(post, this::lend).getOrDefault(path.name(), 1);
  }

  private boolean hasTrack(TrainPath path, int call) {
    return path.track(call) >= 1 && path.track(call) <= tracks(path.post(call));
  }

  private Map<String, Integer> lend(int post) {
    List<TrainPath> callers = new ArrayList<>(traffic.paths());
    callers.removeIf(path -> path.callAt(post) < 0);
    callers.sort(Comparator.comparingInt(path -> path.arrival(path.callAt(post))));
    long[][] releases = new long[Direction.values().length][tracks(post)];
    Arrays.stream(releases).forEach(free -> Arrays.fill(free, Long.MIN_VALUE));
    Map<String, Integer> tracks = new HashMap<>();
    for (TrainPath path : callers) {
      int call = path.callAt(post);
      long[] free = releases[path.direction().ordinal()];
      int track = hasTrack(path, call) ? path.track(call) - 1 : soonest(free, path.arrival(call));
      long release = (long) path.departure(call) + traffic.posts().get(post).headway();
      free[track] = Math.max(free[track], release);
      tracks.put(path.name(), track + 1);
    }
    return tracks;
  }

  private static int soonest(long[] releases, int arrival) {
    int best = 0;
    for (int track = 1; track < releases.length && releases[best] > arrival; track++) {
      if (releases[track] < releases[best]) {
        best = track;
      }
    }
    return best;
  }
}
