package org.marey.engine.ortools;

import java.util.Optional;
import org.marey.solver.mip.Mip;
import org.marey.solver.mip.MipEngine;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.mip.MipResult;
import org.marey.solver.mip.Watchdog;

/** Solves the event MIP with the SCIP that OR-Tools brings, on one thread. */
public final class ScipEngine implements MipEngine {
  @Override
  public MipResult solve(Mip mip, MipMonitor monitor) {
    return Watchdog.run(mip, monitor, ScipRun::solve);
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
