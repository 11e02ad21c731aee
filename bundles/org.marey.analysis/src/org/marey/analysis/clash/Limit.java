package org.marey.analysis.clash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.Limits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * One limit of a corridor that can be loosened. The dispatch order has no train or station, and
 * gives -1 for both.
 */
public record Limit(Kind kind, int train, int station) {
  static final Limit FIXED_DISPATCH = new Limit(Kind.DISPATCH, -1, -1);

  /** Which of a call's limits it is. */
  public enum Kind {
    LATEST_DEPARTURE,
    EARLIEST_DEPARTURE,
    MAX_DWELL,
    MAX_RUN,
    DISPATCH
  }

  /**
   * All that can be lifted, those that make the plainest explanation first. A train's requested
   * departure is not among them: it is part of the train.
   */
  static List<Limit> in(Corridor corridor) {
    List<Limit> limits = new ArrayList<>();
    for (int index = 0; index < corridor.trains().size(); index++) {
      CorridorTrain train = corridor.train(index);
      for (int station = train.firstStation(); train.visits(station); station++) {
        if (train.call(station).hasLatest()) {
          limits.add(new Limit(Kind.LATEST_DEPARTURE, index, station));
        }
        if (train.runsInto(station)) {
          limits.add(new Limit(Kind.MAX_RUN, index, station));
          if (train.call(station).earliestDeparture() > 0) {
            limits.add(new Limit(Kind.EARLIEST_DEPARTURE, index, station));
          }
        }
        limits.add(new Limit(Kind.MAX_DWELL, index, station));
      }
    }
    if (corridor.fixedDispatch()) {
      limits.add(FIXED_DISPATCH);
    }
    limits.sort(Comparator.comparing(Limit::kind));
    return limits;
  }

  /** The corridor with all its limits lifted but these. */
  static Corridor keepOnly(Corridor corridor, List<Limit> kept) {
    Set<Limit> keep = new HashSet<>(kept);
    List<List<Call>> calls =
        corridor.trains().stream()
            .<List<Call>>map(train -> new ArrayList<>(train.calls()))
            .toList();
    for (Limit limit : in(corridor)) {
      if (!keep.contains(limit) && limit.kind != Kind.DISPATCH) {
        int place = limit.station - corridor.train(limit.train).firstStation();
        int lifted =
            limit.kind == Kind.LATEST_DEPARTURE
                ? Call.NO_LATEST
                : limit.kind == Kind.EARLIEST_DEPARTURE ? 0 : Limits.TIME;
        calls.get(limit.train).set(place, limit.with(calls.get(limit.train).get(place), lifted));
      }
    }
    return corridor
        .withFixedDispatch(keep.contains(FIXED_DISPATCH))
        .withTrains(
            IntStream.range(0, calls.size())
                .mapToObj(train -> corridor.train(train).withCalls(calls.get(train)))
                .toList());
  }

  /** Its time or duration. */
  public int value(Corridor corridor) {
    Call call = corridor.train(train).call(station);
    return switch (kind) {
      case LATEST_DEPARTURE -> call.latestDeparture();
      case EARLIEST_DEPARTURE -> call.earliestDeparture();
      case MAX_DWELL -> call.maxDwell();
      default -> call.maxRun();
    };
  }

  /** Its value when it is so many seconds looser. */
  public int loosenedValue(Corridor corridor, int seconds) {
    return value(corridor) + (kind == Kind.EARLIEST_DEPARTURE ? -seconds : seconds);
  }

  /** How much looser a plan can have it. */
  int room(Corridor corridor) {
    return kind == Kind.EARLIEST_DEPARTURE ? value(corridor) : Limits.TIME - value(corridor);
  }

  Corridor loosen(Corridor corridor, int seconds) {
    if (kind == Kind.DISPATCH) {
      return corridor.withFixedDispatch(false);
    }
    CorridorTrain owner = corridor.train(train);
    List<Call> calls = new ArrayList<>(owner.calls());
    calls.set(
        station - owner.firstStation(),
        with(owner.call(station), loosenedValue(corridor, seconds)));
    List<CorridorTrain> trains = new ArrayList<>(corridor.trains());
    trains.set(train, owner.withCalls(calls));
    return corridor.withTrains(trains);
  }

  private Call with(Call call, int value) {
    return new Call(
        call.minRun(),
        kind == Kind.MAX_RUN ? value : call.maxRun(),
        call.minDwell(),
        kind == Kind.MAX_DWELL ? value : call.maxDwell(),
        kind == Kind.EARLIEST_DEPARTURE ? value : call.earliestDeparture(),
        kind == Kind.LATEST_DEPARTURE ? value : call.latestDeparture());
  }
}
