package org.marey.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** Carries times between networks that have trains in common, which are known by their names. */
public final class TimeTransfer {
  private TimeTransfer() {}

  /**
   * Each train gets its times and tracks from the last source that has it, and runs as if alone
   * where none does.
   */
  public static Schedule onto(Network target, List<Schedule> sources) {
    Map<TrainKey, Journey> known = new HashMap<>();
    Journey.all(sources).forEach(journey -> known.put(journey.key(), journey));
    Schedule.Builder times = Schedule.alone(target).toBuilder();
    for (int train = 0; train < target.trains().size(); train++) {
      Journey source = known.get(TrainKey.of(target.train(train)));
      for (int call = 0; source != null && call <= source.train().lastCall(); call++) {
        times
            .timesOfCall(train, call, source.arrival(call), source.departure(call))
            .trackOfCall(train, call, source.track(call));
      }
    }
    return times.build();
  }

  /** From one source. */
  public static Schedule onto(Network target, Schedule source) {
    return onto(target, List.of(source));
  }

  /** One schedule for each of the network's parts. */
  public static List<Schedule> ontoParts(Network target, List<Schedule> sources) {
    return target.parts().stream().map(part -> onto(part, sources)).toList();
  }
}
