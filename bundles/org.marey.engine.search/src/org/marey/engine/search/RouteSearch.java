package org.marey.engine.search;

import org.marey.engine.search.routes.RouteModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.routing.RoutingMonitor;

/** Runs the search on a problem in which trains choose their routes. */
final class RouteSearch extends Progress {
  private final RouteModel model;
  private final RoutingMonitor monitor;
  private SuffixTimetable reported;

  RouteSearch(RouteModel model, RoutingMonitor monitor) {
    super(monitor);
    this.model = model;
    this.monitor = monitor;
  }

  void run(long seed) {
    Suffixes suffixes = new Suffixes(model);
    EffortSharing effort = new EffortSharing(model, suffixes, seed, this);
    effort.run();
    if (suffixes.boundOfAll() >= Suffixes.IMPOSSIBLE) {
      monitor.infeasible(effort.nodes());
      return;
    }
    if (suffixes.best(0) != reported) {
      found(suffixes.best(0));
    }
    advanced(model.forcedDelay() + suffixes.boundOfAll(), effort.nodes());
  }

  @Override
  boolean isHeard() {
    return true;
  }

  @Override
  void found(SuffixTimetable timetable) {
    reported = timetable;
    monitor.found(model.solution(timetable));
  }

  @Override
  void advanced(long bound, long nodes) {
    monitor.advanced(bound, nodes);
  }
}
