package org.marey.engine.search;

import java.time.Duration;
import org.marey.engine.search.routes.RouteModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.routing.RoutingMonitor;

/** Runs the search on a problem in which trains choose their routes. */
final class RouteSearch implements Progress {
  private final RouteModel model;
  private final RoutingMonitor monitor;
  private SuffixTimetable reported;

  RouteSearch(RouteModel model, RoutingMonitor monitor) {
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
  public boolean shouldStop() {
    return monitor.shouldStop();
  }

  @Override
  public Duration timeLeft() {
    return monitor.timeLeft();
  }

  @Override
  public int threads() {
    return monitor.threads();
  }

  @Override
  public void found(SuffixTimetable timetable) {
    reported = timetable;
    monitor.found(model.solution(timetable));
  }

  @Override
  public void advanced(long bound, long nodes) {
    monitor.advanced(bound, nodes);
  }
}
