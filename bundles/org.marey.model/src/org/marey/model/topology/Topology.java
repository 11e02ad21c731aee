package org.marey.model.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.Station;

/**
 * Tells which stations of some lines are one place, and which are neighbours. It does not follow
 * later changes to the lines.
 */
public final class Topology {
  private final Map<Station, Integer> positions = new HashMap<>();
  private final Map<String, List<Station>> junctions = new HashMap<>();
  private final Map<Line, Map<String, Station>> junctionsOfLine = new HashMap<>();
  private final Map<Station, Map<String, List<Station>>> neighbours = new HashMap<>();

  /** The lines may have errors. */
  public Topology(List<Line> lines) {
    for (Line line : lines) {
      Map<String, Station> own = new HashMap<>();
      junctionsOfLine.put(line, own);
      int position = 0;
      for (Station station : line.getStations()) {
        positions.put(station, position++);
        if (station.getJunction() != Junction.NO) {
          junctions.computeIfAbsent(station.getName(), name -> new ArrayList<>()).add(station);
          own.putIfAbsent(station.getName(), station);
        }
      }
    }
  }

  /** The line that lists the station. */
  public static Line line(Station station) {
    return (Line) station.eContainer();
  }

  /** Whether it is a station of these lines. False for null. */
  public boolean has(Station station) {
    return positions.containsKey(station);
  }

  /** Its index along its line. */
  public int position(Station station) {
    return positions.get(station);
  }

  /** The stations that are one place with this one, itself included, in plan order. */
  public List<Station> samePlace(Station station) {
    return station.getJunction() == Junction.NO
        ? List.of(station)
        : junctions.get(station.getName());
  }

  /** The first of {@link #samePlace}, which stands for them all. */
  public Station place(Station station) {
    return station.getJunction() == Junction.NO ? station : samePlace(station).get(0);
  }

  /** The same place as a station of the given line, or null where that line does not go there. */
  public Station onLine(Station station, Line line) {
    if (line(station) == line) {
      return station;
    }
    return station.getJunction() == Junction.NO
        ? null
        : junctionsOfLine.get(line).get(station.getName());
  }

  /** The stations at the far ends of the sections that leave a place, by their names. */
  public Map<String, List<Station>> neighbours(Station station) {
    return neighbours.computeIfAbsent(place(station), this::findNeighbours);
  }

  /** Those of one name; more than one where several lines lead to such a station. */
  public List<Station> neighbours(Station station, String name) {
    return neighbours(station).getOrDefault(name, List.of());
  }

  /**
   * The station that describes the section from a place to one of its neighbours: of the two ends,
   * the later one on the neighbour's line.
   */
  public Station section(Station from, Station neighbour) {
    Station start = onLine(from, line(neighbour));
    return position(start) > position(neighbour) ? start : neighbour;
  }

  private Map<String, List<Station>> findNeighbours(Station place) {
    Map<String, List<Station>> found = new LinkedHashMap<>();
    for (Station station : samePlace(place)) {
      List<Station> along = line(station).getStations();
      for (int index = position(station) - 1; index <= position(station) + 1; index += 2) {
        if (index >= 0 && index < along.size()) {
          Station neighbour = along.get(index);
          found.computeIfAbsent(neighbour.getName(), name -> new ArrayList<>()).add(neighbour);
        }
      }
    }
    return found;
  }
}
