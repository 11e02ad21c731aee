package org.marey.analysis.capacity;

import java.util.List;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Solution;
import org.marey.solver.PartResult;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Finds what one measure saves on one part of a network. The timetable without the measure is valid
 * with it too, so the solves start from that.
 */
final class MeasureTrial {
  private final Measure measure;
  private final PartResult base;
  private final Network unbuilt;
  private final Network built;
  private Schedule best;
  private long bound;

  /** {@code unbuilt} has the part's trains on the plan's own stations. */
  MeasureTrial(Measure measure, PartResult base, Network unbuilt) {
    this.measure = measure;
    this.base = base;
    this.unbuilt = unbuilt;
    built = measure.change().apply(unbuilt);
    best = base.schedule().orElseThrow();
  }

  /**
   * Builds the measures of some trials of one part together. None alone saves more, and as most
   * save nothing, one solve often settles them all.
   */
  static void boundTogether(List<MeasureTrial> trials, Inquiry inquiry, int shares) {
    Network all = trials.get(0).unbuilt;
    for (MeasureTrial trial : trials) {
      all = trial.measure.change().apply(all);
    }
    long bound = inquiry.solve(all, List.of(trials.get(0).best), shares).bound();
    trials.forEach(trial -> trial.bound = Math.max(trial.bound, bound));
  }

  Measure measure() {
    return measure;
  }

  PartResult base() {
    return base;
  }

  boolean isOpen() {
    return best.delay() > bound && !built.equals(unbuilt);
  }

  void solve(Inquiry inquiry, int shares) {
    Solution solved = inquiry.solve(built, List.of(best), shares);
    best = solved.schedule() == null ? best : solved.schedule();
    bound = Math.max(bound, solved.bound());
  }

  long leastSaved() {
    return Math.max(0, base.bound() - best.delay());
  }

  long foundSaved() {
    return base.schedule().orElseThrow().delay() - best.delay();
  }

  long mostSaved() {
    return built.equals(unbuilt) ? 0 : base.schedule().orElseThrow().delay() - bound;
  }
}
