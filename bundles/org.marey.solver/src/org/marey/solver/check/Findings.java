package org.marey.solver.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;

/** The violations found so far, up to a limit, and the names that their messages use. */
final class Findings {
  private final Network network;
  private final int most;
  private final List<Violation> violations = new ArrayList<>();
  private Set<String> namesOnSeveralLines;

  Findings(Network network, int most) {
    this.network = network;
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

  /** A violation between two trains, at the second one's station. */
  void add(
      Violation.Kind kind,
      TimedCall first,
      TimedCall second,
      int time,
      long secondsShort,
      String message) {
    add(kind, second.station, List.of(first.train, second.train), time, secondsShort, message);
  }

  boolean hasRoom() {
    return violations.size() < most;
  }

  /** The train's name, and its line too if another line has a train of that name. */
  String train(TimedCall visit) {
    if (namesOnSeveralLines == null) {
      namesOnSeveralLines = new HashSet<>();
      Map<String, String> lines = new HashMap<>();
      for (NetworkTrain train : network.trains()) {
        String line = lines.put(train.name(), train.line());
        if (line != null && !line.equals(train.line())) {
          namesOnSeveralLines.add(train.name());
        }
      }
    }
    NetworkTrain train = network.train(visit.train);
    return namesOnSeveralLines.contains(train.name())
        ? train.name() + " (" + train.line() + ")"
        : train.name();
  }

  String trains(TimedCall one, TimedCall other) {
    return train(one) + " and " + train(other);
  }

  String station(TimedCall visit) {
    return network.station(visit.station).name();
  }

  /** Such as "between Fork and Mill", for the section that leads to the visit. */
  String between(TimedCall visit) {
    return "between " + station(visit.before) + " and " + station(visit);
  }

  List<Violation> violations() {
    return List.copyOf(violations);
  }
}
