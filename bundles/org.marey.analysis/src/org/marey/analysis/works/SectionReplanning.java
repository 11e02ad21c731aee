package org.marey.analysis.works;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Period;
import org.marey.analysis.Solution;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.snapshot.Schedule;

/**
 * Plans around sections that are closed. A train that cannot be through in time must wait for the
 * end, which gives a true bound. If the solve then pushes an earlier train into the closure, that
 * one waits too, and the result may be left with a gap.
 */
final class SectionReplanning extends Replanning {
  /** Without those that are under way when the closure becomes known, which run on. */
  private final List<Passage> passages;

  SectionReplanning(Works works, Period period, Inquiry inquiry) {
    super(works, period, inquiry);
    passages =
        Passage.over(timetable.network(), closure.sections()).stream()
            .filter(one -> one.enters(timetable) >= knownAt)
            .toList();
    Map<Integer, Long> ownLoss = new HashMap<>();
    mustWait()
        .forEach(
            one ->
                ownLoss.merge(one.train(), one.costOfWaiting(period.to(), timetable), Math::max));
    raiseBound(timetable.delay() + ownLoss.values().stream().mapToLong(Long::longValue).sum());
  }

  @Override
  List<Integer> inTheWay(Schedule times, TimetableGraph events) {
    return inside(times).map(one -> events.departure(one.train(), one.call() - 1)).toList();
  }

  @Override
  void improve(int shares) {
    Set<Passage> waiting = mustWait().collect(Collectors.toCollection(HashSet::new));
    for (boolean first = true; isOpen() && !inquiry.isOver(); first = false) {
      Solution solved =
          remaining.solve(
              Passage.notBefore(remaining.network(), waiting, period.to()),
              best(),
              inquiry,
              shares);
      if (first) {
        raiseBound(solved.bound());
      }
      if (solved.schedule() == null) {
        return;
      }
      if (!waiting.addAll(inside(solved.schedule()).toList())) {
        offer(solved.schedule());
        return;
      }
    }
  }

  private Stream<Passage> mustWait() {
    return passages.stream().filter(one -> !one.canPrecede(period, timetable));
  }

  private Stream<Passage> inside(Schedule times) {
    return passages.stream().filter(one -> one.fallsInto(period, times));
  }
}
