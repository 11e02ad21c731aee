package org.marey.solver.check;

import java.util.ArrayList;
import java.util.List;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** All calls of a schedule, by train, by station and by section. Each list is in plan order. */
final class TimedCalls {
  private final Network network;
  private final List<TimedCall> all = new ArrayList<>();
  private final int[] firstOfTrain;
  private final List<List<TimedCall>> byStation;
  private final List<List<TimedCall>> bySectionEnd;
  private final List<List<Integer>> sectionsByStation;

  TimedCalls(Schedule schedule) {
    network = schedule.network();
    firstOfTrain = new int[network.trains().size()];
    byStation = lists(network.stations().size());
    bySectionEnd = lists(2 * network.sections().size());
    sectionsByStation = lists(network.stations().size());
    for (int section = 0; section < network.sections().size(); section++) {
      sectionsByStation.get(network.section(section).from()).add(section);
      sectionsByStation.get(network.section(section).to()).add(section);
    }
    for (int train = 0; train < firstOfTrain.length; train++) {
      firstOfTrain[train] = all.size();
      TimedCall visit = null;
      for (int call = 0, last = network.train(train).lastCall(); call <= last; call++) {
        visit = new TimedCall(schedule, network, train, call, visit);
        all.add(visit);
        at(visit.station).add(visit);
        if (call > 0) {
          over(visit.call.section(), visit.station).add(visit);
        }
      }
    }
  }

  List<TimedCall> all() {
    return all;
  }

  TimedCall of(int train, int call) {
    return all.get(firstOfTrain[train] + call);
  }

  List<TimedCall> at(int station) {
    return byStation.get(station);
  }

  /** The calls at one end of a section of the trains that come over it. */
  List<TimedCall> over(int section, int end) {
    return bySectionEnd.get(2 * section + (network.section(section).to() == end ? 0 : 1));
  }

  List<Integer> sectionsAt(int station) {
    return sectionsByStation.get(station);
  }

  private static <T> List<List<T>> lists(int count) {
    List<List<T>> lists = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      lists.add(new ArrayList<>());
    }
    return lists;
  }
}
