package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.Place;
import org.marey.io.published.line.Working;

/** The way between two stations through routes that branch or loop. */
final class CommonStretch {
  /** A stop off the way belongs to it where calling there is no longer a detour than this. */
  private static final double DETOUR = 1.2;

  private record Step(String station, String from, double cost) {}

  private final Map<String, Place> places;
  private final Set<String> stations = new HashSet<>();

  /** It has no stations where no trains connect the two. */
  CommonStretch(String from, String to, Collection<List<String>> ways, Map<String, Place> places) {
    this.places = places;
    findWay(from, to, ways);
    ways.forEach(this::addStopsBetween);
  }

  boolean contains(String station) {
    return stations.contains(station);
  }

  /** The parts of a train on the stretch; one that turns back or returns later has several. */
  List<Working> cut(Working working) {
    List<Working> parts = new ArrayList<>();
    List<Halt> part = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Halt halt : working.halts()) {
      if (!contains(halt.station()) || seen.contains(halt.station())) {
        keep(working, part, parts);
        boolean turns = contains(halt.station());
        part = new ArrayList<>(turns ? part.subList(part.size() - 1, part.size()) : List.of());
        seen.clear();
        part.forEach(start -> seen.add(start.station()));
      }
      if (contains(halt.station())) {
        part.add(halt);
        seen.add(halt.station());
      }
    }
    keep(working, part, parts);
    return parts;
  }

  private static void keep(Working working, List<Halt> part, List<Working> parts) {
    int start = 0;
    int end = part.size();
    while (start < end && !part.get(start).isTimed()) {
      start++;
    }
    while (start < end && !part.get(end - 1).isTimed()) {
      end--;
    }
    if (end - start > 1) {
      parts.add(working.with(List.copyOf(part.subList(start, end))));
    }
  }

  /** A step costs its length squared, so that the way follows the trains that stop most. */
  private void findWay(String from, String to, Collection<List<String>> ways) {
    Map<String, Set<String>> neighbours = new HashMap<>();
    for (List<String> way : ways) {
      for (int place = 1; place < way.size(); place++) {
        String one = way.get(place - 1);
        String other = way.get(place);
        neighbours.computeIfAbsent(one, key -> new LinkedHashSet<>()).add(other);
        neighbours.computeIfAbsent(other, key -> new LinkedHashSet<>()).add(one);
      }
    }
    Map<String, Step> reached = new HashMap<>();
    PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
    open.add(new Step(from, null, 0));
    while (!open.isEmpty()) {
      Step step = open.poll();
      if (reached.putIfAbsent(step.station, step) == null) {
        for (String next : neighbours.getOrDefault(step.station, Set.of())) {
          double km = places.get(step.station).distance(places.get(next));
          open.add(new Step(next, step.station, step.cost + (Double.isNaN(km) ? 1 : km * km)));
        }
      }
    }
    for (Step step = reached.get(to); step != null; step = reached.get(step.from)) {
      stations.add(step.station);
    }
  }

  private void addStopsBetween(List<String> way) {
    int left = -1;
    for (int place = 0; place < way.size(); place++) {
      if (!contains(way.get(place))) {
        continue;
      }
      if (left >= 0) {
        Place one = places.get(way.get(left));
        Place other = places.get(way.get(place));
        List<String> between = way.subList(left + 1, place);
        if (between.stream().allMatch(stop -> places.get(stop).liesBetween(one, other, DETOUR))) {
          stations.addAll(between);
        }
      }
      left = place;
    }
  }
}
