package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.marey.base.Limits;
import org.marey.base.text.Wording;

/**
 * Puts the stations of connected routes into one row, or says where they branch or loop. The routes
 * decide; coordinates only place stations whose order no route shows.
 */
public final class StationOrder {
  /** A bend in the line is believed more readily where the trains meet again after it. */
  private static final double DETOUR_BETWEEN = 1.3;

  private static final double DETOUR_AT_END = 1.05;

  private final List<SourceStation> places = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<BitSet> next = new ArrayList<>();
  private final List<BitSet> beyond = new ArrayList<>();
  private final BitSet placed = new BitSet();

  private StationOrder() {}

  /**
   * @param routes the stations of each, under a name for messages; the first gives the direction
   * @param known every station by its name
   * @throws NoLineException where the routes branch or loop
   */
  public static List<SourceStation> of(
      Map<List<String>, String> routes, Map<String, SourceStation> known) throws NoLineException {
    StationOrder order = new StationOrder();
    Map<List<Integer>, String> pending = new LinkedHashMap<>();
    for (Map.Entry<List<String>, String> route : routes.entrySet()) {
      pending.put(order.number(route.getKey(), route.getValue(), known), route.getValue());
    }
    while (!pending.isEmpty()) {
      int before = pending.size();
      for (List<Integer> way : List.copyOf(pending.keySet())) {
        if (order.addIfParallel(way, pending.get(way))) {
          pending.remove(way);
        }
      }
      if (pending.size() == before) {
        pending.remove(order.addExtension(pending.keySet()));
      }
    }
    return order.row();
  }

  private List<Integer> number(List<String> way, String route, Map<String, SourceStation> known)
      throws NoLineException {
    List<Integer> numbered = new ArrayList<>();
    BitSet seen = new BitSet();
    for (String station : way) {
      if (numbers.putIfAbsent(station, places.size()) == null) {
        places.add(known.get(station));
        next.add(new BitSet());
        beyond.add(new BitSet());
      }
      if (places.size() > Limits.STATIONS) {
        throw new NoLineException(
            "the line has more than the limit of " + Limits.STATIONS + " stations");
      }
      int number = numbers.get(station);
      if (seen.get(number)) {
        throw new NoLineException(route + " loops: it comes back to " + station);
      }
      seen.set(number);
      numbered.add(number);
    }
    return numbered;
  }

  /** Adds a way whose direction follows from the order so far. */
  private boolean addIfParallel(List<Integer> way, String route) throws NoLineException {
    int against = firstReturn(way);
    int along = firstReturn(reversed(way));
    if (against >= 0 && along >= 0) {
      throw new NoLineException(
          "the routes branch or loop at "
              + name(way.get(turn(way, against, way.size() - 1 - along)))
              + ": "
              + route
              + " runs with other trains on one side of it, and against them on the other");
    }
    if (against >= 0 || along >= 0) {
      add(against >= 0 ? reversed(way) : way);
    }
    return against >= 0 || along >= 0;
  }

  /** The first place on the way from which the order so far leads back to an earlier one. */
  private int firstReturn(List<Integer> way) {
    BitSet passed = new BitSet();
    for (int place = 0; place < way.size(); place++) {
      if (beyond.get(way.get(place)).intersects(passed)) {
        return place;
      }
      passed.set(way.get(place));
    }
    return -1;
  }

  /** Where the way stops going with the order, or starts to. */
  private int turn(List<Integer> way, int firstAgainst, int lastAlong) {
    if (lastAlong < firstAgainst) {
      return firstAgainst - 1;
    }
    int place = lastAlong;
    while (place > 0 && beyond.get(way.get(place - 1)).get(way.get(place))) {
      place--;
    }
    return place;
  }

  /** Adds a way that only touches the line, turned so that it carries the line on. */
  private List<Integer> addExtension(Collection<List<Integer>> pending) {
    List<Integer> way =
        pending.stream()
            .filter(other -> other.stream().anyMatch(placed::get))
            .findFirst()
            .orElse(pending.iterator().next());
    int joint = way.stream().filter(placed::get).findFirst().orElse(-1);
    boolean turn = false;
    if (joint >= 0) {
      boolean starts = way.indexOf(joint) < way.size() / 2.0;
      boolean lineEnds = beyond.get(joint).cardinality() < placed.cardinality() / 2.0;
      turn = starts != lineEnds;
    }
    add(turn ? reversed(way) : way);
    return way;
  }

