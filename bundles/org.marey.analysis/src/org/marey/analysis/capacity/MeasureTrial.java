package org.marey.analysis.capacity;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.marey.analysis.Solution;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.PartResult;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.tidy.Tidy;

/**
 * Finds what one measure saves on one part of a network. The timetable without the measure is valid
 * with it too, so the solves start from that.
 */
final class MeasureTrial {
  private final Measure measure;
  private final PartResult base;
  private final Network unbuilt;
  private final long promise;
  private Schedule best;
  private long bound;

  private MeasureTrial(Measure measure, PartResult base, Network unbuilt, long promise) {
    this.measure = measure;
    this.base = base;
    this.unbuilt = unbuilt;
    this.promise = promise;
    best = base.schedule().orElseThrow();
  }

  /**
   * One for each measure that changes anything where the part's trains come, those that promise
   * most first.
   *
   * @param unbuilt has the part's trains on the plan's own stations
   */
  static List<MeasureTrial> on(Network unbuilt, PartResult base, List<Measure> measures) {
    TimetableGraph events =
        new TimetableGraph(TimeTransfer.onto(unbuilt, base.schedule().orElseThrow()));
    Set<Integer> calledAt = new HashSet<>();
    long[] held = new long[unbuilt.stations().size()];
    for (int event = 0; event < events.count(); event++) {
      calledAt.add(events.station(event));
      for (TimetableGraph.Gap gap : events.gaps(event)) {
        if (gap.rule() != Violation.Kind.TURN
            && events.time(gap.earlier()) + gap.seconds() == events.time(event)) {
          held[events.station(event)]++;
        }
      }
    }
    Network rails = unbuilt.withTrains(List.of(), List.of());
    return measures.stream()
        .filter(
            measure ->
                !Collections.disjoint(measure.stations(), calledAt)
                    && !measure.change().apply(rails).equals(rails))
        .map(
            measure ->
                new MeasureTrial(
                    measure,
                    base,
                    unbuilt,
                    measure.stations().stream().mapToLong(station -> held[station]).sum()))
        .sorted(Comparator.comparingLong(trial -> -trial.promise))
        .toList();
  }

  /** Builds the measures of some trials of one part together. None alone saves more. */
  static void boundTogether(
      List<MeasureTrial> trials, BiFunction<Network, Schedule, Solution> solver) {
    Network all = trials.get(0).unbuilt;
    for (MeasureTrial trial : trials) {
      all = trial.measure.change().apply(all);
    }
    Schedule start =
        trials.stream()
            .map(trial -> trial.best)
            .min(Comparator.comparingLong(Schedule::delay))
            .orElseThrow();
    long bound = solver.apply(all, start).bound();
    trials.forEach(trial -> trial.bound = Math.max(trial.bound, bound));
  }

  Measure measure() {
    return measure;
  }

  /** How often one train holds another at the measure's stations. That only guides the search. */
  long promise() {
    return promise;
  }

  boolean isOpen() {
    return best.delay() > bound;
  }

  /** Finds without a search what the measure saves if all trains keep their orders. */
  void keepOrders() {
    best = Tidy.of(TimeTransfer.onto(measure.change().apply(unbuilt), best));
  }

  /** The solver takes a network and a timetable to start from. */
  void solve(BiFunction<Network, Schedule, Solution> solver) {
    Solution solved = solver.apply(measure.change().apply(unbuilt), best);
    best = solved.schedule() == null ? best : solved.schedule();
    bound = Math.max(bound, solved.bound());
  }

  PartResult base() {
    return base;
  }

  long bound() {
    return bound;
  }

  /** {@code unbuiltBound} is one more bound on the part's delay with nothing built. */
  long leastSaved(long unbuiltBound) {
    return Math.max(0, Math.max(base.bound(), unbuiltBound) - best.delay());
  }

  long foundSaved() {
    return base.schedule().orElseThrow().delay() - best.delay();
  }

  long mostSaved() {
    return base.schedule().orElseThrow().delay() - bound;
  }
}
