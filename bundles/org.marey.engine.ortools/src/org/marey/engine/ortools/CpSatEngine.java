package org.marey.engine.ortools;

import java.util.Optional;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.Formulation;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipEngine;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.Variable;
import org.marey.solver.mip.Watchdog;
import org.marey.solver.routing.RoutingEngine;
import org.marey.solver.routing.RoutingMonitor;
import org.marey.solver.routing.RoutingProblem;

/**
 * Solves tasks and routing problems with constraint models of its own on CP-SAT, and any MIP as it
 * stands.
 */
public final class CpSatEngine implements MipEngine, RoutingEngine {
  @Override
  public EngineResult solve(Task task, EngineMonitor monitor) {
    NativeCode.require();
    return Formulation.solve(task, monitor, space -> OrderModel.of(space, monitor::shouldStop));
  }

  @Override
  public void solve(RoutingProblem problem, long seed, RoutingMonitor monitor) {
    NativeCode.require();
    new RouteRounds(problem, seed, monitor).solve(TrainSeparation::separateLikely);
  }

  /** CP-SAT has no continuous variables, so a linear program goes to HiGHS. */
  @Override
  public MipResult solve(Mip mip, MipMonitor monitor) {
    NativeCode.require();
    boolean continuous =
        mip.variables().stream().anyMatch(variable -> variable.kind() == Variable.Kind.CONTINUOUS);
    return Watchdog.run(mip, monitor, continuous ? HighsRun::solve : WholeMip::solve);
  }

  @Override
  public Optional<String> whyUnavailable() {
    return NativeCode.whyUnavailable();
  }

  @Override
  public boolean supportsNetworks() {
    return true;
  }
}
