package org.marey.planning.edits;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.marey.model.Crossing;
import org.marey.model.CrossingMove;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;

/** Changes how lines are joined, and adds the sections that a user draws between them. */
public final class JunctionEdits {
  /** What all rows of a junction have in common. */
  public static final List<EAttribute> OF_PLACE =
      List.of(
          Literals.STATION__TRACKS,
          Literals.STATION__SHARED_TRACKS,
          Literals.STATION__HEADWAY,
          Literals.STATION__CLEARANCE);

  private JunctionEdits() {}

  /** A new station one section on: past the end of a line, or else on a new branch. */
  public static Station extend(Station from, SectionKind kind) {
    if (!isOpenEnd(from)) {
      return branch(from, kind);
    }
    Line line = Topology.line(from);
    boolean atEnd = isLast(from);
    Station station = StationEdits.insert(line, atEnd ? line.getStations().size() : 0);
    (atEnd ? station : from).setSection(kind);
    return station;
  }

  /** A new line of one section from the station. Returns its far end. */
  public static Station branch(Station from, SectionKind kind) {
    Line line = PlanEdits.addLine(Dependents.plan(from), 2);
    Station start = line.getStations().get(0);
    String name = start.getName();
    join(from, start);
    Station end = line.getStations().get(1);

    end.setSection(kind);
    end.setHeadway(from.getHeadway());
    end.setName(name);
    return end;
  }

  /** A new section between two stations. Returns the second, as a row of that section's line. */
  public static Station connect(Station from, Station to, SectionKind kind) {
    if (Routes.isSamePlace(from, to)) {
      throw new EditRefused("A section needs two different stations.");
    }
    // A line holds a place only once, so a ring is closed by a line of its own.
    boolean closesRing =
        StationEdits.samePlace(to).stream()
            .anyMatch(row -> Topology.line(row) == Topology.line(from));
    Station end = closesRing ? branch(from, kind) : extend(from, kind);
    join(to, end);
    return end;
  }

  /**
   * Makes the two one place, with the name, tracks and headway of the first. Where two lines meet
   * end to end, trains run through without reversing.
   */
  public static void join(Station kept, Station other) {
    List<Station> keptRows = StationEdits.samePlace(kept);
    List<Station> rows = List.copyOf(StationEdits.samePlace(other));
    for (Station row : rows) {
      if (keptRows.stream().anyMatch(one -> Topology.line(one) == Topology.line(row))) {
        throw new EditRefused(
            "Line %s has both stations, and can come to a junction only once."
                .formatted(Topology.line(row).getName()));
      }
      if (Topology.line(row).getStations().stream()
          .anyMatch(one -> one != row && one.getName().equals(kept.getName()))) {
        throw new EditRefused(
            "Line %s has another station called %s. Rename one first."
                .formatted(Topology.line(row).getName(), kept.getName()));
      }
    }
    if (kept.getJunction() == Junction.NO
        && Dependents.stations(Dependents.plan(kept)).stream()
            .anyMatch(
                one ->
                    one.getJunction() != Junction.NO
                        && one.getName().equals(kept.getName())
                        && !rows.contains(one))) {
      throw new EditRefused("Another junction is called " + kept.getName() + ". Rename one first.");
    }
    boolean headOn = isFirst(kept) && isFirst(other) || isLast(kept) && isLast(other);
    boolean flip =
        headOn ^ kept.getJunction() == Junction.REVERSED ^ other.getJunction() == Junction.REVERSED;
    StationEdits.renamePlace(other, kept.getName());
    if (kept.getJunction() == Junction.NO) {
      kept.setJunction(Junction.YES);
    }
    for (Station row : rows) {
      row.setJunction(
          flip ^ row.getJunction() == Junction.REVERSED ? Junction.REVERSED : Junction.YES);
      OF_PLACE.forEach(feature -> row.eSet(feature, kept.eGet(feature)));
      if (kept.getLatitude() != null) {
        row.setLatitude(kept.getLatitude());
        row.setLongitude(kept.getLongitude());
      }
    }
  }

