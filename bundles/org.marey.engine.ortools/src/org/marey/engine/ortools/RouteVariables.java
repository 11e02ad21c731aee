package org.marey.engine.ortools;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.marey.solver.routing.Operation;

/**
 * Holds the CP-SAT variables for one train's route and times. An operation's level is the most
 * operations that can come before it. No route has two of one level, so these share one start, and
 * a time passes through a station before its track is chosen.
 */
final class RouteVariables {
  /** In {@link #variables}: whether it is taken, its time and its rank. */
  static final int PER_OPERATION = 3;

  private static final long NEVER = Long.MAX_VALUE / 2;

  private final CpModel model;
  private final List<Operation> operations;
  private final long horizon;
  private final long ranks;
  private final int[] level;

  /** Were the train alone; {@link #NEVER} where no route gets there in time. */
  private final long[] earliest;

  private final BoolVar[] taken;
  private final Moment[] ofLevel;
  private final Moment[] end;

  /**
   * When an event happens. The rank orders the events of one second: it rises along every
   * precedence of no length, so these cannot form a cycle.
   */
  record Moment(IntVar time, IntVar rank) {
    void precede(Moment later, long gap, Literal condition, CpModel model) {
      model.addGreaterOrEqual(difference(later.time, time), gap).onlyEnforceIf(condition);
      if (gap == 0) {
        model.addGreaterOrEqual(difference(later.rank, rank), 1).onlyEnforceIf(condition);
      }
    }
  }

  RouteVariables(CpModel model, List<Operation> operations, long horizon, long ranks) {
    this.model = model;
    this.operations = operations;
    this.horizon = horizon;
    this.ranks = ranks;
    int count = operations.size();
    level = new int[count];
    earliest = new long[count];
    taken = new BoolVar[count];
    end = new Moment[count];
    runAlone();
    long[] earliestOfLevel = new long[level[count - 1] + 1];
    Arrays.fill(earliestOfLevel, horizon);
    for (int index = 0; index < count; index++) {
      earliestOfLevel[level[index]] = Math.min(earliestOfLevel[level[index]], earliest[index]);
      taken[index] = model.newBoolVar("");
    }
    ofLevel = Arrays.stream(earliestOfLevel).mapToObj(this::newMoment).toArray(Moment[]::new);
    addRoutes();
    addLeastRunningTimes();
  }

  static long latest(Operation operation) {
    return operation.latestStart() == Operation.NO_LATEST ? NEVER - 1 : operation.latestStart();
  }

  boolean canTake(int operation) {
    return earliest[operation] < NEVER;
  }

  long earliest(int operation) {
    return earliest[operation];
  }

  BoolVar taken(int operation) {
    return taken[operation];
  }

  Moment start(int operation) {
    return ofLevel[level[operation]];
  }

  /** Null for the last. */
  Moment end(int operation) {
    return end[operation];
  }

  List<IntVar> variables() {
    List<IntVar> all = new ArrayList<>();
    for (int index = 0; index < taken.length; index++) {
      all.addAll(List.of(taken[index], start(index).time(), start(index).rank()));
    }
    return all;
  }

  private void runAlone() {
    Arrays.fill(earliest, 1, earliest.length, NEVER);
    for (int index = 0; index < earliest.length; index++) {
      Operation operation = operations.get(index);
      long time = Math.max(earliest[index], operation.earliestStart());
      earliest[index] = time > latest(operation) ? NEVER : time;
      for (int next : operation.successors()) {
        level[next] = Math.max(level[next], level[index] + 1);
        earliest[next] = Math.min(earliest[next], earliest[index] + operation.minDuration());
      }
    }
  }

  private void addRoutes() {
    List<List<Literal>> waysIn = new ArrayList<>();
    operations.forEach(operation -> waysIn.add(new ArrayList<>()));
    waysIn.get(0).add(model.trueLiteral());
    for (int index = 0; index < taken.length; index++) {
      Operation operation = operations.get(index);
      requireOneIf(taken[index], waysIn.get(index));
      model
          .addLinearConstraint(
              start(index).time(),
              Math.min(earliest[index], horizon + 1),
              Math.min(horizon, latest(operation)))
          .onlyEnforceIf(taken[index]);
      List<Integer> successors = operation.successors();
      if (successors.isEmpty()) {
        continue;
      }
      boolean oneLevel = successors.stream().map(this::start).distinct().count() == 1;
      end[index] =
          oneLevel ? start(successors.get(0)) : newMoment(Math.min(horizon, earliest[index]));
      start(index).precede(end[index], operation.minDuration(), taken[index], model);
      List<Literal> waysOut = new ArrayList<>();
      for (int next : successors) {
        Literal way = successors.size() == 1 ? taken[index] : model.newBoolVar("");
        waysOut.add(way);
        waysIn.get(next).add(way);
        if (!oneLevel) {
          model.addEquality(end[index].time(), start(next).time()).onlyEnforceIf(way);
          model.addEquality(end[index].rank(), start(next).rank()).onlyEnforceIf(way);
        }
      }
      if (successors.size() > 1) {
        requireOneIf(taken[index], waysOut);
      }
    }
  }

  /** Between the levels that no route skips, the quickest way holds before any is chosen. */
  private void addLeastRunningTimes() {
    List<List<Integer>> byLevel = new ArrayList<>();
    Arrays.stream(ofLevel).forEach(moment -> byLevel.add(new ArrayList<>()));
    for (int index = 0; index < level.length; index++) {
      byLevel.get(level[index]).add(index);
    }
    long[] since = new long[level.length];
    Arrays.fill(since, NEVER);
    int previous = 0;
    int furthest = 0;
    for (int at = 0; at < ofLevel.length; at++) {
      if (furthest <= at) {
        long least = byLevel.get(at).stream().mapToLong(index -> since[index]).min().orElseThrow();
        if (at > 0) {
          ofLevel[previous].precede(ofLevel[at], least, model.trueLiteral(), model);
        }
        byLevel.get(at).forEach(index -> since[index] = 0);
        previous = at;
      }
      for (int index : byLevel.get(at)) {
        for (int next : operations.get(index).successors()) {
          furthest = Math.max(furthest, level[next]);
          since[next] = Math.min(since[next], since[index] + operations.get(index).minDuration());
        }
      }
    }
  }

  /** Exactly one of the ways where the condition holds, and else none. */
  private void requireOneIf(Literal condition, List<Literal> ways) {
    List<Literal> all = new ArrayList<>(ways);
    all.add(condition.not());
    model.addExactlyOne(all);
  }

  private Moment newMoment(long from) {
    return new Moment(model.newIntVar(from, horizon, ""), model.newIntVar(0, ranks, ""));
  }

  private static LinearExpr difference(IntVar plus, IntVar minus) {
    return LinearExpr.newBuilder().add(plus).addTerm(minus, -1).build();
  }
}
