package org.marey.testkit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.marey.solver.engine.Bans;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * The optimum of a tiny network or corridor. It takes the earliest times that its decisions allow,
 * and where those break a rule it tries every way of keeping that rule. It gives up a branch only
 * when it has no times, or costs as much as the best schedule so far. It shares nothing with the
 * engines or the checker. Up to about six trains with five calls each.
 */
public final class BruteForce {
  private static final long LONG_AGO = Integer.MIN_VALUE / 2;

  private final Network network;
  private final Conditions conditions;
  private final List<NumberedCall> stays;

  /** For each event, the gaps in force that start there. */
  private final List<Deque<Gap>> gapsFrom = new ArrayList<>();

  private Schedule best;

  private BruteForce(Network network, Bans bans) {
    this.network = network;
    conditions = new Conditions(network, bans);
    stays = conditions.stays();
  }

  /** A schedule of least delay, without tracks; empty if there is none. */
  public static Optional<Schedule> solve(Corridor corridor) {
    return solve(corridor, Bans.NONE);
  }

  /** The same among the schedules that keep the bans. */
  public static Optional<Schedule> solve(Corridor corridor, Bans bans) {
    return solve(Network.of(corridor), bans).map(BruteForce::withoutTracks);
  }

  /** A schedule of least delay, with tracks; empty if there is none. */
  public static Optional<Schedule> solve(Network network) {
    return solve(network, Bans.NONE);
  }

  /** The same among the schedules that keep the bans. */
  public static Optional<Schedule> solve(Network network, Bans bans) {
    return new BruteForce(network, bans).run();
  }

  static Schedule withoutTracks(Schedule schedule) {
    Schedule.Builder builder = schedule.toBuilder();
    for (int train = 0; train < schedule.network().trains().size(); train++) {
      for (int call = 0; call <= schedule.network().train(train).lastCall(); call++) {
        builder.trackOfCall(train, call, Schedule.NO_TRACK);
      }
    }
    return builder.build();
  }

  private Optional<Schedule> run() {
    long[] times = new long[2 * stays.size()];
    for (NumberedCall stay : stays) {
      times[stay.arrival()] = LONG_AGO;
      times[stay.departure()] = stay.call().limits().earliestDeparture();
      gapsFrom.add(new ArrayDeque<>());
      gapsFrom.add(new ArrayDeque<>());
    }
    for (Gap gap : conditions.always()) {
      if (!impose(gap, times)) {
        return Optional.empty();
      }
    }
    search(times);
    return Optional.ofNullable(best);
  }

  private void search(long[] times) {
    if (!mayBeBest(times)) {
      return;
    }
    List<List<Gap>> broken = brokenChoices(times);
    int[] tracks = new int[stays.size()];
    for (List<NumberedCall> group : overlappingStays(times)) {
      TrackTrial trial = new TrackTrial(network, group, times);
      Optional<int[]> dealt = trial.tracks();
      if (dealt.isEmpty()) {
        broken.add(trial.remedies());
        continue;
      }
      for (int place = 0; place < group.size(); place++) {
        tracks[group.get(place).number()] = dealt.get()[place];
      }
    }
    if (broken.isEmpty()) {
      best = schedule(times, tracks);
    } else {
      // Any broken rule would do; the one that is hardest to keep gives a small tree.
      branch(Collections.min(broken, Comparator.comparingDouble(gaps -> ease(gaps, times))), times);
    }
  }

  /** Grows with the number of ways to keep a broken rule, and with how little each moves. */
  private static double ease(List<Gap> alternatives, long[] times) {
    double ease = 0;
    for (Gap gap : alternatives) {
      ease += 1 / Math.sqrt(gap.missedBy(times));
    }
    return ease;
  }

  private Schedule schedule(long[] times, int[] tracks) {
    Schedule.Builder schedule = Schedule.builder(network);
    for (NumberedCall stay : stays) {
      schedule
          .timesOfCall(
              stay.train(),
              stay.index(),
              Math.toIntExact(times[stay.arrival()]),
              Math.toIntExact(times[stay.departure()]))
          .trackOfCall(stay.train(), stay.index(), tracks[stay.number()]);
    }
    return schedule.build();
  }

  /** Tries each gap in turn, together with the opposites of those that it has tried. */
  private void branch(List<Gap> alternatives, long[] times) {
    List<Gap> sorted = new ArrayList<>(alternatives);
    sorted.sort(Comparator.comparingLong(gap -> gap.missedBy(times)));
    long[] rest = times.clone();
    List<Gap> opposites = new ArrayList<>();
    for (Gap gap : sorted) {
      long[] later = rest.clone();
      if (impose(gap, later)) {
        search(later);
      }
      lift(gap);
      opposites.add(gap.opposite());
      if (!impose(gap.opposite(), rest)) {
        break;
      }
    }
    opposites.forEach(this::lift);
  }

  /**
   * Puts the gap in force and delays events until all gaps hold. If that delays the gap's own
   * earlier event, it would go round for ever, and the answer is false.
   */
  private boolean impose(Gap added, long[] times) {
    gapsFrom.get(added.earlier()).push(added);
    Deque<Gap> open = new ArrayDeque<>(List.of(added));
    while (!open.isEmpty()) {
      Gap gap = open.remove();
      if (gap.missedBy(times) > 0) {
        if (gap.later() == added.earlier()) {
          return false;
        }
        times[gap.later()] += gap.missedBy(times);
        open.addAll(gapsFrom.get(gap.later()));
      }
    }
    return true;
  }

  private void lift(Gap gap) {
    gapsFrom.get(gap.earlier()).removeFirstOccurrence(gap);
  }

  /** Times only grow, so a departure that is too late, or a delay that is too large, stays so. */
  private boolean mayBeBest(long[] times) {
    long objective = 0;
    for (NumberedCall stay : stays) {
      if (times[stay.departure()] > stay.call().limits().latestDeparture()) {
        return false;
      }
      objective += network.train(stay.train()).weightOf(stay.index()) * times[stay.departure()];
    }
    return best == null || objective < best.objective();
  }

  private List<List<Gap>> brokenChoices(long[] times) {
    List<List<Gap>> broken = new ArrayList<>();
    for (List<Gap> choice : conditions.choices()) {
      if (choice.get(0).missedBy(times) > 0 && choice.get(1).missedBy(times) > 0) {
        broken.add(choice);
      }
    }
    return broken;
  }

  /** The stays in groups, each of which ends when its station is empty. */
  private List<List<NumberedCall>> overlappingStays(long[] times) {
    List<NumberedCall> sorted = new ArrayList<>(stays);
    sorted.sort(
        Comparator.comparingInt(NumberedCall::station)
            .thenComparingLong(stay -> times[stay.arrival()]));
    List<List<NumberedCall>> groups = new ArrayList<>();
    int station = -1;
    long empty = LONG_AGO;
    for (NumberedCall stay : sorted) {
      if (stay.station() != station || times[stay.arrival()] >= empty) {
        groups.add(new ArrayList<>());
        station = stay.station();
        empty = LONG_AGO;
      }
      groups.get(groups.size() - 1).add(stay);
      empty = Math.max(empty, times[stay.departure()] + network.station(station).headway());
    }
    return groups;
  }
}
