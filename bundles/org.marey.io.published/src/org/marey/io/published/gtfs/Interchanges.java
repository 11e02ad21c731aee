package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.Networks;

/**
 * Keeps apart the lines of a metro or tram that meet at a station, but share no platform and no
 * train there. A station of the main-line railway is always one place.
 */
final class Interchanges {
  private Interchanges() {}

  /**
   * The journeys have a halt at every station.
   *
   * @param origins gets the station that each further place belongs to
   */
  static List<Journey> split(
      List<Journey> journeys, Map<String, String> origins, ImportNotes report) {
    Map<String, Set<List<String>>> ties = new LinkedHashMap<>();
    Map<String, Set<String>> neighbours = new HashMap<>();
    Set<String> whole = new HashSet<>();
    for (Journey journey : journeys) {
      List<String> stations = journey.stations();
      if (journey.trip().route.mode().equals("rail")) {
        whole.addAll(stations);
        continue;
      }
      for (int at = 0; at < stations.size(); at++) {
        List<String> tie = new ArrayList<>();
        tie.add(stations.get(at == 0 ? 1 : at - 1));
        tie.add(stations.get(at == stations.size() - 1 ? at - 1 : at + 1));
        neighbours.computeIfAbsent(stations.get(at), key -> new HashSet<>()).addAll(tie);
        // No name of a station holds a line break.
        journey.trip().stopsAt(stations.get(at)).forEach(stop -> tie.add("\nstop " + stop));
        if (!journey.trip().block.isEmpty() && (at == 0 || at == stations.size() - 1)) {
          tie.add("\nblock " + journey.trip().block);
        }
        ties.computeIfAbsent(stations.get(at), key -> new LinkedHashSet<>()).add(tie);
      }
    }
    Map<List<String>, String> places = new HashMap<>();
    ties.forEach(
        (station, own) -> {
          if (neighbours.get(station).size() > 2 && !whole.contains(station)) {
            List<List<List<String>>> groups = Networks.of(List.copyOf(own), tie -> tie);
            for (int group = 1; group < groups.size(); group++) {
              String place = station + "\n" + group;
              origins.put(place, station);
              groups.get(group).stream()
                  .flatMap(List::stream)
                  .forEach(neighbour -> places.put(List.of(station, neighbour), place));
            }
          }
        });
    report.assume(
        "Lines that share no platform and no train stay apart at", new TreeSet<>(origins.values()));
    return places.isEmpty() ? journeys : journeys.stream().map(one -> moved(one, places)).toList();
  }

  private static Journey moved(Journey journey, Map<List<String>, String> places) {
    List<Halt> halts = new ArrayList<>(journey.halts());
    for (int at = 0; at < halts.size(); at++) {
      String station = halts.get(at).station();
      String neighbour = journey.halts().get(at == 0 ? 1 : at - 1).station();
      halts.set(at, halts.get(at).at(places.getOrDefault(List.of(station, neighbour), station)));
    }
    return journey.with(halts);
  }
}
