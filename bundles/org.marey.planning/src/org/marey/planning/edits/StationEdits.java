package org.marey.planning.edits;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.LinkKind;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;

/** Changes the stations of a line. Patterns, trains and stored timetables follow. */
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

    List<Station> stations = line.getStations();
    Station station = MareyFactory.eINSTANCE.createStation();
    station.setName(freeName(line, stations.size() + 1));
    station.setKm(km);
    if (!stations.isEmpty()) {
      station.setHeadway(stations.get(Math.max(0, index - 1)).getHeadway());
    }
    if (stations.size() > 1) {
      // The new section is like the one that it splits or continues.
      Station like = stations.get(Math.max(1, Math.min(index, stations.size() - 1)));
      Station described = index == 0 ? stations.get(0) : station;
      described.setSection(like.getSection());
      described.setBlock(like.isBlock());
    }
    stations.add(index, station);
    if (index > 0 && index + 1 < stations.size()) {
      Station low = stations.get(index - 1);
      Station high = stations.get(index + 1);
      Sections.split(low, station, high);
      Dependents.redirectCrossings(low, high, station);
      Dependents.redirectCrossings(high, low, station);
    }
    return station;
  }

  /**
   * The sections on its two sides become one. Trains that began or ended there are cut short, and
   * the connections and flat crossings there go too.
   */
  public static void remove(Station station) {
    List<Station> stations = Topology.line(station).getStations();
    if (stations.size() <= 2) {
      throw new EditRefused("A line needs at least two stations.");
    }
    Plan plan = Dependents.plan(station);
    JunctionEdits.separate(station);
    Dependents.patterns(plan).forEach(pattern -> Sections.join(pattern, station));
    plan.getLinks()
        .removeIf(
            link ->
                link.getKind() != LinkKind.TURN
                    && (link.getFrom().getStation() == station
                        || link.getTo().getStation() == station));
    Dependents.releaseLinks(station);
    int index = stations.indexOf(station);
    if (index + 1 < stations.size()) {
      Station high = stations.get(index + 1);
      boolean single =
          station.getSection() == SectionKind.SINGLE || high.getSection() == SectionKind.SINGLE;
      high.setSection(index > 0 && single ? SectionKind.SINGLE : SectionKind.DOUBLE);
      high.setBlock(index > 0 && (station.isBlock() || high.isBlock()));
      if (index > 0) {
        Dependents.redirectCrossings(stations.get(index - 1), station, high);
        Dependents.redirectCrossings(high, station, stations.get(index - 1));
      }
    }
    stations.remove(station);
    Dependents.dropCrossingsOfLostSections(plan);
  }

  /**
   * Puts it at another place in the order, between its new neighbours. Patterns keep their stops,
   * and change lines and reverse where they did; running times over sections that are new are
   * guessed from the km.
   */
  public static void move(Station station, int index) {
    Line line = (Line) station.eContainer();
    List<Station> stations = line.getStations();
    if (stations.indexOf(station) == index) {
      return;
    }
    List<Station> before = List.copyOf(stations);
    List<Station> others = before.stream().filter(other -> other != station).toList();
    if (station.getKm() != null) {
      station.setKm(guessKm(others, index));
    }
    // Single track and blocks stay where they are along the line.
    List<SectionKind> kinds = before.stream().map(Station::getSection).toList();
    List<Boolean> blocks = before.stream().map(Station::isBlock).toList();
    line.getStations().move(index, station);
    for (int place = 0; place < stations.size(); place++) {
      stations.get(place).setSection(kinds.get(place));
      stations.get(place).setBlock(blocks.get(place));
    }
    Plan plan = Dependents.plan(line);
    Routes routes = new Routes(plan);
    for (StoppingPattern pattern : Dependents.patterns(plan)) {
      List<Station> old = Routes.of(pattern);
      List<Station> route = routes.reordered(old, before);
      if (!route.equals(old)) {
        PatternEdits.setRoute(pattern, route);
        pattern.getCalls().stream()
            .filter(
                call -> old.stream().noneMatch(one -> Routes.isSamePlace(one, call.getStation())))
            .forEach(call -> PatternEdits.setStops(call, false));
      }
    }
    Dependents.dropCrossingsOfLostSections(plan);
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
    for (Line other : joinedLines(line)) {
      for (Station namesake : other.getStations()) {
        // Timetables, links and crossings tell the stations of a network apart by name.
        if (name.equals(namesake.getName()) && !place.contains(namesake)) {
          throw new EditRefused(
              "Line %s has another station called %s. To make the two one place, join them on the Map page."
                  .formatted(other.getName(), namesake.getName()));
        }
      }
    }
    renamePlace(station, name);
  }

  /** On all its lines, and in the stored times of the trains that call there. */
  static void renamePlace(Station station, String name) {
    List<Station> place = samePlace(station);
    Map<Line, Set<String>> callers = new HashMap<>();
    for (StoppingPattern pattern : Dependents.patterns(Dependents.plan(station))) {
      if (Routes.of(pattern).stream().anyMatch(place::contains)) {
        callers
            .computeIfAbsent(PatternEdits.line(pattern), line -> new HashSet<>())
            .addAll(PatternEdits.trainNames(pattern));
      }
    }
    String old = station.getName();
    TimetableEdits.keepingCurrent(
        Topology.line(station), () -> place.forEach(row -> row.setName(name)));
    callers.forEach(
        (line, trains) ->
            TimetableEdits.runs(line, trains).stream()
                .flatMap(run -> run.getTimes().stream())
                .filter(time -> time.getStation().equals(old))
                .forEach(time -> time.setStation(name)));
  }

  /** One that no line has, so that lines can be joined later. */
  static String freeName(Line line, int number) {
    return Names.free(
        "Station " + number,
        Dependents.stations(Dependents.plan(line)).stream().map(Station::getName).toList());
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
