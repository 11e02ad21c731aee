package org.marey.engine.ojalgo;

import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipEngine;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.Watchdog;

/**
 * Solves a MIP by branch and bound on ojAlgo's simplex method, with one thread and no random
 * choice. ojAlgo's own integer solver gives no bound and counts a node that it failed to solve as
 * infeasible, so its verdicts are no proofs.
 */
public final class OjAlgoEngine implements MipEngine {
  @Override
  public MipResult solve(Mip mip, MipMonitor monitor) {
    return Watchdog.run(
        mip, monitor, (model, watchdog) -> new BranchAndBound(model, watchdog).run());
  }

  @Override
  public boolean supportsNetworks() {
    return true;
  }
}
