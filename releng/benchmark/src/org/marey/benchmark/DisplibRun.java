package org.marey.benchmark;

import java.util.Map;

/** One engine's run on one DISPLIB problem, beside what is published of it. */
record DisplibRun(String problem, DisplibRecord published, Trial trial) {
  /** The problem's name up to its first underscore. */
  String family() {
    return problem.replaceFirst("_.*", "");
  }

  /** When the run first had a solution that costs no more; null if never, or without a cost. */
  Double secondsTo(Long cost) {
    Map.Entry<Long, Double> first = cost == null ? null : trial.secondsByDelay().floorEntry(cost);
    return first == null ? null : first.getValue();
  }

  Double secondsToRecord() {
    return secondsTo(published.best());
  }

  /** In per cent of the record; null without both, or if only the record is 0. */
  Double overRecord() {
    Long best = published.best();
    if (best == null || trial.delay() == null || best == 0 && trial.delay() > 0) {
      return null;
    }
    return 100.0 * (trial.delay() - best) / Math.max(1, best);
  }
}
