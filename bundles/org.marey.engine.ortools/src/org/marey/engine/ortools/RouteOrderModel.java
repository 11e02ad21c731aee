package org.marey.engine.ortools;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.engine.ortools.RouteVariables.Moment;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Horizon;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolution.Start;

/**
 * States a routing problem as a CP-SAT model. It starts with the routes and the costs, and is a
 * relaxation until every two operations that share a resource have been {@link #separate}d.
 */
final class RouteOrderModel {
  private final CpModel model = new CpModel();
  private final RoutingProblem problem;
  private final long horizon;
  private final long ranks;
  private final List<RouteVariables> trains = new ArrayList<>();
  private final LinearExprBuilder cost = LinearExpr.newBuilder();

  /** Each is true only where two operations that are taken need it. Parallel tracks share one. */
  private final Map<Precedence, BoolVar> precedences = new HashMap<>();

  /** One train leaves, and another enters so much later. */
  private record Precedence(Moment leaving, Moment entering, int release) {}

  RouteOrderModel(RoutingProblem problem) {
    this.problem = problem;
    horizon = Horizon.latestTime(problem);
    ranks = problem.trains().stream().mapToLong(List::size).sum();
  }

  CpModel model() {
    return model;
  }

  /** Call it once for each train, and then {@link #addCosts}. */
  void addNextTrain() {
    trains.add(new RouteVariables(model, problem.trains().get(trains.size()), horizon, ranks));
  }

  void addCosts() {
    problem.costs().forEach(this::addCost);
    model.minimize(cost);
  }

  RouteVariables train(int index) {
    return trains.get(index);
  }

  void requireCostOfAtLeast(long bound) {
    model.addGreaterOrEqual(cost, bound);
  }

  /** Starts the search from a valid solution, and rules out all that cost more. */
  void startFrom(RoutingSolution solution) {
    model.clearHints();
    List<Set<Integer>> routes = new ArrayList<>();
    trains.forEach(train -> routes.add(new HashSet<>()));
    int rank = 0;
    for (Start start : solution.starts()) {
      Moment moment = trains.get(start.train()).start(start.operation());
      model.addHint(moment.time(), start.time());
      model.addHint(moment.rank(), rank++);
      routes.get(start.train()).add(start.operation());
    }
    for (int train = 0; train < trains.size(); train++) {
      for (int operation = 0; operation < problem.trains().get(train).size(); operation++) {
        model.addHint(
            trains.get(train).taken(operation), routes.get(train).contains(operation) ? 1 : 0);
      }
    }
    model.addLessOrEqual(cost, solution.cost());
  }

  /** If both operations are taken, one is over, with its release time, before the other starts. */
  void separate(ResourceUse one, ResourceUse other) {
    Literal oneTaken = trains.get(one.train()).taken(one.operation());
    Literal otherTaken = trains.get(other.train()).taken(other.operation());
    Literal oneFirst = before(one, other);
    Literal otherFirst = before(other, one);
    model.addBoolOr(List.of(oneTaken.not(), otherTaken.not(), oneFirst, otherFirst));
    model.addBoolOr(List.of(oneTaken.not(), otherTaken.not(), oneFirst.not(), otherFirst.not()));
  }

  /** Those that {@link #starts} reads. */
  List<IntVar> variables() {
    return trains.stream().flatMap(train -> train.variables().stream()).toList();
  }

  /** The events of a solution, in an order that keeps every precedence of the model. */
  List<Start> starts(double[] values) {
    record Ranked(Start start, double rank) {}
    List<Ranked> events = new ArrayList<>();
    int place = 0;
    for (int train = 0; train < trains.size(); train++) {
      for (int operation = 0; operation < problem.trains().get(train).size(); operation++) {
        if (values[place] > 0) {
          events.add(
              new Ranked(new Start((long) values[place + 1], train, operation), values[place + 2]));
        }
        place += RouteVariables.PER_OPERATION;
      }
    }
    events.sort(
        Comparator.comparingLong((Ranked event) -> event.start().time())
            .thenComparingDouble(Ranked::rank));
    return events.stream().map(Ranked::start).toList();
  }

  private Literal before(ResourceUse first, ResourceUse second) {
    Moment leaving = trains.get(first.train()).end(first.operation());
    if (leaving == null) {
      return model.falseLiteral();
    }
    Moment entering = trains.get(second.train()).start(second.operation());
    Precedence precedence = new Precedence(leaving, entering, first.release());
    BoolVar holds = precedences.get(precedence);
    if (holds == null) {
      holds = model.newBoolVar("");
      precedences.put(precedence, holds);
      leaving.precede(entering, first.release(), holds, model);
      // The ranks rule a swap out too, but take many steps to see it.
      BoolVar swap = precedences.get(new Precedence(entering, leaving, first.release()));
      if (swap != null) {
        model.addImplication(holds, swap.not());
      }
    }
    return holds;
  }

  private void addCost(DelayCost part) {
    RouteVariables train = trains.get(part.train());
    Operation operation = problem.trains().get(part.train()).get(part.operation());
    if (part.threshold() > Math.min(horizon, RouteVariables.latest(operation))) {
      return;
    }
    Literal taken = train.taken(part.operation());
    IntVar time = train.start(part.operation()).time();
    if (part.perSecond() > 0) {
      IntVar late = model.newIntVar(0, horizon - part.threshold(), "");
      model
          .addLessOrEqual(LinearExpr.newBuilder().add(time).addTerm(late, -1), part.threshold())
          .onlyEnforceIf(taken);
      cost.addTerm(late, part.perSecond());
    }
    if (part.step() > 0) {
      BoolVar due = model.newBoolVar("");
      model.addLessThan(time, part.threshold()).onlyEnforceIf(new Literal[] {taken, due.not()});
      cost.addTerm(due, part.step());
    }
  }
}
