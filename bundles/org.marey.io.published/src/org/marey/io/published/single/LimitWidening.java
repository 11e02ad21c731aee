package org.marey.io.published.single;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.marey.model.MareyFactory;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;

/** Widens a train's own limits, so that the plan allows its published times. */
final class LimitWidening {
  private LimitWidening() {}

  /** For the run to the call, and for its dwell. */
  static void admit(PublishedCall call) {
    PlannedCall limits = call.train.calls().get(call.index);
    int dwell = call.departure() - call.arrival();
    if (call.run() < limits.minRun()) {
      own(call).setMinRun(call.run());
    }
    if (call.run() > limits.maxRun()) {
      own(call).setMaxRun(call.run());
    }
    if (dwell > limits.maxDwell() && call.after != null) {
      own(call).setMaxDwell(dwell);
    }
  }

  private static TrainCall own(PublishedCall call) {
    List<TrainCall> overrides = overrides(call.train);
    List<Visit> visits = Visit.of(call.train.pattern());
    Visit visit = visits.get(call.index);
    Set<Visit> earlier = new HashSet<>(visits.subList(0, call.index));
    int place = 0;
    for (TrainCall override : overrides) {
      if (Visit.of(override).equals(visit)) {
        return override;
      }
      place += earlier.contains(Visit.of(override)) ? 1 : 0;
    }
    overrides.add(place, visit.newCall());
    return overrides.get(place);
  }

  private static List<TrainCall> overrides(PlannedTrain train) {
    if (!(train.service() instanceof Series series)) {
      return ((Train) train.service()).getCalls();
    }
    int place = 0;
    for (SeriesException exception : series.getExceptions()) {
      if (exception.getNumber() == train.number()) {
        return exception.getCalls();
      }
      place += exception.getNumber() < train.number() ? 1 : 0;
    }
    SeriesException exception = MareyFactory.eINSTANCE.createSeriesException();
    exception.setNumber(train.number());
    series.getExceptions().add(place, exception);
    return exception.getCalls();
  }
}
