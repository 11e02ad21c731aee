package org.marey.planning.edits;

import java.util.List;
import java.util.Objects;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainRun;
import org.marey.model.topology.Topology;

/** Changes to the row of stations. Patterns, trains and stored timetables follow. */
public final class StationEdits {
  private static final double USUAL_SPACING = 5;

  private StationEdits() {}

  /** A new station midway between its neighbours, or one section's length past an end. */
  public static Station insert(Line line, int index) {
    return insert(line, index, guessKm(line.getStations(), index));
  }

  /**
   * A new station, which the trains that run through it pass at the speed that they had.
   *
   * @param km null where it is unknown
   */
  public static Station insert(Line line, int index, Double km) {
    NetworkGuards.requirePlain(line, "add a station");
    List<Station> stations = line.getStations();
    Station station = MareyFactory.eINSTANCE.createStation();
    station.setName(Names.free("Station " + (stations.size() + 1), names(line)));
    station.setKm(km);
    if (!stations.isEmpty()) {
      station.setHeadway(stations.get(Math.max(0, index - 1)).getHeadway());
    }
    stations.add(index, station);
    if (index > 0 && index + 1 < stations.size()) {
      Sections.split(line, stations.get(index - 1), station, stations.get(index + 1));
    }
    return station;
  }

  /** The sections on its two sides become one. Trains that began or ended there are cut short. */
  public static void remove(Station station) {
    Line line = (Line) station.eContainer();
    NetworkGuards.requirePlain(line, "delete a station");
    if (line.getStations().size() <= 2) {
      throw new EditRefused("A line needs at least two stations.");
    }
    for (StoppingPattern pattern : line.getPatterns()) {
      Sections.join(pattern, station);
    }
    for (TrainRun run : TimetableEdits.runs(line)) {
      run.getTimes().removeIf(time -> time.getStation().equals(station.getName()));
    }
    line.getStations().remove(station);
  }

  /**
   * Puts it at another place in the order, between its new neighbours. Patterns keep their stops;
   * running times over sections that are new are guessed from the km.
   */
  public static void move(Station station, int index) {
    Line line = (Line) station.eContainer();
    List<Station> stations = line.getStations();
    if (stations.indexOf(station) == index) {
      return;
    }
    NetworkGuards.requirePlain(line, "move a station");
    List<Station> before = List.copyOf(stations);
    List<Station> others = before.stream().filter(other -> other != station).toList();
    if (station.getKm() != null) {
      station.setKm(guessKm(others, index));
    }
    line.getStations().move(index, station);
    for (StoppingPattern pattern : line.getPatterns()) {
      List<Station> route = PatternEdits.route(pattern);
      List<Station> served = stations.stream().filter(route::contains).toList();
      Station low = served.get(0);
      Station high = served.get(served.size() - 1);
      boolean forward = before.indexOf(route.get(0)) < before.indexOf(route.get(1));
      PatternEdits.reroute(pattern, forward ? low : high, forward ? high : low);
      pattern.getCalls().stream()
          .filter(call -> !route.contains(call.getStation()))
          .forEach(call -> PatternEdits.setStops(call, false));
    }
  }

  /** Refuses a name that is empty or taken. A junction takes the name on all its lines. */
  public static void rename(Station station, String typed) {
    Line line = (Line) station.eContainer();
    String old = station.getName();
    String name = Names.checked("station", typed, old, names(line));
    if (name.equals(old)) {
      return;
    }
    List<Station> place = samePlace(station);
    List<Line> joined = joinedLines(line);
    for (Line other : joined) {
      for (Station namesake : other.getStations()) {
        // Timetables, links and crossings tell the stations of a network apart by name.
        if (List.of(old, name).contains(namesake.getName()) && !place.contains(namesake)) {
          throw NetworkGuards.refusal(
              "rename " + old,
              "line " + other.getName() + " has another station called " + namesake.getName());
        }
      }
    }
    TimetableEdits.keepingCurrent(line, () -> place.forEach(row -> row.setName(name)));
    joined.stream()
        .flatMap(other -> TimetableEdits.runs(other).stream())
        .flatMap(run -> run.getTimes().stream())
        .filter(time -> time.getStation().equals(old))
        .forEach(time -> time.setStation(name));
  }

  /** The station itself and, at a junction, the same place on the other lines. */
  public static List<Station> samePlace(Station station) {
    return station.getJunction() == Junction.NO
        ? List.of(station)
        : new Topology(((Plan) station.eContainer().eContainer()).getLines()).samePlace(station);
  }

  /** The lines whose trains might come onto this one: itself, or all that have a junction. */
  private static List<Line> joinedLines(Line line) {
    return hasJunction(line)
        ? ((Plan) line.eContainer()).getLines().stream().filter(StationEdits::hasJunction).toList()
        : List.of(line);
  }

  private static boolean hasJunction(Line line) {
    return line.getStations().stream().anyMatch(station -> station.getJunction() != Junction.NO);
  }

  private static Double guessKm(List<Station> stations, int index) {
    List<Double> kms = stations.stream().map(Station::getKm).toList();
    int last = kms.size() - 1;
    if (kms.stream().anyMatch(Objects::isNull)) {
      return null;
    }
    double km;
    if (last < 1) {
      km = last < 0 ? 0 : kms.get(0) + (index == 0 ? -USUAL_SPACING : USUAL_SPACING);
    } else if (index == 0) {
      km = 2 * kms.get(0) - kms.get(1);
    } else if (index > last) {
      km = 2 * kms.get(last) - kms.get(last - 1);
    } else {
      km = (kms.get(index - 1) + kms.get(index)) / 2;
    }
    return Math.round(km * 1000) / 1000.0;
  }

  private static List<String> names(Line line) {
    return line.getStations().stream().map(Station::getName).toList();
  }
}
