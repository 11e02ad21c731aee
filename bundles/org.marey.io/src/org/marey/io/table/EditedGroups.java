package org.marey.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/**
 * Reads the trains of a line whose tables of patterns, series or overrides were edited, and so
 * decide what runs. The trains table adds only the single trains, with their weights and windows.
 */
final class EditedGroups {
  private final Line line;
  private final List<PlannedTrain> listed;
  private final TrainRows rows;

  /** The line has its patterns and series already. */
  EditedGroups(Line line, List<PlannedTrain> listed, TrainRows rows) {
    this.line = line;
    this.listed = listed;
    this.rows = rows;
  }

  /**
   * @param trainsEdited whether the trains table may name new patterns, or not mark a series'
   *     trains
   */
  void addSingles(OverrideRows overrides, boolean trainsEdited) {
    NameIndex<StoppingPattern> known =
        new NameIndex<>(line.getPatterns(), StoppingPattern::getName);
    Set<String> members =
        line.getSeries().stream()
            .flatMap(series -> Trains.of(series).stream())
            .map(PlannedTrain::name)
            .collect(Collectors.toSet());
    List<PlannedTrain> singles =
        listed.stream()
            .filter(
                train ->
                    !rows.namesSeries(train) && !(trainsEdited && members.contains(train.name())))
            .toList();
    SharedPatterns others =
        new SharedPatterns(
            line,
            singles.stream().filter(train -> known.find(rows.patternName(train)) == null).toList(),
            rows::patternName);
    for (PlannedTrain single : singles) {
      StoppingPattern pattern = known.find(rows.patternName(single));
      if (pattern == null && !trainsEdited) {
        rows.firstRow(single)
            .refuse(
                TableLayout.PATTERNS.title()
                    + " no longer has its pattern "
                    + rows.patternName(single));
      }
      Train train = MareyFactory.eINSTANCE.createTrain();
      train.setName(single.name());
      train.setWeight(single.weight());
      train.setPattern(pattern == null ? others.of(single) : pattern);
      train.getCalls().addAll(calls(single, overrides.take(line, single.name())));
      line.getTrains().add(train);
    }
  }

  /** A train on which the line, now complete and valid, and the trains table disagree. */
  Optional<String> disputedTrain() {
    Map<String, PlannedTrain> own = new LinkedHashMap<>();
    Trains.of(line).forEach(train -> own.put(train.name(), train));
    for (PlannedTrain train : listed) {
      PlannedTrain grouped = own.remove(train.name());
      if (grouped == null || !limits(grouped).equals(limits(train))) {
        return Optional.of(train.name());
      }
    }
    return own.keySet().stream().findFirst();
  }

  /** The overrides table leaves out the one window of a train that has nothing else of its own. */
  private static List<TrainCall> calls(PlannedTrain single, List<TrainCall> stored) {
    List<TrainCall> windows = single.overrides();
    if (stored.isEmpty()) {
      return windows;
    } else if (windows.size() != 1 || stored.stream().anyMatch(EditedGroups::hasWindow)) {
      return stored;
    }
    TrainCall window = windows.get(0);
    for (TrainCall call : stored) {
      if (Visit.of(call).equals(Visit.of(window))) {
        call.setEarliestDeparture(window.getEarliestDeparture());
        call.setLatestDeparture(window.getLatestDeparture());
        return stored;
      }
    }
    List<TrainCall> calls = new ArrayList<>(windows);
    calls.addAll(stored);
    return calls;
  }

  private static boolean hasWindow(TrainCall call) {
    return call.getEarliestDeparture() != null
        || call.getLatestDeparture() != null
        || call.getPinnedDeparture() != null;
  }

  /** Running times to a first station mean nothing, and the trains table does not hold them. */
  private static List<Object> limits(PlannedTrain train) {
    PlannedCall first = train.calls().get(0);
    return Arrays.asList(
        train.weight(),
        train.pattern().getType(),
        new PlannedCall(
            first.station(),
            0,
            0,
            first.minDwell(),
            first.maxDwell(),
            first.earliestDeparture(),
            first.latestDeparture(),
            first.useTracks(),
            first.stopWeight(),
            first.stopLoss()),
        train.calls().subList(1, train.calls().size()));
  }
}
