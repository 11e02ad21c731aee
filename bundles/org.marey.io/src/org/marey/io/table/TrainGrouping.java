package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/**
 * Puts the trains that the trains table lists into a line's patterns and series. Unless only the
 * other tables were edited, it decides what runs: an edited train of a series becomes an exception,
 * and a deleted one is cancelled.
 */
final class TrainGrouping {
  /** A train of a series. Its rank is its place in plan order; single trains come before all. */
  private record Member(Series series, int number, int rank) {}

  private final Line line;
  private final SharedPatterns patterns;
  private final SeriesRows exceptions;
  private final OverrideRows overrides;
  private final Map<String, Member> members = new LinkedHashMap<>();

  TrainGrouping(Line line, SharedPatterns patterns, SeriesRows exceptions, OverrideRows overrides) {
    this.line = line;
    this.patterns = patterns;
    this.exceptions = exceptions;
    this.overrides = overrides;
    for (Series series : line.getSeries()) {
      for (int number = 1; number <= Trains.size(series); number++) {
        SeriesException exception = exceptions.find(series, number);
        if (exception == null || !exception.isCancelled()) {
          members.put(Trains.name(series, number), new Member(series, number, members.size() + 1));
        }
      }
    }
  }

  void add(List<PlannedTrain> listed) {
    Set<String> staying = staying(listed);
    for (PlannedTrain train : listed) {
      if (staying.contains(train.name())) {
        addMember(train, members.remove(train.name()));
      } else {
        addSingle(train);
      }
    }
    members
        .values()
        .forEach(gone -> exceptions.exception(gone.series(), gone.number()).setCancelled(true));
  }

  /**
   * The trains that can stay in their series. Fixed dispatch breaks ties in the order of the rows,
   * so a train leaves its series where staying would move it behind one that it ties with.
   */
  private Set<String> staying(List<PlannedTrain> listed) {
    Set<String> staying = new HashSet<>();
    Map<List<Object>, Integer> nextRanks = new HashMap<>();
    for (int index = listed.size() - 1; index >= 0; index--) {
      PlannedTrain train = listed.get(index);
      PlannedCall first = train.calls().get(0);
      List<Object> start =
          List.of(
              first.station(),
              train.calls().get(1).station(),
              requireNonNullElse(first.earliestDeparture(), 0));
      Member member = members.get(train.name());
      boolean stays =
          member != null
              && patterns.admits(member.series().getPattern(), train)
              && member.rank() < nextRanks.getOrDefault(start, Integer.MAX_VALUE);
      nextRanks.put(start, stays ? member.rank() : 0);
      if (stays) {
        staying.add(train.name());
      }
    }
    return staying;
  }

  private void addSingle(PlannedTrain listed) {
    Train train = MareyFactory.eINSTANCE.createTrain();
    train.setName(listed.name());
    train.setWeight(listed.weight());
    train.setPattern(patterns.of(listed));
    train
        .getCalls()
        .addAll(
            OverrideFinder.of(
                listed, train.getPattern(), overrides.take(line, listed.name()), null));
    line.getTrains().add(train);
  }

  private void addMember(PlannedTrain listed, Member member) {
    Series series = member.series();
    SeriesException exception = exceptions.find(series, member.number());
    List<TrainCall> stored = exception == null ? List.of() : new ArrayList<>(exception.getCalls());
    List<TrainCall> calls =
        OverrideFinder.of(
            listed, series.getPattern(), stored, Trains.departure(series, member.number()));
    if (exception == null && calls.isEmpty() && listed.weight() == series.getWeight()) {
      return;
    }
    exception = exceptions.exception(series, member.number());
    exception.getCalls().clear();
    exception.getCalls().addAll(calls);
    if (listed.weight() != requireNonNullElse(exception.getWeight(), series.getWeight())) {
      exception.setWeight(listed.weight());
    }
  }
}
