package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImplausibleTimes;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.Working;

/** Keeps a table's duplicate trains and implausible times out of the plan, and names them. */
final class PlausibleTrains {
  private record Listed(Working working) implements ImplausibleTimes.Subject<Listed> {
    @Override
    public String label() {
      return "train " + PrintedTrain.label(working);
    }

    @Override
    public List<Halt> halts() {
      return working.halts();
    }

    @Override
    public Listed with(List<Halt> halts) {
      return new Listed(working.with(halts));
    }

    @Override
    public Optional<Listed> part(int from, int to) {
      int[] timed =
          IntStream.rangeClosed(from, to).filter(at -> halts().get(at).isTimed()).toArray();
      return timed.length < 2
          ? Optional.empty()
          : Optional.of(with(halts().subList(timed[0], timed[timed.length - 1] + 1)));
    }
  }

  private PlausibleTrains() {}

  /** The workings have a time at each halt. */
  static List<Working> of(List<Working> workings, List<SourceStation> places, ImportNotes report) {
    Map<List<Halt>, Working> distinct = new LinkedHashMap<>();
    List<String> duplicates = new ArrayList<>();
    for (Working working : workings) {
      Working same = distinct.putIfAbsent(working.halts(), working);
      if (same != null) {
        duplicates.add(working.name() + " as " + PrintedTrain.label(same));
      }
    }
    report.dropAll("Duplicate trains, with the stops and times of another", duplicates);
    SheetDistances km = new SheetDistances(places, workings);
    return ImplausibleTimes.remove(
            distinct.values().stream().map(Listed::new).toList(),
            (train, from, to) -> km.length(train.halts().get(from), train.halts().get(to)),
            !km.isTooFast(DistanceUnit.KM),
            report)
        .stream()
        .map(Listed::working)
        .toList();
  }
}
