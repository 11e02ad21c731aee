package org.marey.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.marey.model.Crossing;
import org.marey.model.Line;
import org.marey.model.LinkEnd;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.TrainLink;
import org.marey.model.TrainRun;
import org.marey.model.trains.PlannedLink;
import org.marey.model.trains.Trains;

/**
 * Something wrong with a plan, or still missing from it.
 *
 * @param error whether it keeps the plan from being solved; otherwise it is a warning
 * @param feature the property of the element to change
 * @param cause what is wrong, without saying where
 */
public record Problem(boolean error, EObject element, EStructuralFeature feature, String cause) {
  /** Where and what, such as "Line Coast, train 7, at Bay: the weight ...". */
  public String message() {
    String place = place(element);
    String text = place.isEmpty() ? cause : place + ": " + cause;
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private static String place(EObject element) {
    if (element == null) {
      return "";
    }
    if (element instanceof SeriesException exception
        && exception.eContainer() instanceof Series series) {
      return join(
          place(series.eContainer()), "train " + Trains.name(series, exception.getNumber()));
    }
    return join(place(element.eContainer()), label(element));
  }

  private static String join(String outer, String inner) {
    return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + ", " + inner;
  }

  private static String label(EObject element) {
    if (element instanceof Line line) {
      return named("line", line.getName());
    } else if (element instanceof Station station) {
      return named("station", station.getName());
    } else if (element instanceof StoppingPattern pattern) {
      return named("pattern", pattern.getName());
    } else if (element instanceof Train train) {
      return named("train", train.getName());
    } else if (element instanceof Series series) {
      return named("series", series.getName());
    } else if (element instanceof Crossing) {
      return "flat crossing";
    } else if (element instanceof TrainLink link) {
      return link.getKind() + " from " + train(link.getFrom()) + " to " + train(link.getTo());
    } else if (element instanceof Timetable timetable) {
      return named("timetable", timetable.getName());
    } else if (element instanceof TrainRun run) {
      return named("train", run.getTrain());
    } else if (element instanceof PatternCall call && call.getStation() != null) {
      return "at " + call.getStation().getName();
    } else if (element instanceof TrainCall call && call.getStation() != null) {
      return "at " + call.getStation().getName();
    } else if (element instanceof StationTime time && time.getStation() != null) {
      return "at " + time.getStation();
    }
    return "";
  }

  private static String train(LinkEnd end) {
    return end == null || end.getService() == null
        ? "no train"
        : new PlannedLink.End(end.getService(), end.getNumber(), null).train();
  }

  private static String named(String kind, String name) {
    if (name == null || name.isBlank()) {
      return "unnamed " + kind;
    }
    return name.regionMatches(true, 0, kind + " ", 0, kind.length() + 1) ? name : kind + " " + name;
  }
}
