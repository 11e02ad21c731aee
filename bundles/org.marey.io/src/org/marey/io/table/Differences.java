package org.marey.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainCall;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;

/** Works out what a train must store so that, on a given pattern, it has the limits of its rows. */
final class Differences {
  private Differences() {}

  /**
   * Keeps the stored overrides wherever they still give the listed values.
   *
   * @param departure what its series asks of the train; null for a single train
   */
  static List<TrainCall> of(
      PlannedTrain listed, StoppingPattern pattern, List<TrainCall> stored, Integer departure) {
    Map<Station, TrainCall> calls = new LinkedHashMap<>();
    stored.forEach(call -> calls.put(call.getStation(), call));
    if (!calls.isEmpty()) {
      calls
          .keySet()
          .retainAll(listed.calls().stream().map(PlannedCall::station).collect(Collectors.toSet()));
    }
    for (int place = 0; place < listed.calls().size(); place++) {
      PlannedCall wanted = listed.calls().get(place);
      PatternCall shared = pattern.getCalls().get(place);
      TrainCall own = calls.get(wanted.station());
      if (own == null) {
        own = MareyFactory.eINSTANCE.createTrainCall();
        own.setStation(wanted.station());
      }
      if (place > 0) {
        own.setMinRun(limit(wanted.minRun(), shared.getMinRun(), own.getMinRun()));
        own.setMaxRun(limit(wanted.maxRun(), shared.getMaxRun(), own.getMaxRun()));
      }
      own.setMinDwell(limit(wanted.minDwell(), shared.getMinDwell(), own.getMinDwell()));
      own.setMaxDwell(limit(wanted.maxDwell(), shared.getMaxDwell(), own.getMaxDwell()));
      window(wanted, own, place == 0 ? departure : null);
      if (own.getEarliestDeparture() != null
          || own.getLatestDeparture() != null
          || hasLimits(own)) {
        calls.put(wanted.station(), own);
      }
    }
    return List.copyOf(calls.values());
  }

  /** Whether it overrides a running time or a dwell. */
  static boolean hasLimits(TrainCall call) {
    return call.getMinRun() != null
        || call.getMaxRun() != null
        || call.getMinDwell() != null
        || call.getMaxDwell() != null;
  }

  private static Integer limit(int wanted, int shared, Integer own) {
    return wanted != shared || Objects.equals(own, wanted) ? Integer.valueOf(wanted) : null;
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
