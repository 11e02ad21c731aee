package org.marey.analysis.works;

import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.disruption.Restrictions;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.Schedule;

/** A train's run over one section, known by the call to which it leads. */
record Passage(int train, int call) implements Occupation {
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

  NetworkCall end(Network network) {
    return network.train(train).call(call);
  }

  @Override
  public int firstEvent(TimetableGraph events) {
    return events.departure(train, call - 1);
  }

  @Override
  public int begins(Schedule times) {
    return times.departureOfCall(train, call - 1);
  }

  @Override
  public int ends(Schedule times) {
    return times.arrivalOfCall(train, call);
  }

  @Override
  public long costOfWaiting(int time, Schedule timetable) {
    return Occupation.costOfLeaving(new Journey(timetable, train), call - 1, time);
  }

  @Override
  public void beginNoSooner(int time, Restrictions restrictions) {
    restrictions.leaveNoSooner(train, call - 1, time);
  }

  @Override
  public void endNoLater(int time, Restrictions restrictions) {
    restrictions.arriveNoLater(train, call, time);
  }
}
