package org.marey.engine.ortools;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.marey.solver.mip.Formulation;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.SearchSpace;
import org.marey.solver.mip.SearchSpace.Pair;
import org.marey.solver.mip.Watchdog;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * The constraint model. One literal holds the order of two trains for as long as neither can
 * overtake, and it enforces headways without a big M.
 */
final class OrderModel implements Formulation {
  private final SearchSpace space;
  private final Corridor corridor;
  private final List<Pair> pairs;
  private final CpModel model = new CpModel();
  private final List<IntVar> times = new ArrayList<>();
  private final int[] origin;

  /** By a call's arrival: the literals that say that another train takes up a track meanwhile. */
  private final Map<Integer, List<Literal>> company = new TreeMap<>();

  OrderModel(SearchSpace space, List<Pair> pairs) {
    this.space = space;
    this.pairs = pairs;
    corridor = space.task().corridor();
    origin = new int[corridor.trains().size()];
  }

  @Override
  public MipResult solve(MipMonitor monitor) {
    return Watchdog.run(monitor, this::buildAndSolve);
  }

  @Override
  public Optional<Schedule> schedule(double[] values) {
    Schedule.Builder schedule = Schedule.builder(corridor);
    for (int index = 0; index < origin.length; index++) {
      CorridorTrain train = corridor.train(index);
      for (int station = train.firstStation(); train.visits(station); station++) {
        int event = event(index, station);
        schedule.times(index, station, (int) values[event], (int) values[event + 1]);
      }
    }
    return Optional.of(schedule.build());
  }

  private MipResult buildAndSolve(Watchdog watchdog) {
    LinearExprBuilder delay = LinearExpr.newBuilder().add(-corridor.objectiveAlone());
    for (int train = 0; train < origin.length; train++) {
      addTrain(train);
      delay.addTerm(times.get(times.size() - 1), corridor.train(train).weight());
    }
    model.minimize(delay);
    for (Pair pair : pairs) {
      if (watchdog.shouldStop()) {
        return MipResult.cutShort(null, 0, 0);
      }
      addPair(pair);
    }
    for (int train = 0; train < origin.length; train++) {
      addCapacity(train);
    }
    for (int station = 0; station < corridor.stations().size(); station++) {
      addHeadways(station);
    }
    CpSatRun run = new CpSatRun(watchdog);
    // On this model, the LP and probing cost more time than they save.
    run.parameters().setLinearizationLevel(0).setCpModelProbingLevel(0);
    return run.solve(model, times, value -> value);
  }

  private void addTrain(int index) {
    CorridorTrain train = corridor.train(index);
    origin[index] = times.size() - 2 * train.firstStation();
    for (int station = train.firstStation(); train.visits(station); station++) {
      IntVar arrival =
          time(space.earliestArrival(index, station), space.latestArrival(index, station));
      IntVar departure =
          time(space.earliestDeparture(index, station), space.latestDeparture(index, station));
      if (space.start().isPresent()) {
        model.addHint(arrival, space.start().get().arrival(index, station));
        model.addHint(departure, space.start().get().departure(index, station));
      }
      Call call = train.call(station);
      if (train.runsInto(station)) {
        IntVar left = times.get(event(index, station) - 1);
        model.addLinearConstraint(span(left, arrival), call.minRun(), call.maxRun());
      }
      model.addLinearConstraint(span(arrival, departure), call.minDwell(), call.maxDwell());
    }
  }

  private IntVar time(int earliest, int latest) {
    IntVar time = model.newIntVar(earliest, Math.max(earliest, latest), "");
    if (latest < earliest) {
      model.addLessOrEqual(time, latest);
    }
    times.add(time);
    return time;
  }

