package org.marey.analysis.works;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.marey.analysis.Period;
import org.marey.analysis.disruption.RemainingTimetable;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** A train's run over one section, known by the call to which it leads. */
record Passage(int train, int call) {
  /** Over any of these sections. */
  static List<Passage> over(Network network, List<Integer> sections) {
    List<Passage> passages = new ArrayList<>();
    for (int train = 0; train < network.trains().size(); train++) {
      for (int call = 1; call <= network.train(train).lastCall(); call++) {
        if (sections.contains(network.train(train).call(call).section())) {
          passages.add(new Passage(train, call));
        }
      }
    }
    return passages;
  }

  /** The network in which none of them begins before that time. */
  static Network notBefore(Network network, Collection<Passage> passages, int time) {
    Map<List<Integer>, UnaryOperator<NetworkCall>> changes = new HashMap<>();
    passages.forEach(
        one -> changes.put(List.of(one.train, one.call - 1), RemainingTimetable.notBefore(time)));
    return RemainingTimetable.changing(network, changes);
  }

  NetworkCall end(Network network) {
    return network.train(train).call(call);
  }

  int enters(Schedule times) {
    return times.departureOfCall(train, call - 1);
  }

  int leaves(Schedule times) {
    return times.arrivalOfCall(train, call);
  }

  boolean fallsInto(Period period, Schedule times) {
    return enters(times) < period.to() && leaves(times) > period.from();
  }

  /** Whether the train could be through before the period, as it never leaves before its time. */
  boolean canPrecede(Period period, Schedule timetable) {
    return enters(timetable) + end(timetable.network()).limits().minRun() <= period.from();
  }

  /** The least delay that the train gains if it does not enter before that time. */
  long costOfWaiting(int time, Schedule timetable) {
    NetworkTrain run = timetable.network().train(train);
    long cost = 0;
    long departure = time;
    for (int next = call - 1; next <= run.lastCall(); next++) {
      Call limits = run.call(next).limits();
      int planned = timetable.departureOfCall(train, next);
      departure =
          Math.max(planned, departure + (next < call ? 0 : limits.minRun() + limits.minDwell()));
      cost += run.weightOf(next) * (departure - planned);
    }
    return cost;
  }
}
