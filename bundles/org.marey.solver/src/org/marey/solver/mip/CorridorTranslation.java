package org.marey.solver.mip;

import static org.marey.solver.mip.MipBuilder.ALWAYS;
import static org.marey.solver.mip.MipBuilder.NEVER;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.marey.solver.events.Events;
import org.marey.solver.mip.SearchSpace.Pair;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** Writes the published MIP of a corridor. The first columns are the events, in their order. */
final class CorridorTranslation {
  private final SearchSpace space;
  private final Corridor corridor;
  private final Events events;
  private final MipBuilder mip;
  private final CapacityRows capacity;

  /** The variables of the two events in which one train of a pair arrives first. */
  private record Lead(int followed, int overtaken) {}

  CorridorTranslation(SearchSpace space, MipBuilder mip) {
    this.mip = mip;
    this.space = space;
    corridor = space.task().corridor();
    events = space.events();
    capacity = new CapacityRows(corridor, space.task().printedCapacity(), mip);
  }

  Optional<Mip> write(List<Pair> pairs, BooleanSupplier stop) {
    double[] costs = new double[events.count()];
    for (int train = 0; train < corridor.trains().size(); train++) {
      for (int station = corridor.train(train).firstStation();
          corridor.train(train).visits(station);
          station++) {
        addCall(train, station);
      }
      costs[events.last(train)] = corridor.train(train).weight();
    }
    for (Pair pair : pairs) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      addPair(pair);
    }
    return capacity.write(stop)
        ? Optional.of(mip.build(costs, -corridor.objectiveAlone()))
        : Optional.empty();
  }

  private void addCall(int index, int station) {
    CorridorTrain train = corridor.train(index);
    int arrival =
        mip.time(
            name("s", index, station),
            space.earliestArrival(index, station),
            space.latestArrival(index, station),
            schedule -> schedule.arrival(index, station));
    int departure =
        mip.time(
            name("c", index, station),
            space.earliestDeparture(index, station),
            space.latestDeparture(index, station),
            schedule -> schedule.departure(index, station));
    Call call = train.call(station);
    if (train.runsInto(station)) {
      mip.row(Family.MIN_RUN).plus(1, arrival).plus(-1, arrival - 1).atLeast(call.minRun());
      mip.row(Family.MAX_RUN).plus(1, arrival).plus(-1, arrival - 1).atMost(call.maxRun());
    }
    mip.row(Family.MIN_DWELL).plus(1, departure).plus(-1, arrival).atLeast(call.minDwell());
    mip.row(Family.MAX_DWELL).plus(1, departure).plus(-1, arrival).atMost(call.maxDwell());
    // The bounds hold the window, unless it is empty.
    mip.row(Family.WINDOW).plus(1, departure).atMost(call.latestDeparture());
  }

  private void addPair(Pair pair) {
    int one = pair.one();
    int other = pair.other();
    Lead oneBefore = null;
    Lead otherBefore = null;
    for (int station = pair.firstStation(); station <= pair.lastStation(); station++) {
      boolean decided = choices(one, other, station) + choices(other, one, station) == 1;
      Lead oneHere = addLead(one, other, station, decided);
      Lead otherHere = addLead(other, one, station, decided);
      mip.row(Family.ONE_EVENT)
          .plus(1, oneHere.followed())
          .plus(1, oneHere.overtaken())
          .plus(1, otherHere.followed())
          .plus(1, otherHere.overtaken())
          .exactly(1);
      if (oneBefore != null && otherBefore != null) {
        addOpenLine(oneBefore, otherBefore, oneHere);
        addOpenLine(otherBefore, oneBefore, otherHere);
      }
      oneBefore = oneHere;
      otherBefore = otherHere;
    }
  }

  private int choices(int leader, int second, int station) {
    return (space.mayFollow(leader, second, station) ? 1 : 0)
        + (space.mayOvertake(leader, second, station) ? 1 : 0);
  }

  private Lead addLead(int leader, int second, int station, boolean decided) {
    int headway = corridor.station(station).headway();
    Predicate<Schedule> arrivesFirst =
        times -> times.arrival(leader, station) < times.arrival(second, station);
    Predicate<Schedule> leavesFirst =
        times -> times.departure(leader, station) < times.departure(second, station);
    int followed = NEVER;
    int overtaken = NEVER;
    int shared = NEVER;
    if (space.mayFollow(leader, second, station)) {
      followed =
          decided
              ? ALWAYS
              : mip.binary(name("xp", leader, second, station), arrivesFirst.and(leavesFirst));
    }
    if (space.mayOvertake(leader, second, station)) {
      overtaken =
          decided
              ? ALWAYS
              : mip.binary(
                  name("x", leader, second, station), arrivesFirst.and(leavesFirst.negate()));
    }
    boolean oneTrack = corridor.station(station).tracks() == 1;
    if (!oneTrack && followed != NEVER && space.mayCatchUp(leader, second, station)) {
      Predicate<Schedule> close =
          times -> times.arrival(second, station) < times.departure(leader, station) + headway;
      shared =
          mip.binary(name("y", leader, second, station), arrivesFirst.and(leavesFirst).and(close));
      mip.row(Family.SHARING_FOLLOWS).plus(1, shared).plus(-1, followed).atMost(0);
    }
    int first = space.arrival(leader, station);
    int next = space.arrival(second, station);
    mip.gap(Family.FOLLOWER_ARRIVES, first, next, headway, followed, NEVER);
    mip.gap(Family.FOLLOWER_LEAVES, first + 1, next + 1, headway, followed, NEVER);
    mip.gap(Family.OVERTAKER_ARRIVES, first, next, headway, overtaken, NEVER);
    mip.gap(Family.OVERTAKER_LEAVES, next + 1, first + 1, headway, overtaken, NEVER);
    mip.gap(
        oneTrack ? Family.SINGLE_TRACK : Family.TRACK_CLEAR,
        first + 1,
        next,
        headway,
        followed,
        shared);
    capacity.add(leader, second, station, overtaken, shared);
    return new Lead(followed, overtaken);
  }

  /** A train arrives first exactly if it kept or took the lead at the station before. */
  private void addOpenLine(Lead ownBefore, Lead otherBefore, Lead ownHere) {
    mip.row(Family.OPEN_LINE)
        .plus(1, ownBefore.followed())
        .plus(1, otherBefore.overtaken())
        .plus(-1, ownHere.followed())
        .plus(-1, ownHere.overtaken())
        .exactly(0);
  }

  /** Names count trains and stations from 1. */
  private static String name(String symbol, int... indices) {
    StringBuilder name = new StringBuilder(symbol);
    for (int index : indices) {
      name.append('_').append(index + 1);
    }
    return name.toString();
  }
}
