package org.marey.engine.search.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.marey.engine.search.tree.Contact;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SearchState;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.TrainSpans;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;

/**
 * A routing problem as the search sees it. Trains are numbered by the time at which they would be
 * half way. A timetable has two slots for each step's moment, which is negative if it is not taken.
 */
public final class RouteModel extends SearchModel {
  /** In seconds. It stands for a resource that is never released. */
  private static final long FOR_EVER = 1L << 50;

  final Steps steps;
  final Visits visits;
  final Stations stations;
  final Costs costs;

  private final int[] problemIndex;
  private final int[][] firstHolders;
  private final TrainSpans spans;

  private RouteModel(List<List<Step>> trains, int resources) {
    List<Integer> order = new ArrayList<>();
    long[] keys = new long[trains.size()];
    for (List<Step> train : trains) {
      long start = Moments.NEVER;
      for (Step step : train) {
        start = step.operation().holds().isEmpty() ? start : Math.min(start, step.floor());
      }
      long finish = train.get(train.size() - 1).floor();
      keys[order.size()] = Math.min(start, finish) + finish;
      order.add(order.size());
    }
    order.sort(Comparator.comparingLong(train -> keys[train]));
    problemIndex = order.stream().mapToInt(Integer::intValue).toArray();
    steps = new Steps(order.stream().map(trains::get).toList());
    visits = new Visits(steps, resources);
    stations = new Stations(steps, visits);
    costs = new Costs(steps);
    firstHolders = firstHolders();
    long[] starts = new long[trains()];
    long[] finishes = new long[trains()];
    long longestRelease = 0;
    for (int train = 0; train < trains(); train++) {
      starts[train] = start(train, steps.floor);
      finishes[train] = Moments.second(steps.floor[steps.last(train)]);
      longestRelease = visits.heldAt[steps.last(train)].length > 0 ? FOR_EVER : longestRelease;
    }
    for (int[] releases : visits.releases) {
      for (int release : releases) {
        longestRelease = Math.max(longestRelease, release);
      }
    }
    // Even a release that takes no time binds for the rest of its second.
    spans = new TrainSpans(starts, finishes, longestRelease + 1);
  }

  /** Empty if some train cannot reach its end even alone. */
  public static Optional<RouteModel> of(RoutingProblem problem) {
    List<List<DelayCost>> costs = new ArrayList<>();
    problem.trains().forEach(train -> costs.add(new ArrayList<>()));
    problem.costs().forEach(cost -> costs.get(cost.train()).add(cost));
    List<List<Step>> trains = new ArrayList<>();
    for (List<Operation> operations : problem.trains()) {
      trains.add(Step.of(operations, costs.get(trains.size())));
    }
    return trains.contains(List.of())
        ? Optional.empty()
        : Optional.of(new RouteModel(trains, problem.resources().size()));
  }

  @Override
  public int trains() {
    return problemIndex.length;
  }

  @Override
  public int firstSlot(int train) {
    return 2 * steps.start[train];
  }

  @Override
  public int size() {
    return steps.count();
  }

  @Override
  public long forcedDelay() {
    long sum = 0;
    for (long cost : costs.alone) {
      sum += cost;
    }
    return sum;
  }

  @Override
  public long cost(int train, int[] slots, int offset) {
    long cost = -costs.alone[train];
    for (int step : costs.stepsOf[train]) {
      long moment = moment(slots, step - offset / 2);
      cost += moment < 0 ? 0 : costs.at(step, moment);
    }
    return cost;
  }

  @Override
  public TrainSpans spans() {
    return spans;
  }

  @Override
  public SearchState newState() {
    return new RouteState(this);
  }

  @Override
  public Optional<SuffixTimetable> quickTimetable(BooleanSupplier stop) {
    return new GapInsertion(this).timetable(stop);
  }

  @Override
  public List<List<Integer>> inseparableTrains() {
    return IntStream.range(0, trains()).mapToObj(List::of).toList();
  }

  @Override
  public RouteModel part(int[] trains) {
    List<List<Step>> chosen = new ArrayList<>();
    for (int train : trains) {
      chosen.add(Arrays.asList(steps.steps).subList(steps.start[train], steps.start[train + 1]));
    }
    return new RouteModel(chosen, visits.onResource.length);
  }

  @Override
  public List<Contact> clashes(SuffixTimetable all) {
    Runs runs = new Runs(this);
    runs.loadWithoutTracks(all);
    return runs.contacts(-1);
  }

  /** The solution of a timetable of all trains. */
  public RoutingSolution solution(SuffixTimetable all) {
    Runs runs = new Runs(this);
    runs.load(all);
    List<Integer> taken = new ArrayList<>();
    for (int step = 0; step < steps.count(); step++) {
      if (runs.time[step] >= 0) {
        taken.add(step);
      }
    }
    taken.sort(Comparator.comparingLong(step -> runs.time[step]));
    List<RoutingSolution.Start> starts = new ArrayList<>();
    for (int step : taken) {
      int[] held = visits.heldAt[step];
      int operation = steps.steps[step].numberOn(held.length == 0 ? -1 : runs.resource[held[0]]);
      starts.add(
          new RoutingSolution.Start(
              Moments.second(runs.time[step]), problemIndex[steps.trainOf[step]], operation));
    }
    return new RoutingSolution(forcedDelay() + all.delay(), starts);
  }

  /** In seconds, the earliest that the train holds anything at those times. */
  long start(int train, long[] times) {
    long start = times[steps.last(train)];
    for (int step : firstHolders[train]) {
      start = Math.min(start, times[step]);
    }
    return Moments.second(start);
  }

  static long moment(int[] slots, int step) {
    return (long) slots[2 * step] << Integer.SIZE | Integer.toUnsignedLong(slots[2 * step + 1]);
  }

  static void setMoment(int[] slots, int step, long moment) {
    slots[2 * step] = (int) (moment >> Integer.SIZE);
    slots[2 * step + 1] = (int) moment;
  }

  /** Per train, the steps that can be its first to hold a resource. */
  private int[][] firstHolders() {
    Lists lists = new Lists(trains());
    boolean[] reachedBare = new boolean[steps.count()];
    for (int step = 0; step < reachedBare.length; step++) {
      if (step != steps.start[steps.trainOf[step]] && !reachedBare[step]) {
        continue;
      }
      if (visits.heldAt[step].length > 0) {
        lists.add(steps.trainOf[step], step);
        continue;
      }
      for (int edge = steps.firstOut[step]; edge < steps.firstOut[step + 1]; edge++) {
        reachedBare[steps.head[edge]] = true;
      }
    }
    return lists.toArrays();
  }
}
