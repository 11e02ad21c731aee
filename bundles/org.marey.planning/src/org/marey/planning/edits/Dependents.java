package org.marey.planning.edits;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.model.Crossing;
import org.marey.model.LinkEnd;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainLink;
import org.marey.model.topology.Topology;
import org.marey.model.trains.Trains;

/** Keeps links and flat crossings in step with the trains and stations that they name. */
final class Dependents {
  private Dependents() {}

  /** Not simply the root, since a recorded change can take the plan itself into its keeping. */
  static Plan plan(EObject part) {
    return part instanceof Plan plan ? plan : plan(part.eContainer());
  }

  static List<StoppingPattern> patterns(Plan plan) {
    return plan.getLines().stream().flatMap(line -> line.getPatterns().stream()).toList();
  }

  static List<Station> stations(Plan plan) {
    return plan.getLines().stream().flatMap(line -> line.getStations().stream()).toList();
  }

  static Stream<LinkEnd> linkEnds(Plan plan) {
    return plan.getLinks().stream().flatMap(link -> Stream.of(link.getFrom(), link.getTo()));
  }

  /** Drops the links of trains that no longer run. */
  static void dropLinksOfLostTrains(Plan plan) {
    plan.getLinks()
        .removeIf(link -> isLost(plan, link, link.getFrom()) || isLost(plan, link, link.getTo()));
  }

  /** Before a row leaves its junction: links name the row at which their own train calls. */
  static void releaseLinks(Station row) {
    linkEnds(plan(row))
        .filter(end -> end.getStation() == row)
        .forEach(
            end ->
                end.setStation(
                    Routes.of(end.getService().getPattern()).stream()
                        .filter(station -> station.getName().equals(row.getName()))
                        .findFirst()
                        .orElse(null)));
  }

  /** Drops the crossings with a move over a section that no longer ends at their station. */
  static void dropCrossingsOfLostSections(Plan plan) {
    Topology topology = new Topology(plan.getLines());
    for (Station station : stations(plan)) {
      Predicate<Station> isNeighbour =
          other -> topology.neighbours(station, other.getName()).contains(other);
      station
          .getCrossings()
          .removeIf(
              crossing ->
                  !isNeighbour.test(crossing.getNeighbour())
                      || !isNeighbour.test(crossing.getOtherNeighbour()));
    }
  }

  /** The crossings at a station take another neighbour for one that they had. */
  static void redirectCrossings(Station station, Station old, Station now) {
    for (Station row : StationEdits.samePlace(station)) {
      for (Crossing crossing : row.getCrossings()) {
        if (crossing.getNeighbour() == old) {
          crossing.setNeighbour(now);
        }
        if (crossing.getOtherNeighbour() == old) {
          crossing.setOtherNeighbour(now);
        }
      }
    }
  }

  private static boolean isLost(Plan plan, TrainLink link, LinkEnd end) {
    return !EcoreUtil.isAncestor(plan, end.getService())
        || end.getService() instanceof Series series
            && (end.getNumber() > Trains.size(series)
                || !link.isRepeated() && Trains.cancelled(series).contains(end.getNumber()));
  }
}