  private void add(List<Integer> way) {
    way.forEach(placed::set);
    for (int place = way.size() - 1; place > 0; place--) {
      int from = way.get(place - 1);
      int to = way.get(place);
      next.get(from).set(to);
      if (beyond.get(from).get(to)) {
        continue;
      }
      for (int station = 0; station < places.size(); station++) {
        if (station == from || beyond.get(station).get(from)) {
          beyond.get(station).or(beyond.get(to));
          beyond.get(station).set(to);
        }
      }
    }
  }

  private List<SourceStation> row() throws NoLineException {
    int[] waiting = new int[places.size()];
    next.forEach(targets -> targets.stream().forEach(target -> waiting[target]++));
    List<Integer> row = new ArrayList<>();
    while (row.size() < places.size()) {
      int chosen =
          IntStream.range(0, waiting.length)
              .filter(station -> waiting[station] == 0)
              .boxed()
              .min(Comparator.comparingDouble(station -> remoteness(station, row)))
              .orElseThrow();
      waiting[chosen] = -1;
      next.get(chosen).stream().forEach(target -> waiting[target]--);
      row.add(chosen);
    }
    for (int place = 1; place < row.size(); place++) {
      if (!follows(row, place)) {
        throw new NoLineException(junctions());
      }
    }
    return row.stream().map(places::get).toList();
  }

  /** The row goes on to the nearest station, and starts at the one farthest out. */
  private double remoteness(int station, List<Integer> row) {
    SourceStation place = places.get(station);
    if (!row.isEmpty()) {
      return place.distance(places.get(row.get(row.size() - 1)));
    }
    return -beyond.get(station).stream()
        .mapToDouble(other -> place.distance(places.get(other)))
        .max()
        .orElse(0);
  }

  /** Whether a train runs from the station before this place to it, or could pass them so. */
  private boolean follows(List<Integer> row, int place) {
    int one = row.get(place - 1);
    int other = row.get(place);
    if (next.get(one).get(other)) {
      return true;
    }
    List<SourceStation> from =
        reversed(row).stream().filter(s -> next.get(s).get(other)).map(places::get).toList();
    List<SourceStation> to = row.stream().filter(next.get(one)::get).map(places::get).toList();
    double detour =
        beyond.get(one).intersects(beyond.get(other)) && !from.isEmpty()
            ? DETOUR_BETWEEN
            : DETOUR_AT_END;
    return !(from.isEmpty() && to.isEmpty())
        && (from.isEmpty() || places.get(one).liesBetween(from.get(0), places.get(other), detour))
        && (to.isEmpty() || places.get(other).liesBetween(places.get(one), to.get(0), detour));
  }

  /** Names each station with more than one neighbour on a side. */
  private String junctions() {
    List<List<String>> before = new ArrayList<>();
    List<List<String>> after = new ArrayList<>();
    for (int station = 0; station < places.size(); station++) {
      before.add(new ArrayList<>());
      after.add(new ArrayList<>());
    }
    for (int station = 0; station < places.size(); station++) {
      BitSet neighbours = (BitSet) next.get(station).clone();
      next.get(station).stream().forEach(target -> neighbours.andNot(beyond.get(target)));
      for (int neighbour : neighbours.stream().toArray()) {
        after.get(station).add(name(neighbour));
        before.get(neighbour).add(name(station));
      }
    }
    List<String> junctions = new ArrayList<>();
    for (int station = 0; station < places.size(); station++) {
      for (List<String> arms : List.of(before.get(station), after.get(station))) {
        if (arms.size() > 1) {
          junctions.add(name(station) + " (to " + String.join(" or ", arms) + ")");
        }
      }
    }
    return "the routes branch at " + Wording.some(junctions);
  }

  private String name(int station) {
    return places.get(station).name();
  }

  private static List<Integer> reversed(List<Integer> way) {
    List<Integer> reversed = new ArrayList<>(way);
    Collections.reverse(reversed);
    return reversed;
  }
}
