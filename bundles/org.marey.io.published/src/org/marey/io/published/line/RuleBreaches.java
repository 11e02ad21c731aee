package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.text.Wording;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Schedule;

/** Tells where the published times break the rules of the plan that was made from them, and why. */
final class RuleBreaches {
  private final Map<String, Map<String, Integer>> byCause = new LinkedHashMap<>();
  private int count;

  RuleBreaches(List<Schedule> published) {
    for (Schedule schedule : published) {
      for (Violation violation : Checker.check(schedule)) {
        count++;
        byCause
            .computeIfAbsent(cause(violation.kind()), key -> new LinkedHashMap<>())
            .merge(schedule.network().station(violation.station()).name(), 1, Integer::sum);
      }
    }
  }

  int count() {
    return count;
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    byCause.forEach(
        (cause, stations) ->
            sentences.add(
                cause
                    + ": "
                    + Wording.some(
                        stations.entrySet().stream()
                            .map(at -> at.getKey() + " (" + at.getValue() + ")")
                            .toList())
                    + "."));
    return sentences;
  }

  private static String cause(Violation.Kind rule) {
    return switch (rule) {
      case OPEN_LINE ->
          "A train overtakes between two stations, where a plan has one track each way, before";
      case ARRIVAL_HEADWAY, DEPARTURE_HEADWAY -> "Trains follow closer than the headway at";
      case CAPACITY, TRACK -> "No track has been free for a headway when a train reaches";
      case SINGLE_TRACK -> "Opposing trains are on single track at the same time, next to";
      case TURN, CONNECTION, INTERVAL -> "A turn, a connection or an interval does not hold at";
      default -> "A train does not keep its own limits at";
    };
  }
}
