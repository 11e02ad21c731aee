package org.marey.analysis.capacity;

import java.util.List;
import org.marey.analysis.Inquiry;
import org.marey.planning.times.Schedules;
import org.marey.solver.CorridorResult;
import org.marey.solver.Result;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/** One measure on one corridor. It only loosens, so the timetable without it is a start. */
final class Trial {
  private final CorridorResult base;
  private final Corridor built;
  private Schedule best;
  private long bound;

  Trial(Measure measure, CorridorResult base) {
    this.base = base;
    built = measure.applyTo(base.corridor());
    best = Schedules.onto(base.schedule().orElseThrow(), built).build();
  }

  boolean isOpen() {
    return best.delay() > bound && !built.equals(base.corridor());
  }

  void solve(Inquiry inquiry, int parts) {
    Result result = inquiry.solve(List.of(built), List.of(best), parts);
    best = result.schedules().get(0);
    bound = Math.max(bound, result.bound());
  }

  long leastSaved() {
    return Math.max(0, base.bound() - best.delay());
  }

  long foundSaved() {
    return base.schedule().orElseThrow().delay() - best.delay();
  }

  long mostSaved() {
    return built.equals(base.corridor()) ? 0 : base.schedule().orElseThrow().delay() - bound;
  }
}