  /** Marks or unmarks a row. A new mark joins it to the station of its name on another line. */
  public static void setJunction(Station row, Junction mark) {
    if (mark == Junction.NO) {
      separate(row);
      return;
    }
    if (row.getJunction() == Junction.NO) {
      List<Station> namesakes =
          Dependents.stations(Dependents.plan(row)).stream()
              .filter(other -> other != row && other.getName().equals(row.getName()))
              .toList();
      namesakes.stream()
          .filter(other -> other.getJunction() != Junction.NO || namesakes.size() == 1)
          .findFirst()
          .ifPresent(other -> join(other, row));
    }
    row.setJunction(mark);
  }

  /** Takes the row's line out of its junction. Refuses while a pattern changes lines there. */
  public static void separate(Station row) {
    List<Station> others = StationEdits.samePlace(row).stream().filter(one -> one != row).toList();
    if (others.isEmpty()) {
      row.setJunction(Junction.NO);
      return;
    }
    Plan plan = Dependents.plan(row);
    for (StoppingPattern pattern : Dependents.patterns(plan)) {
      List<Station> route = Routes.of(pattern);
      for (int call = 0; call + 1 < route.size(); call++) {
        if (Routes.isSamePlace(route.get(call), row)
            && route.get(call)
                == row
                != (Topology.line(route.get(call + 1)) == Topology.line(row))) {
          throw new EditRefused(
              "Pattern %s of line %s changes lines at %s. Change or delete it first."
                  .formatted(
                      pattern.getName(), PatternEdits.line(pattern).getName(), row.getName()));
        }
      }
    }
    Dependents.releaseLinks(row);
    // Any row of a junction may hold a crossing, which stays with the line of its moves.
    for (Station holder : StationEdits.samePlace(row)) {
      for (Crossing crossing : List.copyOf(holder.getCrossings())) {
        boolean leaves = Topology.line(crossing.getNeighbour()) == Topology.line(row);
        if (leaves != (holder == row)) {
          (leaves ? row : others.get(0)).getCrossings().add(crossing);
        }
      }
    }
    row.setJunction(Junction.NO);
    if (others.size() == 1) {
      others.get(0).setJunction(Junction.NO);
    }
    Dependents.dropCrossingsOfLostSections(plan);
  }

  /** A new flat crossing of an arrival with a departure, a headway apart. */
  public static Crossing addCrossing(Station station) {
    List<Station> neighbours = neighbours(station);
    if (neighbours.isEmpty()) {
      throw new EditRefused(station.getName() + " has no neighbour.");
    }
    Crossing crossing = MareyFactory.eINSTANCE.createCrossing();
    crossing.setMove(CrossingMove.ARRIVAL);
    crossing.setNeighbour(neighbours.get(Math.max(0, neighbours.size() - 2)));
    crossing.setOtherMove(CrossingMove.DEPARTURE);
    crossing.setOtherNeighbour(neighbours.get(neighbours.size() - 1));
    crossing.setGap(station.getHeadway());
    station.getCrossings().add(crossing);
    return crossing;
  }

  /** The flat crossings on all rows of the station's place. */
  public static List<Crossing> crossings(Station station) {
    return StationEdits.samePlace(station).stream()
        .flatMap(row -> row.getCrossings().stream())
        .toList();
  }

  /** The stations one section away, one of each name. */
  public static List<Station> neighbours(Station station) {
    return new Topology(Dependents.plan(station).getLines())
        .neighbours(station).values().stream().map(alike -> alike.get(0)).toList();
  }

  private static boolean isOpenEnd(Station station) {
    return (isFirst(station) || isLast(station)) && StationEdits.samePlace(station).size() == 1;
  }

  private static boolean isFirst(Station station) {
    return Topology.line(station).getStations().get(0) == station;
  }

  private static boolean isLast(Station station) {
    List<Station> stations = Topology.line(station).getStations();
    return stations.get(stations.size() - 1) == station;
  }
}
