package org.marey.diagram.traffic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;

/** Works out how far along a route its stations lie. */
final class Spacing {
  /**
   * By running time, no section is drawn shorter than this share of the mean, so that names fit.
   */
  private static final double SHORTEST_SHARE = 0.6;

  private final Topology topology;
  private final List<Station> stations;

  Spacing(Topology topology, List<Station> stations) {
    this.topology = topology;
    this.stations = stations;
  }

  /** From 0 to 1. */
  double[] places(StationAxis axis, List<Line> lines) {
    Double[] along =
        switch (axis) {
          case KM -> kms();
          case TIME -> times(lines);
          case EVEN -> new Double[stations.size()];
        };
    double[] places = toScale(along);
    if (places == null) {
      places = new double[stations.size()];
      Arrays.setAll(places, index -> index / Math.max(1.0, stations.size() - 1));
    }
    return places;
  }

  /** A route on one line keeps its km. Over several lines they count from the route's start. */
  Double[] kms() {
    Double[] kms = stations.stream().map(Station::getKm).toArray(Double[]::new);
    if (stations.stream().map(Topology::line).distinct().count() < 2) {
      return kms;
    }
    kms[0] = 0.0;
    for (int index = 1; index < kms.length; index++) {
      Station station = stations.get(index);
      Double before = topology.onLine(stations.get(index - 1), Topology.line(station)).getKm();
      if (before == null || station.getKm() == null) {
        return new Double[kms.length];
      }
      kms[index] = kms[index - 1] + Math.abs(station.getKm() - before);
    }
    return kms;
  }

  /** A section on which nothing runs takes the mean of the others. */
  private Double[] times(List<Line> lines) {
    Map<Station, Integer> quickest = new HashMap<>();
    for (Line line : lines) {
      for (StoppingPattern pattern : line.getPatterns()) {
        List<PatternCall> calls = pattern.getCalls();
        for (int call = 1; call < calls.size(); call++) {
          quickest.merge(
              topology.section(calls.get(call - 1).getStation(), calls.get(call).getStation()),
              calls.get(call).getMinRun(),
              Math::min);
        }
      }
    }
    int usual = (int) quickest.values().stream().mapToInt(run -> run).average().orElse(1);
    int[] runs =
        IntStream.range(1, stations.size())
            .map(
                index ->
                    quickest.getOrDefault(
                        topology.section(stations.get(index - 1), stations.get(index)), usual))
            .toArray();
    double shortest = SHORTEST_SHARE * IntStream.of(runs).average().orElse(0);
    Double[] times = new Double[stations.size()];
    times[0] = 0.0;
    for (int index = 1; index < times.length; index++) {
      times[index] = times[index - 1] + Math.max(shortest, runs[index - 1]);
    }
    return times;
  }

  /** Null unless both ends have a value and the values run one way. */
  private static double[] toScale(Double[] values) {
    if (values.length == 0 || values[0] == null || values[values.length - 1] == null) {
      return null;
    }
    double[] places = new double[values.length];
    int known = 0;
    for (int index = 1; index < places.length; index++) {
      if (values[index] == null) {
        continue;
      }
      double place = (values[index] - values[0]) / (values[values.length - 1] - values[0]);
      if (!Double.isFinite(place) || place < places[known]) {
        return null;
      }
      for (int between = known + 1; between <= index; between++) {
        places[between] =
            places[known] + (place - places[known]) * (between - known) / (index - known);
      }
      known = index;
    }
    return places;
  }
}
