package org.marey.ui.map;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.Station;

/**
 * Lays lines out in rows, a column to a station. A branch leaves its junction in the direction in
 * which its trains run through, on the nearest free row that it reaches over the fewest others.
 */
final class SchematicLayout {
  /** Crossing a line costs as much as going so many rows further. */
  private static final int CROSSING_COST = 4;

  private final MapGraph graph;
  private final Map<Station, MapPoint> spots = new HashMap<>();

  /** By place: 1 where its forward direction is to the right, else -1. */
  private final Map<Station, Integer> forward = new HashMap<>();

  /** By row: the half columns that are taken. */
  private final Map<Integer, NavigableSet<Long>> taken = new HashMap<>();

  private SchematicLayout(MapGraph graph) {
    this.graph = graph;
  }

  /** In columns and rows. Lines that are not joined lie one below the other. */
  static Map<Station, MapPoint> of(MapGraph graph) {
    Map<Station, MapPoint> all = new HashMap<>();
    double nextRow = 0;
    for (Line line : graph.lines) {
      if (!all.containsKey(graph.places(line).get(0))) {
        SchematicLayout network = new SchematicLayout(graph);
        graph.spread(List.of(line), network::lay);
        DoubleSummaryStatistics rows =
            network.spots.values().stream().mapToDouble(MapPoint::y).summaryStatistics();
        double left = network.spots.values().stream().mapToDouble(MapPoint::x).min().orElseThrow();
        double down = nextRow - rows.getMin();
        network.spots.forEach((place, spot) -> all.put(place, spot.plus(-left, down)));
        nextRow = rows.getMax() + down + 1;
      }
    }
    return all;
  }

  private void lay(Line line) {
    for (MapGraph.Stretch stretch : graph.open(line, spots::containsKey)) {
      Station anchor = stretch.anchor();
      MapPoint start = anchor == null ? new MapPoint(-1, 0) : spots.get(anchor);
      MapPoint end = stretch.isBetween() ? spots.get(stretch.after()) : null;
      int count = stretch.places().size();
      int outwards = stretch.before() == null && anchor != null ? -1 : 1;
      double step = anchor == null ? 1 : outwards * forward.get(anchor) * sense(anchor, line);
      if (end != null && Math.abs(end.x() - start.x()) >= (count + 1) / 2.0) {
        step = (end.x() - start.x()) / (count + 1);
      }
      double first = start.x() + step;
      double last = start.x() + count * step;
      int row = bestRow(start, first, last, end);
      double column = first;
      for (Station place : stretch.outwards()) {
        spots.put(place, new MapPoint(column, row));
        forward.put(place, (int) Math.signum(step) * outwards * sense(place, line));
        column += step;
      }
      LongStream.rangeClosed(half(Math.min(first, last)), half(Math.max(first, last)))
          .forEach(cells(row)::add);
      between(start, new MapPoint(first, row))
          .forEach(spot -> cells((int) spot.y()).add(half(spot.x())));
    }
  }

  private int bestRow(MapPoint start, double first, double last, MapPoint end) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int trial = end == null ? 0 : 1; trial / 2 < least; trial++) {
      int away = (trial + 1) / 2;
      int row = (int) start.y() + (trial % 2 == 1 ? away : -away);
      // On its anchor's row it goes straight on; elsewhere it keeps a column clear at each end.
      long margin = away == 0 ? 0 : 2;
      long near = half(first) - (long) Math.signum(first - start.x()) * (away == 0 ? 1 : 0);
      if (cells(row)
          .subSet(
              Math.min(near, half(last)) - margin, true, Math.max(near, half(last)) + margin, true)
          .stream()
          .allMatch(cell -> away == 0 && cell == half(start.x()))) {
        int cost =
            away
                + crossings(start, new MapPoint(first, row))
                + (end == null ? 0 : crossings(end, new MapPoint(last, row)));
        best = cost < least ? row : best;
        least = Math.min(least, cost);
      }
    }
    return best;
  }

  private int crossings(MapPoint from, MapPoint to) {
    return CROSSING_COST
        * (int)
            between(from, to)
                .filter(spot -> cells((int) spot.y()).contains(half(spot.x())))
                .count();
  }

  /** Where the straight way between two spots meets the rows between them. */
  private static Stream<MapPoint> between(MapPoint from, MapPoint to) {
    int rows = (int) Math.abs(to.y() - from.y());
    return IntStream.range(1, rows)
        .mapToObj(row -> from.towards(to, (double) row / rows))
        .map(spot -> new MapPoint(spot.x(), Math.rint(spot.y())));
  }

  private int sense(Station place, Line line) {
    return graph.topology.onLine(place, line).getJunction() == Junction.REVERSED ? -1 : 1;
  }

  private NavigableSet<Long> cells(int row) {
    return taken.computeIfAbsent(row, free -> new TreeSet<>());
  }

  private static long half(double column) {
    return Math.round(2 * column);
  }
}
