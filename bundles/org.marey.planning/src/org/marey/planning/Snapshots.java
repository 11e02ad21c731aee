package org.marey.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.marey.model.Dispatch;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;

/** Copies a valid plan into the immutable corridors that the solver works on. */
public final class Snapshots {
  private Snapshots() {}

  /** One corridor for each line and direction that has trains. */
  public static List<Corridor> of(Plan plan) {
    List<Corridor> corridors = new ArrayList<>();
    plan.getLines().forEach(line -> corridors.addAll(of(line, plan.getDispatch())));
    return corridors;
  }

  /** One corridor for each direction that has trains, forward first. */
  public static List<Corridor> of(Line line, Dispatch dispatch) {
    List<PlannedTrain> trains = Trains.of(line);
    List<Corridor> corridors = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      Corridor corridor = corridor(line, direction, trains, dispatch);
      if (!corridor.trains().isEmpty()) {
        corridors.add(corridor);
      }
    }
    return corridors;
  }

  private static Corridor corridor(
      Line line, Direction direction, List<PlannedTrain> planned, Dispatch dispatch) {
    List<Station> route = new ArrayList<>(line.getStations());
    if (direction == Direction.BACKWARD) {
      Collections.reverse(route);
    }
    Map<Station, Integer> places = new HashMap<>();
    List<CorridorStation> stations = new ArrayList<>();
    for (Station station : route) {
      places.put(station, stations.size());
      stations.add(
          new CorridorStation(station.getName(), station.getTracks(), station.getHeadway()));
    }
    List<CorridorTrain> trains = new ArrayList<>();
    for (PlannedTrain train : planned) {
      int first = places.get(train.calls().get(0).station());
      if (first < places.get(train.calls().get(1).station())) {
        trains.add(new CorridorTrain(train.name(), train.weight(), first, calls(train)));
      }
    }
    return new Corridor(line.getName(), direction, stations, trains, dispatch == Dispatch.FIXED);
  }

  private static List<Call> calls(PlannedTrain train) {
    List<Call> calls = new ArrayList<>();
    for (PlannedCall call : train.calls()) {
      // Whatever the plan holds as running times to a first station means nothing.
      boolean first = calls.isEmpty();
      calls.add(
          new Call(
              first ? 0 : call.minRun(),
              first ? 0 : call.maxRun(),
              call.minDwell(),
              call.maxDwell(),
              Objects.requireNonNullElse(call.earliestDeparture(), 0),
              Objects.requireNonNullElse(call.latestDeparture(), Call.NO_LATEST)));
    }
    return calls;
  }
}
