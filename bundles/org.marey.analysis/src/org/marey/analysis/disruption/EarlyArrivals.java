package org.marey.analysis.disruption;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.marey.analysis.Journey;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.check.Checker;
import org.marey.solver.events.Events;
import org.marey.solver.events.Precedences;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Schedule;

/**
 * Holds back the trains that arrive sooner than planned, as the solver runs each as fast as it may.
 * All orders are kept. The solved and the planned times are schedules of one network.
 */
final class EarlyArrivals {
  private EarlyArrivals() {}

  /**
   * Moves each arrival as near to its time as it can go without moving a departure. Drops the
   * tracks.
   */
  static Schedule avoidWhereFree(Schedule solved, Schedule planned) {
    TimetableGraph graph = new TimetableGraph(solved);
    int[] wished = Events.of(planned).times(planned);
    int[] negated = new int[graph.count()];
    int[] floors = new int[negated.length];
    for (int event = 0; event < negated.length; event++) {
      negated[event] = -graph.time(event);
      floors[event] =
          graph.isDeparture(event) ? negated[event] : Math.min(negated[event], -wished[event]);
    }
    int[] latest = keptOrders(graph).reversed().earliest(negated, floors);
    Arrays.setAll(latest, event -> negated[event] - latest[event]);
    return graph.delayedBy(latest);
  }

  /** Lets no train arrive early, whatever that delays. Empty if some limit then breaks. */
  static Optional<Schedule> forbid(Schedule solved, Schedule planned) {
    Events events = Events.of(solved);
    int[] given = events.times(solved);
    int[] times = events.times(planned);
    Arrays.setAll(times, event -> Math.max(times[event], given[event]));
    if (Arrays.equals(times, given)) {
      return Optional.of(solved);
    }
    return keptOrders(new TimetableGraph(solved)).raise(times)
        ? Optional.of(TimetableTracks.like(events.schedule(times).build(), solved))
            .filter(Checker::isValid)
        : Optional.empty();
  }

  /** Forbids each train that arrives early somewhere to do so anywhere. */
  static Restrictions restrictions(Schedule solved, Schedule planned) {
    Restrictions restrictions = new Restrictions();
    for (Journey plan : Journey.all(List.of(planned)).toList()) {
      int train = plan.index();
      if (plan.calls().anyMatch(call -> solved.arrivalOfCall(train, call) < plan.arrival(call))) {
        plan.calls().forEach(call -> restrictions.arriveNoSooner(train, call, plan.arrival(call)));
      }
    }
    return restrictions;
  }

  private static Precedences keptOrders(TimetableGraph graph) {
    Precedences arcs = new Precedences(graph.count());
    for (int event = 0; event < graph.count(); event++) {
      for (TimetableGraph.Gap gap : graph.gaps(event)) {
        arcs.add(gap.earlier(), event, gap.seconds());
      }
      if (!graph.isFirst(event)) {
        int loss = graph.isDeparture(event) ? graph.limits(event).stopLoss() : 0;
        boolean passes = graph.time(event) == graph.time(event - 1);
        arcs.add(event - 1, event, Math.max(graph.leastStep(event), passes ? 0 : loss));
        if (passes && loss > 0) {
          arcs.add(event, event - 1, 0);
        }
      }
    }
    return arcs;
  }
}
