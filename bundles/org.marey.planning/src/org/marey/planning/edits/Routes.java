package org.marey.planning.edits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;

/**
 * Finds routes through the lines of a plan. A route lists each station as the row of the line over
 * which a train comes to it, as the calls of a pattern do.
 */
public final class Routes {
  private final Topology topology;

  /** For the lines as they are now. */
  public Routes(Plan plan) {
    topology = new Topology(plan.getLines());
  }

  /** The stations at which the pattern calls, passes included. */
  public static List<Station> of(StoppingPattern pattern) {
    return pattern.getCalls().stream().map(PatternCall::getStation).toList();
  }

  /** Whether the two are one station, or rows of one junction. */
  public static boolean isSamePlace(Station one, Station other) {
    return one == other
        || one.getJunction() != Junction.NO
            && other.getJunction() != Junction.NO
            && one.getName().equals(other.getName());
  }

  /** The route that takes the fewest sections from each of the stations to the next. */
  public List<Station> through(List<Station> stations) {
    List<Station> route = new ArrayList<>(List.of(stations.get(0)));
    for (Station goal : stations.subList(1, stations.size())) {
      Station from = route.get(route.size() - 1);
      Map<Station, Step> steps = search(from);
      if (!steps.containsKey(topology.place(goal))) {
        throw new EditRefused(
            "No track leads from %s to %s. Join their lines on the Map page."
                .formatted(from.getName(), goal.getName()));
      }
      List<Station> leg = new ArrayList<>();
      for (Step step = steps.get(topology.place(goal));
          step.from() != null;
          step = steps.get(topology.place(step.from()))) {
        leg.add(step.to());
      }
      Collections.reverse(leg);
      route.addAll(leg);
    }
    if (route.size() < 2) {
      throw new EditRefused("A pattern must run between two different stations.");
    }
    return route;
  }

  /** The stations on the way that {@link #through} needs to find this route again. */
  public List<Station> via(List<Station> route) {
    List<Station> via = new ArrayList<>();
    Map<Station, Step> steps = search(route.get(0));
    for (int call = 1; call < route.size(); call++) {
      Step step = steps.get(topology.place(route.get(call)));
      if (step.from() == null || !isSamePlace(step.from(), route.get(call - 1))) {
        via.add(route.get(call - 1));
        steps = search(route.get(call - 1));
      }
    }
    return via;
  }

  /** The places that a train can reach from the line: its own stations, and then the others. */
  public List<Station> reachable(Line line) {
    List<Station> stations = new ArrayList<>(line.getStations());
    search(stations.get(0)).keySet().stream()
        .filter(place -> topology.onLine(place, line) == null)
        .sorted(Comparator.comparing(Station::getName))
        .forEach(stations::add);
    return stations;
  }

  /** The same sections in the other direction. */
  List<Station> reversed(List<Station> route) {
    List<Station> back = new ArrayList<>(List.of(route.get(route.size() - 1)));
    for (int call = route.size() - 1; call > 0; call--) {
      back.add(topology.onLine(route.get(call - 1), Topology.line(route.get(call))));
    }
    return back;
  }

  /**
   * The route after the stations of one line have been put into another order. It changes lines and
   * reverses at the same places, and its two ends reach as far as the stations that it served.
   *
   * @param before the line's stations in their old order
   */
  List<Station> reordered(List<Station> route, List<Station> before) {
    Line line = Topology.line(before.get(0));
    List<Station> result = new ArrayList<>(List.of(route.get(0)));
    for (int call = 1; call < route.size(); ) {
      if (Topology.line(route.get(call)) != line) {
        result.add(route.get(call++));
        continue;
      }
      boolean starts = call == 1;
      List<Station> served = new ArrayList<>(List.of(topology.onLine(route.get(call - 1), line)));
      int first = before.indexOf(served.get(0));
      int way = before.indexOf(route.get(call)) - first;
      while (call < route.size()
          && Topology.line(route.get(call)) == line
          && before.indexOf(route.get(call)) == first + way * served.size()) {
        served.add(route.get(call++));
      }
      List<Station> run = run(line.getStations(), served, way, starts, call == route.size());
      if (run.get(0) != served.get(0)) {
        result.set(0, run.get(0));
      }
      result.addAll(run.subList(1, run.size()));
    }
    return result;
  }

  /** The stations in their new order between the two ends of a run, of which either may be free. */
  private static List<Station> run(
      List<Station> stations, List<Station> served, int way, boolean freeStart, boolean freeEnd) {
    List<Station> ordered = new ArrayList<>(served);
    ordered.sort(Comparator.comparingInt(station -> way * stations.indexOf(station)));
    int last = served.size() - 1;
    int from = stations.indexOf((freeStart ? ordered : served).get(0));
    int to = stations.indexOf((freeEnd ? ordered : served).get(last));
    if (from == to) {
      from = stations.indexOf(served.get(0));
      to = stations.indexOf(served.get(last));
    }
    List<Station> run =
        new ArrayList<>(stations.subList(Math.min(from, to), Math.max(from, to) + 1));
    if (from > to) {
      Collections.reverse(run);
    }
    return run;
  }

  /** The length of the section that leads to a call; null where a km is not known. */
  Double km(List<Station> route, int call) {
    Station to = route.get(call);
    Station from = topology.onLine(route.get(call - 1), Topology.line(to));
    return from.getKm() == null || to.getKm() == null
        ? null
        : Double.valueOf(Math.abs(to.getKm() - from.getKm()));
  }

  /** Whether a route comes to a call over the section between two stations of one line. */
  static boolean runsOver(List<Station> route, int call, Station one, Station other) {
    return route.get(call) == one && isSamePlace(route.get(call - 1), other)
        || route.get(call) == other && isSamePlace(route.get(call - 1), one);
  }

  /** The call of another route that is the same visit to the same place, or -1. */
  static int counterpart(List<Station> route, int call, List<Station> other) {
    Station place = route.get(call);
    long earlier = route.subList(0, call).stream().filter(one -> isSamePlace(one, place)).count();
    return IntStream.range(0, other.size())
        .filter(index -> isSamePlace(other.get(index), place))
        .skip(earlier)
        .findFirst()
        .orElse(-1);
  }

  /** The last step to each place. Of equally short ways, one that keeps to its line comes first. */
  private Map<Station, Step> search(Station start) {
    Map<Station, Step> steps = new HashMap<>();
    steps.put(topology.place(start), new Step(null, start));
    Deque<Station> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      Station from = queue.remove();
      topology.neighbours(from).values().stream()
          .flatMap(List::stream)
          .sorted(Comparator.comparing(to -> Topology.line(to) != Topology.line(from)))
          .forEachOrdered(
              to -> {
                if (steps.putIfAbsent(topology.place(to), new Step(from, to)) == null) {
                  queue.add(to);
                }
              });
    }
    return steps;
  }

  private record Step(Station from, Station to) {}
}
