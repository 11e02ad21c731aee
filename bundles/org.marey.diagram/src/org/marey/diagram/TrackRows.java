package org.marey.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.diagram.traffic.AxisStation;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

/**
 * Orders the rows of an occupancy chart: for each station a heading, its tracks by direction, and
 * then the shared ones.
 */
final class TrackRows {
  /**
   * One track.
   *
   * @param direction null for a shared track
   */
  record Row(int index, Direction direction, int track) {}

  private final Traffic traffic;
  private final int[] headings;
  private final int size;
  private final List<Direction> directions;
  private final Map<Schedule, Schedule> withTracks = new IdentityHashMap<>();

  TrackRows(Traffic traffic, List<Integer> positions) {
    this.traffic = traffic;
    List<Direction> used =
        Stream.of(Direction.values())
            .filter(side -> traffic.paths().stream().anyMatch(path -> standsOn(path, side)))
            .toList();
    directions = used.isEmpty() ? List.of(Direction.values()) : used;
    headings = new int[traffic.axisStations().size()];
    Arrays.fill(headings, -1);
    int rows = 0;
    for (int position : positions) {
      headings[position] = rows;
      rows += 1 + rows(position).size();
    }
    size = Math.max(1, rows);
  }

  int size() {
    return size;
  }

  List<Direction> directions() {
    return directions;
  }

  /** Of a station that is shown. */
  List<Row> rows(int position) {
    AxisStation station = traffic.axisStations().get(position);
    List<Row> rows = new ArrayList<>();
    for (Direction direction : directions) {
      for (int track = 1; track <= station.tracks(); track++) {
        rows.add(new Row(row(position, direction, track), direction, track));
      }
    }
    for (int shared = 1; shared <= station.sharedTracks(); shared++) {
      int track = station.tracks() + shared;
      rows.add(new Row(row(position, null, track), null, track));
    }
    return rows;
  }

  /** Negative for a station that is not shown, or is off the route. */
  int heading(int position) {
    return position < 0 ? -1 : headings[position];
  }

  int row(int position, Direction direction, int track) {
    int tracks = traffic.axisStations().get(position).tracks();
    int before =
        track > tracks ? directions.size() - 1 : Math.max(0, directions.indexOf(direction));
    return headings[position] + before * tracks + track;
  }

  /** The train's own track; if it has none that exists, the first that is free. */
  int track(TrainPath path, int call) {
    if (path.track(call) >= 1 && path.track(call) <= path.station(call).lastTrack()) {
      return path.track(call);
    }
    return withTracks
        .computeIfAbsent(path.schedule(), TimetableTracks::fillIn)
        .trackOfCall(path.index(), call);
  }

  private static boolean standsOn(TrainPath path, Direction side) {
    return IntStream.range(0, path.calls())
        .anyMatch(call -> path.position(call) >= 0 && path.side(call) == side);
  }
}
