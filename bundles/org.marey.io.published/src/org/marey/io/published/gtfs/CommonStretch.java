package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.marey.io.published.network.RailMap;

/** Finds the shortest way between two stations through a network, and the trains on it. */
final class CommonStretch {
  private record Step(String station, String from, double km) {}

  private final Map<String, Integer> positions = new HashMap<>();

  /** The journeys have a halt at every station. It is empty where nothing connects the two. */
  CommonStretch(String from, String to, List<TripRun> journeys, RailMap map) {
    Map<String, Set<String>> neighbours = new HashMap<>();
    for (List<String> way : journeys.stream().map(TripRun::stations).distinct().toList()) {
      for (int at = 1; at < way.size(); at++) {
        neighbours.computeIfAbsent(way.get(at - 1), key -> new LinkedHashSet<>()).add(way.get(at));
        neighbours.computeIfAbsent(way.get(at), key -> new LinkedHashSet<>()).add(way.get(at - 1));
      }
    }
    Map<String, Step> reached = new HashMap<>();
    PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::km));
    open.add(new Step(from, null, 0));
    while (!open.isEmpty()) {
      Step step = open.poll();
      if (reached.putIfAbsent(step.station, step) == null) {
        for (String next : neighbours.get(step.station)) {
          double km = map.length(step.station, next).km();
          open.add(new Step(next, step.station, step.km + (Double.isNaN(km) ? 1 : km)));
        }
      }
    }
    for (Step step = reached.get(to); step != null; step = reached.get(step.from)) {
      positions.put(step.station, positions.size());
    }
  }

  boolean contains(String station) {
    return positions.containsKey(station);
  }

  /** The parts of a train on the stretch; one that turns back or returns later has several. */
  List<TripRun> cut(TripRun journey) {
    List<TripRun> parts = new ArrayList<>();
    List<String> stations = journey.stations();
    int start = 0;
    while (start < stations.size() - 1) {
      int step = step(stations, start);
      int end = start + 1;
      while (end < stations.size() - 1 && step(stations, end) == step) {
        end++;
      }
      if (step != 0) {
        journey.part(start, end).ifPresent(parts::add);
      }
      start = end;
    }
    return parts;
  }

  /** 1 or -1 where the section after this call is on the stretch, and else 0. */
  private int step(List<String> stations, int call) {
    Integer from = positions.get(stations.get(call));
    Integer to = positions.get(stations.get(call + 1));
    return from == null || to == null || Math.abs(to - from) != 1 ? 0 : to - from;
  }
}
