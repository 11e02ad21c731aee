package org.marey.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.marey.solver.engine.Bans;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * The optimum of a tiny corridor, by trying every order of arrival and of departure at every
 * station. It shares nothing with the engines. Up to about five trains on four stations.
 */
public final class BruteForce {
  private final Corridor corridor;
  private final Bans bans;
  private final int points;
  private final List<List<Integer>> orders = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private Schedule best;
  private long bestObjective = Long.MAX_VALUE;

  /** The later event is at least this many seconds after the earlier one. */
  private record Gap(int earlier, int later, int seconds) {}

  private BruteForce(Corridor corridor, Bans bans) {
    this.corridor = corridor;
    this.bans = bans;
    // Point 2s is the arrival at station s, and point 2s + 1 the departure.
    points = 2 * corridor.stations().size();
  }

  /** A schedule of least delay, without tracks; empty if there is none. */
  public static Optional<Schedule> solve(Corridor corridor) {
    return solve(corridor, Bans.NONE);
  }

  /** The same among the schedules that keep the bans. */
  public static Optional<Schedule> solve(Corridor corridor, Bans bans) {
    BruteForce search = new BruteForce(corridor, bans);
    search.addOwnLimits();
    search.orderNextPoint();
    return Optional.ofNullable(search.best);
  }

  private void addOwnLimits() {
    for (int index = 0; index < corridor.trains().size(); index++) {
      CorridorTrain train = corridor.train(index);
      for (int station = train.firstStation(); train.visits(station); station++) {
        Call call = train.call(station);
        int arrival = event(index, 2 * station);
        gaps.add(new Gap(arrival, arrival + 1, call.minDwell()));
        gaps.add(new Gap(arrival + 1, arrival, -call.maxDwell()));
        if (train.runsInto(station)) {
          gaps.add(new Gap(arrival - 1, arrival, call.minRun()));
          gaps.add(new Gap(arrival, arrival - 1, -call.maxRun()));
        }
      }
    }
  }

  private void orderNextPoint() {
    Schedule earliest = earliest();
    if (earliest == null) {
      return;
    }
    if (orders.size() == points) {
      best = earliest;
      bestObjective = best.objective();
      return;
    }
    List<Integer> trains = new ArrayList<>();
    for (int train = 0; train < corridor.trains().size(); train++) {
      if (corridor.train(train).visits(orders.size() / 2)) {
        trains.add(train);
      }
    }
    permute(new ArrayList<>(), trains);
  }

  private void permute(List<Integer> order, List<Integer> left) {
    if (left.isEmpty()) {
      int known = gaps.size();
      addGaps(order);
      orders.add(order);
      orderNextPoint();
      orders.remove(orders.size() - 1);
      gaps.subList(known, gaps.size()).clear();
    }
    for (Integer next : left) {
      List<Integer> rest = new ArrayList<>(left);
      rest.remove(next);
      if (rest.stream().allMatch(other -> mayPrecede(next, other))) {
        List<Integer> longer = new ArrayList<>(order);
        longer.add(next);
        permute(longer, rest);
      }
    }
  }

  private boolean mayPrecede(int one, int other) {
    int point = orders.size();
    int station = point / 2;
    CorridorTrain first = corridor.train(one);
    CorridorTrain second = corridor.train(other);
    if (point % 2 == 0) {
      return !(first.runsInto(station) && second.runsInto(station)) || wasAhead(one, other);
    }
    if (corridor.fixedDispatch()
        && first.firstStation() == station
        && second.firstStation() == station) {
      int lead = second.requestedDeparture() - first.requestedDeparture();
      if (lead < 0 || lead == 0 && other < one) {
        return false;
      }
    }
    return wasAhead(one, other) || !bans.forbids(other, one, station);
  }

  private boolean wasAhead(int one, int other) {
    List<Integer> before = orders.get(orders.size() - 1);
    return before.indexOf(one) < before.indexOf(other);
  }

  private void addGaps(List<Integer> order) {
    int point = orders.size();
    int headway = corridor.station(point / 2).headway();
    int tracks = corridor.station(point / 2).tracks();
    for (int place = 1; place < order.size(); place++) {
      gaps.add(
          new Gap(event(order.get(place - 1), point), event(order.get(place), point), headway));
      if (point % 2 == 1 && place >= tracks) {
        // All tracks have been taken once, so this arrival needs one more departure before it.
        gaps.add(
            new Gap(
                event(order.get(place - tracks), point),
                event(orders.get(point - 1).get(place), point - 1),
                headway));
      }
    }
  }

  /** By Bellman and Ford; null if the gaps or the windows cannot be kept, or cost too much. */
  private Schedule earliest() {
    int[] times = new int[corridor.trains().size() * points];
    for (int index = 0; index < corridor.trains().size(); index++) {
      CorridorTrain train = corridor.train(index);
      for (int station = train.firstStation(); train.visits(station); station++) {
        times[event(index, 2 * station)] = Integer.MIN_VALUE / 2;
        times[event(index, 2 * station + 1)] = train.call(station).earliestDeparture();
      }
    }
    for (int pass = 0; pass <= times.length; pass++) {
      boolean moved = false;
      for (Gap gap : gaps) {
        if (times[gap.later()] < times[gap.earlier()] + gap.seconds()) {
          times[gap.later()] = times[gap.earlier()] + gap.seconds();
          moved = true;
        }
      }
      if (!mayBeBest(times)) {
        return null;
      }
      if (!moved) {
        return schedule(times);
      }
    }
    return null;
  }

  /** Times only grow, so a delay that is too large stays so. */
  private boolean mayBeBest(int[] times) {
    long objective = 0;
    for (int index = 0; index < corridor.trains().size(); index++) {
      CorridorTrain train = corridor.train(index);
      objective += (long) train.weight() * times[event(index, 2 * train.lastStation() + 1)];
    }
    return objective < bestObjective;
  }

  private Schedule schedule(int[] times) {
    Schedule.Builder schedule = Schedule.builder(corridor);
    for (int index = 0; index < corridor.trains().size(); index++) {
      CorridorTrain train = corridor.train(index);
      for (int station = train.firstStation(); train.visits(station); station++) {
        int departure = times[event(index, 2 * station + 1)];
        if (departure > train.call(station).latestDeparture()) {
          return null;
        }
        schedule.times(index, station, times[event(index, 2 * station)], departure);
      }
    }
    return schedule.build();
  }

  private int event(int train, int point) {
    return train * points + point;
  }
}
