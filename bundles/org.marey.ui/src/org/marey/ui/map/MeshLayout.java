package org.marey.ui.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.model.Line;
import org.marey.model.Station;

/**
 * Lays out a network of many rings, which rows would tangle. Junctions and termini go where their
 * distances best match those by rail (stress majorisation), and the other stations lie between
 * them.
 */
final class MeshLayout {
  private static final int FEWEST_RINGS = 8;

  /** The time grows with the cube of this. */
  private static final int MOST_NODES = 400;

  private static final int ROUNDS = 150;

  /** The width over the height. */
  private static final double WINDOW_SHAPE = 2.2;

  /** The places between two junctions or termini, both included. */
  private final List<List<Station>> chains = new ArrayList<>();

  private final Map<Station, Integer> nodes = new HashMap<>();

  private MeshLayout(MapGraph graph) {
    for (Line line : graph.lines) {
      List<Station> places = graph.places(line);
      nodes.putIfAbsent(places.get(0), nodes.size());
      int first = 0;
      for (int last = 1; last < places.size(); last++) {
        if (last == places.size() - 1 || graph.isJunction(places.get(last))) {
          nodes.putIfAbsent(places.get(last), nodes.size());
          chains.add(places.subList(first, last + 1));
          first = last;
        }
      }
    }
  }

  /** In sections. Empty for a network with few rings, or with too many junctions. */
  static Optional<Map<Station, MapPoint>> of(MapGraph graph) {
    MeshLayout mesh = new MeshLayout(graph);
    int rings = mesh.chains.size() - mesh.nodes.size() + 1;
    return rings < FEWEST_RINGS || mesh.nodes.size() > MOST_NODES
        ? Optional.empty()
        : Optional.of(mesh.lay());
  }

  private Map<Station, MapPoint> lay() {
    double[][] distances = distances();
    MapPoint[] at = start(distances);
    for (int round = 0; round < ROUNDS; round++) {
      for (int node = 0; node < at.length; node++) {
        at[node] = better(at, node, distances[node]);
      }
    }
    widen(at);
    Map<Station, MapPoint> spots = new HashMap<>();
    nodes.forEach((place, node) -> spots.put(place, at[node]));
    Map<Set<Station>, Integer> parallels = new HashMap<>();
    for (List<Station> chain : chains) {
      int last = chain.size() - 1;
      MapPoint from = spots.get(chain.get(0));
      MapPoint to = spots.get(chain.get(last));
      // Further chains between the same two ends bow out, each wider than the one before.
      double bow =
          Math.copySign(0.2, to.x() - from.x())
              * (parallels.merge(Set.of(chain.get(0), chain.get(last)), 1, Integer::sum) - 1);
      for (int index = 1; index < last; index++) {
        double aside = bow * Math.sin(Math.PI * index / last);
        spots.put(
            chain.get(index),
            from.towards(to, (double) index / last)
                .plus(aside * (from.y() - to.y()), aside * (to.x() - from.x())));
      }
    }
    return spots;
  }

  /** Stretches the layout towards the shape of a window, which leaves room for names inside it. */
  private static void widen(MapPoint[] at) {
    DoubleSummaryStatistics xs = Stream.of(at).mapToDouble(MapPoint::x).summaryStatistics();
    DoubleSummaryStatistics ys = Stream.of(at).mapToDouble(MapPoint::y).summaryStatistics();
    double shape = (xs.getMax() - xs.getMin()) / (ys.getMax() - ys.getMin());
    double stretch = Math.max(1, WINDOW_SHAPE / Math.max(1, shape));
    Arrays.setAll(at, node -> new MapPoint(at[node].x() * stretch, at[node].y()));
  }

  /** Nodes that no rails join count as far apart as the furthest that some do. */
  private double[][] distances() {
    double[][] distances = new double[nodes.size()][nodes.size()];
    for (int node = 0; node < distances.length; node++) {
      Arrays.fill(distances[node], Double.POSITIVE_INFINITY);
      distances[node][node] = 0;
    }
    for (List<Station> chain : chains) {
      int from = nodes.get(chain.get(0));
      int to = nodes.get(chain.get(chain.size() - 1));
      distances[from][to] = Math.min(distances[from][to], chain.size() - 1);
      distances[to][from] = distances[from][to];
    }
    for (int via = 0; via < distances.length; via++) {
      for (double[] from : distances) {
        for (int to = 0; to < from.length; to++) {
          from[to] = Math.min(from[to], from[via] + distances[via][to]);
        }
      }
    }
    double furthest =
        Stream.of(distances)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    for (double[] from : distances) {
      Arrays.setAll(from, to -> Math.min(from[to], furthest));
    }
    return distances;
  }

  /** Each axis runs between two nodes that are far apart, so that the start has no folds. */
  private static MapPoint[] start(double[][] distances) {
    double[] west = distances[highest(distances.length, node -> distances[0][node])];
    double[] east = distances[highest(distances.length, node -> west[node])];
    double[] middle =
        distances[highest(distances.length, node -> Math.min(west[node], east[node]))];
    IntToDoubleFunction offCentre = node -> Math.abs(west[node] - east[node]);
    double[] north =
        distances[highest(distances.length, node -> middle[node] - offCentre.applyAsDouble(node))];
    double[] south =
        distances[highest(distances.length, node -> north[node] - offCentre.applyAsDouble(node))];
    MapPoint[] at = new MapPoint[distances.length];
    // The sine parts nodes that would start on one spot.
    Arrays.setAll(
        at,
        node ->
            new MapPoint(
                (west[node] - east[node]) / 2, (north[node] - south[node]) / 2 + Math.sin(node)));
    return at;
  }

  /** The mean of where each other node would have it, with near ones counting most. */
  private static MapPoint better(MapPoint[] at, int node, double[] wanted) {
    double x = 0;
    double y = 0;
    double weights = 0;
    for (int other = 0; other < at.length; other++) {
      if (other != node) {
        double weight = 1 / (wanted[other] * wanted[other]);
        MapPoint ideal =
            at[other].towards(
                at[node], wanted[other] / Math.max(1e-9, at[other].distance(at[node])));
        x += weight * ideal.x();
        y += weight * ideal.y();
        weights += weight;
      }
    }
    return new MapPoint(x / weights, y / weights);
  }

  private static int highest(int count, IntToDoubleFunction measure) {
    return IntStream.range(0, count)
        .boxed()
        .max(Comparator.comparingDouble(measure::applyAsDouble))
        .orElseThrow();
  }
}
