package org.marey.ui.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.marey.model.Line;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;
import org.marey.ui.document.TrainRef;

/**
 * Collects the times on one line in one direction for the Timetable page. They are for reading
 * only, as their corridor holds none of the network's rules. A train of a network is in it once for
 * each time that it runs along the line.
 *
 * @param runs one for each train of the schedule
 */
record LineRuns(Schedule schedule, List<Run> runs) {
  /** The calls of a train, from the first to the last, that it makes along the line. */
  record Run(Network network, int train, int first, int last) {
    TrainRef ref() {
      return TrainRef.of(network, train);
    }

    boolean isFromStart() {
      return first == 0;
    }

    boolean isToEnd() {
      return last == network.train(train).lastCall();
    }
  }

  /** All trains of a corridor's schedule. */
  static LineRuns of(Schedule schedule) {
    List<Run> runs = new ArrayList<>();
    Network network = schedule.network();
    for (int train = 0; train < network.trains().size(); train++) {
      runs.add(new Run(network, train, 0, network.train(train).lastCall()));
    }
    return new LineRuns(schedule, runs);
  }

  /** Empty if no train runs that way. Those that do are all in one of the schedules. */
  static Optional<LineRuns> of(List<Schedule> schedules, Line line, Direction direction) {
    for (Schedule schedule : schedules) {
      Optional<Corridor> corridor = schedule.network().corridor();
      if (corridor.isEmpty()) {
        List<Run> runs = runs(schedule.network(), line.getName(), direction);
        if (!runs.isEmpty()) {
          return Optional.of(new LineRuns(times(schedule, runs, line, direction), runs));
        }
      } else if (corridor.get().line().equals(line.getName())
          && corridor.get().direction() == direction) {
        return Optional.of(of(schedule));
      }
    }
    return Optional.empty();
  }

  private static List<Run> runs(Network network, String line, Direction direction) {
    List<Run> runs = new ArrayList<>();
    for (int train = 0; train < network.trains().size(); train++) {
      List<NetworkCall> calls = network.train(train).calls();
      int first = 0;
      for (int call = 1; call <= calls.size(); call++) {
        if (call == calls.size() || !isAlong(network, calls.get(call), line, direction)) {
          if (call - 1 > first) {
            runs.add(new Run(network, train, first, call - 1));
          }
          first = call;
        }
      }
    }
    return runs;
  }

  private static boolean isAlong(Network network, NetworkCall call, String line, Direction way) {
    Section section = network.section(call.section());
    return section.line().equals(line)
        && (section.to() == call.station()) == (way == Direction.FORWARD);
  }

  private static Schedule times(Schedule whole, List<Run> runs, Line line, Direction direction) {
    List<CorridorStation> stations = new ArrayList<>();
    line.getStations()
        .forEach(station -> stations.add(new CorridorStation(station.getName(), 1, 1)));
    if (direction == Direction.BACKWARD) {
      Collections.reverse(stations);
    }
    List<String> names = stations.stream().map(CorridorStation::name).toList();
    List<CorridorTrain> trains = new ArrayList<>();
    for (Run run : runs) {
      NetworkTrain train = run.network.train(run.train);
      List<Call> calls =
          train.calls().subList(run.first, run.last + 1).stream().map(NetworkCall::limits).toList();
      int start = names.indexOf(run.network.station(train.call(run.first).station()).name());
      trains.add(new CorridorTrain(train.name(), train.weight(), start, calls));
    }
    Schedule.Builder times =
        Schedule.builder(new Corridor(line.getName(), direction, stations, trains, false));
    for (int index = 0; index < runs.size(); index++) {
      Run run = runs.get(index);
      for (int call = run.first; call <= run.last; call++) {
        times.timesOfCall(
            index,
            call - run.first,
            whole.arrivalOfCall(run.train, call),
            whole.departureOfCall(run.train, call));
      }
    }
    return times.build();
  }
}
