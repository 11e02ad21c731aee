package org.marey.planning.edits;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.marey.model.Crossing;
import org.marey.model.Line;
import org.marey.model.LinkEnd;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainLink;
import org.marey.model.network.NetworkUse;

/**
 * Refuses the edits that would drop or bend one of a network's rules without the user's knowing.
 */
final class NetworkGuards {
  private static final String ELSEWHERE = " Make this change in the plan's tables or file.";

  private NetworkGuards() {}

  /**
   * For an edit that takes every route to be a stretch of one plain line.
   *
   * @param edit such as "add a station"
   */
  static void requirePlain(Line line, String edit) {
    Optional<String> use = NetworkUse.of(line);
    if (use.isPresent()) {
      throw new EditRefused(
          "The workbench cannot yet " + edit + " in a network, and " + use.get() + "." + ELSEWHERE);
    }
  }

  /** For a train or series that is about to go. */
  static void requireUnlinked(Service service, String edit) {
    requireUnlinked((Line) service.eContainer(), linked -> linked == service, edit);
  }

  /** For a line that is about to go, with its stations and trains. */
  static void requireUnused(Line line) {
    String edit = "delete line " + line.getName();
    requireUnlinked(line, service -> service.eContainer() == line, edit);
    for (Line other : ((Plan) line.eContainer()).getLines()) {
      for (StoppingPattern pattern : other.getPatterns()) {
        if (other != line
            && isAnyOn(line, pattern.getCalls().stream().map(PatternCall::getStation).toList())) {
          throw refusal(
              edit,
              "pattern " + pattern.getName() + " of line " + other.getName() + " runs over it");
        }
      }
      for (Station station : other.getStations()) {
        for (Crossing crossing : station.getCrossings()) {
          if (other != line
              && isAnyOn(line, List.of(crossing.getNeighbour(), crossing.getOtherNeighbour()))) {
            throw refusal(edit, "a flat crossing at " + station.getName() + " leads onto it");
          }
        }
      }
    }
    // A crossing at a junction may be between two other lines, and would go with this one.
    for (Station station : line.getStations()) {
      for (Crossing crossing : station.getCrossings()) {
        if (!isAnyOn(line, List.of(crossing.getNeighbour(), crossing.getOtherNeighbour()))) {
          throw refusal(edit, "it holds a flat crossing of other lines at " + station.getName());
        }
      }
    }
  }

  private static void requireUnlinked(Line line, Predicate<Service> goes, String edit) {
    for (TrainLink link : ((Plan) line.eContainer()).getLinks()) {
      for (LinkEnd end : List.of(link.getFrom(), link.getTo())) {
        if (goes.test(end.getService())) {
          throw refusal(
              edit,
              "the "
                  + link.getKind().getLiteral()
                  + " from "
                  + link.getFrom().getService().getName()
                  + " to "
                  + link.getTo().getService().getName()
                  + " needs it");
        }
      }
    }
  }

  private static boolean isAnyOn(Line line, List<? extends EObject> stations) {
    return stations.stream().anyMatch(station -> station.eContainer() == line);
  }

  static EditRefused refusal(String edit, String reason) {
    return new EditRefused("The workbench cannot " + edit + ": " + reason + "." + ELSEWHERE);
  }
}
