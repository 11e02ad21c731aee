package org.marey.analysis.works;

import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.disruption.Restrictions;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** A stretch of one train's run during which it may hold the place that is to be closed. */
interface Occupation {
  /** The index of the train that takes the place. */
  int train();

  /** The event at which it does. */
  int firstEvent(TimetableGraph events);

  int begins(Schedule times);

  /** When the place is free again. */
  int ends(Schedule times);

  /** The least delay that the train gains if it does not begin before that time. */
  long costOfWaiting(int time, Schedule timetable);

  void beginNoSooner(int time, Restrictions restrictions);

  void endNoLater(int time, Restrictions restrictions);

  default boolean fallsInto(Period period, Schedule times) {
    return begins(times) < period.to() && ends(times) > period.from();
  }

  /** The least delay that a train gains if it does not leave one of its calls before that time. */
  static long costOfLeaving(Journey journey, int call, long time) {
    NetworkTrain run = journey.train();
    long cost = 0;
    long departure = time;
    for (int next = call; next <= run.lastCall(); next++) {
      Call limits = run.call(next).limits();
      int planned = journey.departure(next);
      departure =
          Math.max(planned, departure + (next == call ? 0 : limits.minRun() + limits.minDwell()));
      cost += run.weightOf(next) * (departure - planned);
    }
    return cost;
  }
}
