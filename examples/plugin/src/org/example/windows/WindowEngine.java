package org.example.windows;

import org.marey.base.InputException;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.routing.RoutingEngine;
import org.marey.solver.routing.RoutingMonitor;
import org.marey.solver.routing.RoutingProblem;

/**
 * A heuristic for networks and DISPLIB problems. It frees a window of consecutive trains, pins the
 * others to the best timetable so far, and lets another engine solve that smaller problem.
 */
public final class WindowEngine implements RoutingEngine {
  private final Contribution<Engine> inner;

  /** Marey calls this one. */
  public WindowEngine() throws InputException {
    this(Plugins.engine("search"));
  }

  WindowEngine(Contribution<Engine> inner) {
    this.inner = inner;
  }

  @Override
  public boolean supportsNetworks() {
    return true;
  }

  @Override
  public EngineResult solve(Task task, EngineMonitor monitor) {
    return new NetworkWindows(inner.load(), task, monitor).run();
  }

  @Override
  public void solve(RoutingProblem problem, long seed, RoutingMonitor monitor) {
    new RouteWindows(inner, problem, seed, monitor).run();
  }
}
