package org.marey.model.network;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.LinkEnd;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.TrainLink;

/**
 * Tells whether a plan is more than separate double-track lines, and why. The plan may have errors.
 * The time taken grows with the size of the model, as no series is expanded.
 */
public final class NetworkUse {
  private NetworkUse() {}

  /**
   * The first thing that a corridor cannot hold, as a clause such as "line Hill has single track";
   * empty for a plan of plain lines. A pattern counts even while no train has it.
   */
  public static Optional<String> of(Plan plan) {
    for (Line line : plan.getLines()) {
      String use = ofContents(line);
      if (use != null) {
        return Optional.of(use);
      }
    }
    return plan.getLinks().isEmpty()
        ? Optional.empty()
        : Optional.of("the plan has " + words(plan.getLinks().get(0)));
  }

  /** The same for one line, with the links of its trains. */
  public static Optional<String> of(Line line) {
    String use = ofContents(line);
    if (use == null && line.eContainer() instanceof Plan plan) {
      for (TrainLink link : plan.getLinks()) {
        if (isOn(link.getFrom(), line) || isOn(link.getTo(), line)) {
          return Optional.of("line " + line.getName() + " has " + words(link));
        }
      }
    }
    return Optional.ofNullable(use);
  }

  private static String ofContents(Line line) {
    Map<Station, Integer> positions = new HashMap<>();
    for (Station station : line.getStations()) {
      String use = ofStation(station, positions.isEmpty());
      if (use != null) {
        return "line " + line.getName() + " has " + use;
      }
      positions.put(station, positions.size());
    }
    for (StoppingPattern pattern : line.getPatterns()) {
      String use = ofPattern(pattern, positions);
      if (use != null) {
        return "pattern " + pattern.getName() + " " + use;
      }
    }
    for (Train train : line.getTrains()) {
      String use = ofCalls(train.getCalls());
      if (use != null) {
        return "train " + train.getName() + " " + use;
      }
    }
    for (Series series : line.getSeries()) {
      String use = series.isStrict() ? "is strict" : null;
      for (SeriesException exception : series.getExceptions()) {
        use = use == null ? ofCalls(exception.getCalls()) : use;
      }
      if (use != null) {
        return "series " + series.getName() + " " + use;
      }
    }
    return null;
  }

  /** No section leads to the first station of a line. */
  private static String ofStation(Station station, boolean first) {
    if (!first && station.getSection() == SectionKind.SINGLE) {
      return "single track";
    } else if (!first && station.isBlock()) {
      return "a block section";
    } else if (station.getJunction() != Junction.NO) {
      return "a junction at " + station.getName();
    } else if (station.getSharedTracks() != 0) {
      return "shared tracks at " + station.getName();
    }
    return station.getCrossings().isEmpty() ? null : "a flat crossing at " + station.getName();
  }

  private static String ofPattern(StoppingPattern pattern, Map<Station, Integer> positions) {
    Station previous = null;
    int direction = 0;
    for (PatternCall call : pattern.getCalls()) {
      Station station = call.getStation();
      String use = ofCall(call.getUseTracks(), call.getStopWeight(), call.getStopLoss());
      if (use != null) {
        return use;
      } else if (positions.containsKey(station)) {
        int step =
            previous == null ? 0 : Integer.signum(positions.get(station) - positions.get(previous));
        if (step * direction < 0) {
          return "reverses at " + previous.getName();
        }
        direction = step;
        previous = station;
      } else if (station != null && station.eContainer() != null) {
        return "runs over several lines";
      }
    }
    return null;
  }

  private static String ofCalls(List<TrainCall> calls) {
    for (TrainCall call : calls) {
      String use =
          ofCall(
              call.getUseTracks(),
              requireNonNullElse(call.getStopWeight(), 0),
              requireNonNullElse(call.getStopLoss(), 0));
      if (use != null) {
        return use;
      }
    }
    return null;
  }

  private static String ofCall(List<Integer> tracks, int stopWeight, int stopLoss) {
    if (tracks != null && !tracks.isEmpty()) {
      return "may use only some tracks";
    } else if (stopWeight != 0) {
      return "has a stop weight";
    }
    return stopLoss == 0 ? null : "has a stop loss";
  }

  private static boolean isOn(LinkEnd end, Line line) {
    return end != null && end.getService() != null && end.getService().eContainer() == line;
  }

  private static String words(TrainLink link) {
    return switch (link.getKind()) {
      case TURN -> "a turn";
      case CONNECTION -> "a connection";
      case INTERVAL -> "an interval between two trains";
    };
  }
}
