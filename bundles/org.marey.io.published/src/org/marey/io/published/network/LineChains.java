package org.marey.io.published.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.base.Limits;
import org.marey.io.published.line.SourceStation;

/** Strings sections into lines. At a junction, a line goes on where most trains do. */
public final class LineChains {
  /** The arrival at a station from a neighbour. */
  private record Arm(String station, String neighbour) {}

  private final Map<String, Set<String>> neighbours = new HashMap<>();
  private final Map<Arm, String> onward = new HashMap<>();
  private final Set<Set<String>> taken = new HashSet<>();

  private LineChains() {}

  /**
   * Each section lies on exactly one of the lines, and no line comes to a station twice.
   *
   * @param paths every station that some trains come to, and how many do; a line has the direction
   *     of the first that runs on it
   */
  public static List<List<String>> of(
      Map<List<String>, Integer> paths, Map<String, SourceStation> places) {
    LineChains chains = new LineChains();
    chains.pair(paths);
    chains.pairEnds(places);
    List<List<String>> lines = new ArrayList<>();
    for (List<String> path : paths.keySet()) {
      for (int at = 1; at < path.size(); at++) {
        if (chains.taken.add(Set.of(path.get(at - 1), path.get(at)))) {
          cut(chains.chain(path.get(at - 1), path.get(at)), lines);
        }
      }
    }
    return lines;
  }

  private void pair(Map<List<String>, Integer> paths) {
    Map<List<String>, Integer> moves = new LinkedHashMap<>();
    paths.forEach(
        (path, trains) -> {
          for (int at = 1; at < path.size(); at++) {
            String before = path.get(at - 1);
            String station = path.get(at);
            neighbours.computeIfAbsent(before, key -> new HashSet<>()).add(station);
            neighbours.computeIfAbsent(station, key -> new HashSet<>()).add(before);
            String after = at + 1 < path.size() ? path.get(at + 1) : before;
            if (!after.equals(before)) {
              moves.merge(
                  before.compareTo(after) < 0
                      ? List.of(before, station, after)
                      : List.of(after, station, before),
                  trains,
                  Integer::sum);
            }
          }
        });
    moves.entrySet().stream()
        .sorted(Comparator.comparingInt(move -> -move.getValue()))
        .map(Map.Entry::getKey)
        .forEach(move -> pair(move.get(0), move.get(1), move.get(2)));
  }

  /** Routes that end at one station make one line, unless it would turn back in a network. */
  private void pairEnds(Map<String, SourceStation> places) {
    boolean forks = neighbours.values().stream().anyMatch(around -> around.size() > 2);
    neighbours.forEach(
        (station, around) -> {
          if (around.size() == 2) {
            List<SourceStation> two = around.stream().map(places::get).toList();
            SourceStation middle = places.get(station);
            double across = Math.hypot(middle.distance(two.get(0)), middle.distance(two.get(1)));
            if (!(forks && two.get(0).distance(two.get(1)) < across)) {
              pair(two.get(0).name(), station, two.get(1).name());
            }
          }
        });
  }

  private void pair(String one, String station, String other) {
    if (!onward.containsKey(new Arm(station, one))
        && !onward.containsKey(new Arm(station, other))) {
      onward.put(new Arm(station, one), other);
      onward.put(new Arm(station, other), one);
    }
  }

  private List<String> chain(String from, String to) {
    List<String> chain = new ArrayList<>(List.of(from, to));
    for (int end = 0; end < 2; end++) {
      while (true) {
        String last = chain.get(chain.size() - 1);
        String next = onward.get(new Arm(last, chain.get(chain.size() - 2)));
        if (next == null || !taken.add(Set.of(last, next))) {
          break;
        }
        chain.add(next);
      }
      Collections.reverse(chain);
    }
    return chain;
  }

  /** A chain that comes back to a station is cut halfway round. */
  private static void cut(List<String> chain, List<List<String>> lines) {
    Map<String, Integer> seen = new HashMap<>();
    int start = 0;
    for (int at = 0; at < chain.size(); at++) {
      Integer earlier = seen.put(chain.get(at), at);
      boolean returns = earlier != null && earlier >= start;
      if (returns || at - start == Limits.STATIONS) {
        int end = returns ? (earlier + at + 1) / 2 : at - 1;
        lines.add(List.copyOf(chain.subList(start, end + 1)));
        start = end;
      }
    }
    lines.add(List.copyOf(chain.subList(start, chain.size())));
  }
}
