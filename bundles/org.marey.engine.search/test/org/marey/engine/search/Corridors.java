package org.marey.engine.search;

import java.util.function.UnaryOperator;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;

/** Variations on a corridor. */
final class Corridors {
  private Corridors() {}

  static Corridor withoutLatest(Corridor corridor) {
    return withCalls(corridor, call -> call.withWindow(call.earliestDeparture(), Call.NO_LATEST));
  }

  static Corridor burst(Corridor corridor) {
    return withCalls(corridor, call -> call.withWindow(0, Call.NO_LATEST));
  }

  private static Corridor withCalls(Corridor corridor, UnaryOperator<Call> change) {
    return corridor.withTrains(
        corridor.trains().stream()
            .map(train -> train.withCalls(train.calls().stream().map(change).toList()))
            .toList());
  }
}
