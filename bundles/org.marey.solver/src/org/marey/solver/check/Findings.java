package org.marey.solver.check;

import java.util.ArrayList;
import java.util.List;
import org.marey.solver.snapshot.Corridor;

/** The violations found so far, up to a limit. */
final class Findings {
  private final Corridor corridor;
  private final int most;
  private final List<Violation> violations = new ArrayList<>();

  Findings(Corridor corridor, int most) {
    this.corridor = corridor;
    this.most = most;
  }

  void add(
      Violation.Kind kind,
      int station,
      List<Integer> trains,
      int time,
      long secondsShort,
      String message) {
    if (hasRoom()) {
      violations.add(new Violation(kind, station, trains, time, secondsShort, message));
    }
  }

  boolean hasRoom() {
    return violations.size() < most;
  }

  String train(int train) {
    return corridor.train(train).name();
  }

  String station(int station) {
    return corridor.station(station).name();
  }

  List<Violation> violations() {
    return List.copyOf(violations);
  }
}
