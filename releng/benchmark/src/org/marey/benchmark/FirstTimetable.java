package org.marey.benchmark;

import java.util.concurrent.atomic.AtomicReference;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.snapshot.Network;

/**
 * A solve in this process, with its first report of a timetable.
 *
 * @param first the result itself if no earlier report had one
 */
record FirstTimetable(Result first, Result result) {
  static FirstTimetable solve(Network network, SolveOptions options) {
    AtomicReference<Result> first = new AtomicReference<>();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void progressed(Result soFar) {
            if (soFar.delay().isPresent()) {
              first.compareAndSet(null, soFar);
            }
          }
        };
    Result result = Solver.solve(network, options, listener);
    first.compareAndSet(null, result);
    return new FirstTimetable(first.get(), result);
  }

  /** Null if there was no timetable. */
  Double seconds() {
    return first.delay().isPresent() ? first.seconds() : null;
  }
}
