package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.model.PatternCall;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;

/** Works out what a train must store so that, on a given pattern, it has the limits of its rows. */
final class OverrideFinder {
  private OverrideFinder() {}

  /**
   * Keeps the stored overrides wherever they still give the listed values.
   *
   * @param departure what its series asks of the train; null for a single train
   */
  static List<TrainCall> of(
      PlannedTrain listed, StoppingPattern pattern, List<TrainCall> stored, Integer departure) {
    Map<Visit, TrainCall> calls = new LinkedHashMap<>();
    stored.forEach(call -> calls.put(Visit.of(call), call));
    List<Visit> visits = Visit.of(pattern);
    if (!calls.isEmpty()) {
      calls.keySet().retainAll(new HashSet<>(visits));
    }
    for (int place = 0; place < listed.calls().size(); place++) {
      PlannedCall wanted = listed.calls().get(place);
      PatternCall shared = pattern.getCalls().get(place);
      TrainCall own = calls.get(visits.get(place));
      if (own == null) {
        own = visits.get(place).newCall();
      }
      if (place > 0) {
        own.setMinRun(limit(wanted.minRun(), shared.getMinRun(), own.getMinRun()));
        own.setMaxRun(limit(wanted.maxRun(), shared.getMaxRun(), own.getMaxRun()));
      }
      own.setMinDwell(limit(wanted.minDwell(), shared.getMinDwell(), own.getMinDwell()));
      own.setMaxDwell(limit(wanted.maxDwell(), shared.getMaxDwell(), own.getMaxDwell()));
      own.setUseTracks(
          limit(
              wanted.useTracks(),
              requireNonNullElse(shared.getUseTracks(), List.of()),
              own.getUseTracks()));
      own.setStopWeight(limit(wanted.stopWeight(), shared.getStopWeight(), own.getStopWeight()));
      own.setStopLoss(limit(wanted.stopLoss(), shared.getStopLoss(), own.getStopLoss()));
      window(wanted, own, place == 0 ? departure : null);
      if (own.getEarliestDeparture() != null
          || own.getLatestDeparture() != null
          || hasLimits(own)) {
        calls.put(visits.get(place), own);
      }
    }
    return List.copyOf(calls.values());
  }

  /** Whether it overrides anything that a pattern holds. */
  static boolean hasLimits(TrainCall call) {
    return call.getMinRun() != null
        || call.getMaxRun() != null
        || call.getMinDwell() != null
        || call.getMaxDwell() != null
        || call.getUseTracks() != null
        || call.getStopWeight() != null
        || call.getStopLoss() != null;
  }

  private static <T> T limit(T wanted, T shared, T own) {
    return !wanted.equals(shared) || wanted.equals(own) ? wanted : null;
  }

  private static void window(PlannedCall wanted, TrainCall own, Integer departure) {
    Integer earliest = wanted.earliestDeparture();
    Integer pin = own.getPinnedDeparture();
    if (pin != null && pin.equals(earliest) && pin.equals(wanted.latestDeparture())) {
      return;
    }
    own.setPinnedDeparture(null);
    own.setLatestDeparture(wanted.latestDeparture());
    if (earliest == null) {
      own.setEarliestDeparture(departure == null ? null : 0);
    } else if (!earliest.equals(own.getEarliestDeparture())) {
      own.setEarliestDeparture(earliest.equals(departure) ? null : earliest);
    }
  }
}