  private void addPair(Pair pair) {
    int one = pair.one();
    int other = pair.other();
    int first = pair.firstStation();
    Literal arrivesFirst =
        literal(start -> start.arrival(one, first) < start.arrival(other, first));
    for (int next = first; next <= pair.lastStation(); next++) {
      int station = next;
      Literal leavesFirst =
          space.mayOvertake(one, other, station) || space.mayOvertake(other, one, station)
              ? literal(start -> start.departure(one, station) < start.departure(other, station))
              : arrivesFirst;
      addLead(one, other, station, arrivesFirst, leavesFirst);
      addLead(other, one, station, arrivesFirst.not(), leavesFirst.not());
      arrivesFirst = leavesFirst;
    }
  }

  private void addLead(
      int leader, int second, int station, Literal arrivesFirst, Literal leavesFirst) {
    if (!space.mayFollow(leader, second, station)) {
      model.addImplication(arrivesFirst, leavesFirst.not());
    }
    if (!space.mayOvertake(leader, second, station) && space.mayOvertake(second, leader, station)) {
      model.addImplication(arrivesFirst, leavesFirst);
    }
    int ahead = event(leader, station);
    int behind = event(second, station);
    int headway = corridor.station(station).headway();
    if (corridor.station(station).tracks() == 1) {
      gap(ahead + 1, behind, headway, arrivesFirst);
      return;
    }
    gap(ahead, behind, headway, arrivesFirst);
    gap(ahead + 1, behind + 1, headway, leavesFirst);
    if (space.mayCatchUp(leader, second, station)) {
      Literal present =
          literal(
              start ->
                  start.arrival(leader, station) < start.arrival(second, station)
                      && start.arrival(second, station)
                          < start.departure(leader, station) + headway);
      model.addImplication(present, arrivesFirst);
      if (space.mayOvertake(leader, second, station)) {
        model.addBoolOr(List.of(arrivesFirst.not(), leavesFirst, present));
      }
      gap(ahead + 1, behind, headway, arrivesFirst, present.not());
      model
          .addLessThan(span(times.get(ahead + 1), times.get(behind)), headway)
          .onlyEnforceIf(present);
      company.computeIfAbsent(behind, key -> new ArrayList<>()).add(present);
      if (space.task().printedCapacity()) {
        company.computeIfAbsent(ahead, key -> new ArrayList<>()).add(present);
      }
    }
  }

  private void addCapacity(int index) {
    CorridorTrain train = corridor.train(index);
    for (int station = train.firstStation(); train.visits(station); station++) {
      List<Literal> others = company.getOrDefault(event(index, station), List.of());
      int tracks = corridor.station(station).tracks();
      if (others.size() >= tracks) {
        model.addLessThan(LinearExpr.sum(others.toArray(Literal[]::new)), tracks);
      }
    }
  }

  /** The pairs already say this, but together the trains of a queue give a stronger bound. */
  private void addHeadways(int station) {
    for (int side = 0; side < 2; side++) {
      List<IntervalVar> slots = new ArrayList<>();
      for (int train = 0; train < origin.length; train++) {
        if (corridor.train(train).visits(station)) {
          slots.add(
              model.newFixedSizeIntervalVar(
                  times.get(event(train, station) + side),
                  corridor.station(station).headway(),
                  ""));
        }
      }
      model.addNoOverlap(slots);
    }
  }

  private void gap(int earlier, int later, int seconds, Literal... conditions) {
    model
        .addGreaterOrEqual(span(times.get(earlier), times.get(later)), seconds)
        .onlyEnforceIf(conditions);
  }

  private Literal literal(Predicate<Schedule> meaning) {
    BoolVar literal = model.newBoolVar("");
    space.start().ifPresent(start -> model.addHint(literal, meaning.test(start)));
    return literal;
  }

  /** The arrival; the departure is the next. */
  private int event(int train, int station) {
    return origin[train] + 2 * station;
  }

  private static LinearExpr span(IntVar earlier, IntVar later) {
    return LinearExpr.newBuilder().add(later).addTerm(earlier, -1).build();
  }
}
